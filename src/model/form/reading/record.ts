/** A document's `form` field: the answers that could not be read back from the rest of it. */
import type { FormRecord, ModelDocument } from '../../types';
import { CHOICES, FIRST_WORDS, type Answers, type Choices, type Filled } from '../answers';
import { fillForm, restoreAnswers } from '../fill';
import { usualOrder } from '../firing';
import { statedAnswers } from './stated';

/** The valve's checking lift over the card's. */
export function cardRatio({ checkedAt, rockerRatio }: Filled): number {
  return checkedAt === 'tappet' ? rockerRatio : 1;
}

/**
 * It holds the choices that the model does not show, the numbers that leave no field of their own, and those that were
 * typed but would be taken for assumed. The speed is among them, since the Lab changes the model's at will.
 */
export function withRecord(document: ModelDocument, answers: Answers): ModelDocument {
  const { values, quantities, assumed, order } = fillForm(answers);
  const stated = statedAnswers({ ...document, form: {} }, cardRatio(values)) ?? {};
  const choices = (Object.keys(CHOICES) as (keyof Choices)[]).filter(
    (key) => answers[key] !== (stated[key] ?? FIRST_WORDS[key]),
  );
  const numbers = [...quantities.keys()].filter(
    (key) => answers[key] !== undefined && (key === 'rpm' || !(key in stated) || answers[key] === assumed[key]),
  );
  const form: FormRecord = Object.fromEntries([...choices, ...numbers].map((key) => [key, answers[key]!]));
  const isUsualOrder = String(order) === String(usualOrder(values.cylinders, values.banks));
  if (isUsualOrder && answers.firingOrder.trim() !== '') form.firingOrder = order.join('-');
  return { ...document, form };
}

/** Anyone may have edited the field, so an entry that is no answer is passed over. */
export function recordedAnswers({ form = {} }: ModelDocument): Partial<Answers> {
  return Object.fromEntries(Object.entries(form).filter(([key, value]) => restoreAnswers({ [key]: value })));
}
