import { rounded } from '../model/arithmetic';
import { CHOICES, cycleDegrees, FIRST_ANSWERS, type Answers } from '../model/form/answers';
import { fillForm } from '../model/form/fill';
import { QUESTIONS } from '../model/form/questions';

/**
 * Answers that the form accepts, for property tests. `random` gives numbers in [0, 1). Each number is left blank, put
 * at an end of its range or drawn from within it. `fixed` answers are kept.
 */
export function drawAnswers(random: () => number, fixed: Partial<Answers> = {}): Answers {
  const pick = <T>(options: readonly T[]): T => options[Math.floor(random() * options.length)];
  const choices = Object.entries(CHOICES).map(([key, options]) => [key, pick<unknown>(options)]);
  const blank = { cylinders: undefined, bore: undefined, stroke: undefined };
  const answers: Answers = { ...FIRST_ANSWERS, ...blank, ...Object.fromEntries(choices), ...fixed };
  for (const { key } of QUESTIONS) {
    const quantity = fillForm(answers).quantities.get(key);
    if (!quantity || key in fixed) continue;
    const { min, max, integer } = quantity;
    const within = (): number => {
      const drawn = min + random() * (max - min);
      return integer ? Math.round(drawn) : Math.min(max, Math.max(min, rounded(drawn, 6)));
    };
    answers[key] = pick([undefined, min, max, within(), within(), within()]);
  }

  const { order } = fillForm(answers);
  const shuffled = order.map((cylinder) => [random(), cylinder]).sort(([a], [b]) => a - b);
  const firings = order.map(() => Math.round(10 * cycleDegrees(answers) * random())).sort((a, b) => a - b);
  const intervals = firings.slice(1).map((firing, turn) => (firing - firings[turn]) / 10);
  return {
    ...answers,
    firingOrder: pick(['', shuffled.map(([, cylinder]) => cylinder).join('-')]),
    firingIntervals: pick(['', intervals.join(' ')]),
    ...fixed,
  };
}
