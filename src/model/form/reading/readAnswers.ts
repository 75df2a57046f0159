import type { ModelDocument } from '../../types';
import { CHOICES, FIRST_WORDS, NAME_LENGTH, type Answers, type NumberKey } from '../answers';
import { FORM_NOTE, usualName } from '../buildEngine';
import { fillForm } from '../fill';
import { usualOrder } from '../firing';
import { QUESTIONS } from '../questions';
import { cardRatio, recordedAnswers } from './record';
import { statedAnswers } from './stated';

/** The first release's form started with these typed, and kept no record of what else was. */
const TYPED_AT_FIRST: NumberKey[] = ['cylinders', 'bore', 'stroke'];

export function isFromForm({ form, notes }: ModelDocument): boolean {
  return form !== undefined || (notes?.startsWith(FORM_NOTE) ?? false);
}

/**
 * The answers that come closest to the engine as it now is, or nothing for a rig. In an engine from the form, a value
 * that was assumed is left blank for as long as the form would still assume it.
 */
export function readAnswers(document: ModelDocument): Answers | undefined {
  const recorded = recordedAnswers(document);
  const stated = statedAnswers(document, cardRatio(fillForm({ ...FIRST_WORDS, ...recorded, cycle: 'four' }).values));
  if (!stated) return undefined;
  const choices = Object.entries(recorded).filter(([key]) => Object.hasOwn(CHOICES, key));
  const answers: Answers = { ...FIRST_WORDS, ...recorded, ...stated, ...Object.fromEntries(choices) };
  if (document.form) answers.rpm = recorded.rpm;

  const { values, quantities, assumed } = fillForm(answers);
  const wasTyped = (key: keyof Answers): boolean =>
    !isFromForm(document) || (document.form ? key in recorded : TYPED_AT_FIRST.some((typed) => typed === key));
  for (const { key } of QUESTIONS) {
    const isAssumed = !wasTyped(key) && answers[key] === assumed[key];
    if (isAssumed || answers[key] === undefined || !quantities.has(key)) delete answers[key];
  }
  const isUsualOrder = answers.firingOrder === usualOrder(values.cylinders, values.banks).join('-');
  if (isUsualOrder && (!wasTyped('firingOrder') || values.cylinders === 1)) answers.firingOrder = '';
  const { name } = document;
  return { ...answers, name: name === usualName(values) || name.length > NAME_LENGTH ? '' : name };
}
