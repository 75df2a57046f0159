import { expect, test } from 'vitest';
import { runEngine } from '../../analysis/run/runModel';
import { encodeLink } from '../../io/link';
import { drawAnswers } from '../../testing/drawAnswers';
import { resolved } from '../rigs';
import { FIRST_ANSWERS } from './answers';
import { assumptions } from './assumptions';
import { buildEngine } from './buildEngine';

const KART = { ...FIRST_ANSWERS, cycle: 'two', cylinders: 1, bore: 0.054, stroke: 0.0545 };

test.each([
  { rpm: 10_500 },
  { bore: 0.0664, stroke: 0.072, rpm: 7000 },
  { bore: 0.04, stroke: 0.039, rpm: 9000, induction: 'piston' },
])('the assumed chamber suits the speed asked for: %o', (answers) => {
  const document = buildEngine({ ...KART, ...answers }).value;
  const [below, tuned, above] = [0.8, 1, 1.2].map((share) =>
    runEngine(resolved(document, { rpm: share * answers.rpm })),
  );
  expect(tuned.torque).toBeGreaterThan(1.1 * Math.max(below.torque, above.torque));
  expect(tuned.bmep).toBeGreaterThan(6e5);
  expect(tuned.bmep).toBeLessThan(12e5);
});

test('a triple fires every 120°, and a four-stroke’s answers do not get in its way', () => {
  const answers = { ...KART, cylinders: 3, silencer: 'box', intakeDiameter: 1 };
  expect(buildEngine(answers).value.nodes.flatMap((node) => node.phase ?? [])).toEqual([0, 120, 240]);
  expect(JSON.stringify(assumptions(answers, 'metric'))).not.toMatch(/valves|Collectors|Plenum/i);
});

test.each(['chamber', 'box'])('sixteen cylinders with a %s each fit a link', (silencer) => {
  let seed = 1;
  const upperHalf = () => 0.5 + (seed = (seed * 16_807) % 2_147_483_647) / 2 ** 32;
  const document = buildEngine(
    drawAnswers(upperHalf, { cycle: 'two', cylinders: 16, induction: 'reed', silencer }),
  ).value;
  expect(encodeLink({ document }).length).toBeLessThan(1800);
});
