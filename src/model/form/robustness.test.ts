import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runEngine } from '../../analysis/run/runModel';
import { drawAnswers } from '../../testing/drawAnswers';
import { resolveModel } from '../resolve';
import { buildEngine } from './buildEngine';

/** `npm run test:long` raises this. These engines are large, so it draws fewer of them. */
const RUNS = Math.ceil(Number(process.env.PROPERTY_RUNS ?? 50) / 5);

test('99.9 % of the engines that the form can make run, finite and balanced', { timeout: 20_000 * RUNS }, () => {
  const failures = [];
  const draws = fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1)));
  for (const stream of fc.sample(draws, { seed: 2007, numRuns: RUNS })) {
    const answers = drawAnswers(() => stream.next().value / 2 ** 30);
    try {
      const result = runEngine(resolveModel(buildEngine(answers).value).value, { cycles: 2 });
      expect([result.volumetricEfficiency, result.torque, result.peakPressure].every(Number.isFinite)).toBe(true);
      expect(Math.max(result.massError, result.energyError)).toBeLessThan(1e-10);
    } catch (error) {
      failures.push(`${error.message}: ${JSON.stringify(answers)}`);
    }
  }
  if (process.env.PROPERTY_RUNS) console.log(`${failures.length} of ${RUNS} failed`, failures.slice(0, 3));
  expect(failures.slice(Math.floor(RUNS / 1000))).toEqual([]);
});
