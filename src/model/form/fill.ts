import { rounded } from '../arithmetic';
import type { Quantity } from '../quantities';
import type { Problem } from '../result';
import type { ValveSide } from '../types';
import { formatQuantity, type UnitSystem } from '../units';
import { CHOICES, cycleDegrees, FIRST_WORDS, NAME_LENGTH, type Answers, type Filled, type NumberKey } from './answers';
import { firingPhases, readFiringOrder, readIntervals, usualOrder } from './firing';
import { QUESTIONS } from './questions';

export const SIDES: ValveSide[] = ['intake', 'exhaust'];

export interface FilledForm {
  /** An answer with a problem is replaced here by the assumed value, so that the later questions still make sense. */
  values: Filled;
  /** The numbers that apply, with their ranges for this engine. */
  quantities: Map<NumberKey, Quantity>;
  order: number[];
  phases: number[];
  /** Each path is the key of an answer. */
  problems: Problem[];
}

/** Checks the answers and assumes those that are missing. Messages are in the given units. */
export function fillForm(answers: Answers, units: UnitSystem = 'metric'): FilledForm {
  const values = { ...answers } as Filled;
  const quantities = new Map<NumberKey, Quantity>();
  const problems: Problem[] = [];
  const fault = (key: keyof Answers, message: string): void => void problems.push({ path: [key], message });

  for (const { key, label, help = '', dimension, range, assume, applies, figures } of QUESTIONS) {
    if (applies && !applies(values)) continue;
    const [min, max] = range(values);
    const integer = dimension === 'count';
    quantities.set(key, { label, help, dimension, min, max, integer });
    const given = answers[key];
    const fits = given !== undefined && given >= min && given <= max;
    if (fits && (!integer || Number.isInteger(given))) continue;
    values[key] = Math.min(max, Math.max(min, rounded(assume(values), figures)));
    const [least, most] = [min, max].map((limit) => formatQuantity(limit, dimension, units));
    if (fits) fault(key, 'Must be a whole number.');
    else if (given !== undefined) fault(key, `For this engine it must be between ${least} and ${most}.`);
  }

  const { cylinders, banks, firingOrder, firingIntervals, name } = values;
  const typedOrder = firingOrder.trim() === '' ? undefined : readFiringOrder(firingOrder, cylinders);
  const intervals = readIntervals(firingIntervals, cylinders, cycleDegrees(values));
  if (typedOrder && !typedOrder.ok) fault('firingOrder', typedOrder.problems[0].message);
  if (!intervals.ok) fault('firingIntervals', intervals.problems[0].message);
  if (name.length > NAME_LENGTH) fault('name', `Use at most ${NAME_LENGTH} characters.`);
  const order = typedOrder?.ok ? typedOrder.value : usualOrder(cylinders, banks);
  return {
    values,
    quantities,
    order,
    phases: intervals.ok ? firingPhases(order, intervals.value, cycleDegrees(values)) : [],
    problems,
  };
}

/** Degrees before the dead centre that starts the valve's stroke, and after the one that ends it. */
export function cardEvents(values: Filled, side: ValveSide): { opens: number; closes: number } {
  if (values.camCard === 'events') return { opens: values[`${side}Opens`], closes: values[`${side}Closes`] };
  const half = values[`${side}Duration`] / 2;
  const followsIntake = values.camCard === 'separation' && side === 'exhaust';
  const centreline = followsIntake ? 2 * values.lobeSeparation - values.intakeCentreline : values[`${side}Centreline`];
  const nose = side === 'intake' ? centreline : 180 - centreline;
  return { opens: half - nose, closes: half + nose - 180 };
}

const CARD_PARTS = ['Opens', 'Closes', 'Duration', 'Centreline'] as const;

/** Quotes the same cams another way. A cam that was wholly assumed stays so. */
export function withCamCard(answers: Answers, camCard: Answers['camCard']): Answers {
  const { values, quantities } = fillForm(answers);
  const isGiven = (key: NumberKey): boolean => quantities.has(key) && answers[key] !== undefined;
  const isQuoted = (side: ValveSide): boolean => CARD_PARTS.some((part) => isGiven(`${side}${part}`));
  // A lobe separation ties the two cams together.
  const isTied = [camCard, answers.camCard].includes('separation');
  const keepsBoth = isTied && (isGiven('lobeSeparation') || SIDES.some(isQuoted));
  const next = { ...answers, camCard };
  for (const side of SIDES) {
    const { opens, closes } = cardEvents({ ...values, ...answers }, side);
    const lateness = ((side === 'intake' ? 1 : -1) * (closes - opens)) / 2;
    const quotes = { Opens: opens, Closes: closes, Duration: 180 + opens + closes, Centreline: 90 + lateness };
    for (const part of CARD_PARTS) {
      if (keepsBoth || isQuoted(side)) next[`${side}${part}`] = rounded(quotes[part], 9);
      else delete next[`${side}${part}`];
    }
  }
  if (keepsBoth) next.lobeSeparation = rounded((next.intakeCentreline! + next.exhaustCentreline!) / 2, 9);
  else delete next.lobeSeparation;
  return next;
}

/** The gate for stored answers. Ranges are left to `fillForm`, since a form may be stored half corrected. */
export function restoreAnswers(stored: Record<string, unknown>): Answers | undefined {
  const isSound = ([key, value]: [string, unknown]): boolean => {
    if (Object.hasOwn(CHOICES, key)) return CHOICES[key as keyof typeof CHOICES].some((choice) => choice === value);
    if (QUESTIONS.some((question) => question.key === key)) return Number.isFinite(value);
    return Object.hasOwn(FIRST_WORDS, key) && typeof value === 'string';
  };
  return Object.entries(stored).every(isSound) ? ({ ...FIRST_WORDS, ...stored } as Answers) : undefined;
}
