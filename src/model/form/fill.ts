import { rounded } from '../arithmetic';
import { SIDES } from '../camSwitch';
import type { Quantity } from '../quantities';
import type { Problem } from '../result';
import { formatQuantity, type UnitSystem } from '../units';
import {
  CHOICES,
  cycleDegrees,
  FIRST_WORDS,
  LOW_LOBES,
  NAME_LENGTH,
  type LobeName,
  type Answers,
  type Filled,
  type NumberKey,
} from './answers';
import { CARD_PARTS, cardEvents, cardQuotes, hasLowCam } from './camCard';
import { firingPhases, readFiringOrder, readIntervals, usualOrder } from './firing';
import { QUESTIONS } from './questions';

export interface FilledForm {
  /** An answer with a problem is replaced here by the assumed value, so that the later questions still make sense. */
  values: Filled;
  /** The numbers that apply, with their ranges for this engine. */
  quantities: Map<NumberKey, Quantity>;
  /** What each of them would be if it alone were left blank. */
  assumed: Partial<Record<NumberKey, number>>;
  /** From cylinder 1 on. */
  order: number[];
  phases: number[];
  /** Each path is the key of an answer. */
  problems: Problem[];
}

/** Checks the answers and assumes those that are missing. Messages are in the given units. */
export function fillForm(answers: Answers, units: UnitSystem = 'metric'): FilledForm {
  const values = { ...answers } as Filled;
  const quantities = new Map<NumberKey, Quantity>();
  const assumed: FilledForm['assumed'] = {};
  const problems: Problem[] = [];
  const fault = (key: keyof Answers, message: string): void => void problems.push({ path: [key], message });

  for (const { key, label, help = '', dimension, range, assume, applies, figures } of QUESTIONS) {
    if (applies && !applies(values)) continue;
    // Without the round-off of their arithmetic, so that an answer may lie on an end.
    const [min, max] = range(values).map((end) => rounded(end, 10));
    const integer = dimension === 'count';
    quantities.set(key, { label, help, dimension, min, max, integer });
    const usual = Math.min(max, Math.max(min, rounded(assume(values), figures)));
    assumed[key] = usual;
    const given = answers[key];
    const fits = given !== undefined && given >= min && given <= max;
    if (fits && (!integer || Number.isInteger(given))) continue;
    values[key] = usual;
    if (given === undefined) continue;
    const [least, most] = [min, max].map((limit) => formatQuantity(limit, dimension, units));
    fault(key, fits ? 'Must be a whole number.' : `For this engine it must be between ${least} and ${most}.`);
  }

  const { cylinders, banks, firingOrder, firingIntervals, name } = values;
  const typedOrder = firingOrder.trim() === '' ? undefined : readFiringOrder(firingOrder, cylinders);
  const intervals = readIntervals(firingIntervals, cylinders, cycleDegrees(values));
  if (typedOrder && !typedOrder.ok) fault('firingOrder', typedOrder.problems[0].message);
  if (!intervals.ok) fault('firingIntervals', intervals.problems[0].message);
  if (name.length > NAME_LENGTH) fault('name', `Use at most ${NAME_LENGTH} characters.`);
  const order = typedOrder?.ok ? typedOrder.value : usualOrder(cylinders, banks);
  const phases = intervals.ok ? firingPhases(order, intervals.value, cycleDegrees(values)) : [];
  // The phases alone decide the engine, wherever the typed order started.
  const fromFirst = intervals.ok ? order.toSorted((a, b) => phases[a - 1] - phases[b - 1] || a - b) : order;
  return { values, quantities, assumed, order: fromFirst, phases, problems };
}

/** Quotes the same cams another way. A cam that was wholly assumed stays so. */
export function withCamCard(answers: Answers, camCard: Answers['camCard']): Answers {
  const { values, quantities } = fillForm(answers);
  const isGiven = (key: NumberKey): boolean => quantities.has(key) && answers[key] !== undefined;
  const isQuoted = (lobe: LobeName): boolean => CARD_PARTS.some((part) => isGiven(`${lobe}${part}`));
  // A lobe separation ties the two cams together.
  const isTied = [camCard, answers.camCard].includes('separation');
  const keepsBoth = isTied && (isGiven('lobeSeparation') || SIDES.some(isQuoted));
  const next = { ...answers, camCard };
  for (const side of SIDES) {
    for (const lobe of hasLowCam(answers, side) ? [side, LOW_LOBES[side]] : [side]) {
      const given = Object.entries(answers).filter(([, value]) => value !== undefined);
      const quotes = cardQuotes(cardEvents({ ...values, ...Object.fromEntries(given) }, lobe), side);
      for (const part of CARD_PARTS) {
        if ((keepsBoth && lobe === side) || isQuoted(lobe)) next[`${lobe}${part}`] = rounded(quotes[part], 9);
        else delete next[`${lobe}${part}`];
      }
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
