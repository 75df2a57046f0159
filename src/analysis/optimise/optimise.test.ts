import { beforeAll, describe, expect, it } from 'vitest';
import { findExample } from '../../model/examples';
import { restoreDocument } from '../../model/restore';
import { describeProblems } from '../../model/result';
import { runHere } from '../../testing/testRunner';
import { failedOutcome } from '../sweep/point';
import { rangeValues } from '../sweep/range';
import { runSweep } from '../sweep/sweep';
import { stretchesAbove } from './asGood';
import { meanOf } from './designs';
import { bandSpeeds, checkRequest, optimise, roundBandSpeeds } from './optimise';
import { searchCube } from './search';
import { withTwoLengths } from './twoLength';

const { document } = findExample('single');
const request = { document, speeds: [5000, 8000], goal: 'torque', knobs: [document.knobs[0]] };

describe('on the single', () => {
  let optimum;
  let scan;
  beforeAll(async () => {
    optimum = (await optimise(request, runHere)).value;
    const values = rangeValues({ from: 0.1, to: 1, step: 0.01 });
    scan = await runSweep({ document, speeds: request.speeds, axes: [{ id: 'runnerLength', values }] }, runHere);
  }, 300_000);

  it('comes within 0.3 % of a dense scan', () => {
    const means = scan.flatMap((_, k) => (k % 2 === 0 ? [meanOf(scan.slice(k, k + 2), 'torque')] : []));
    expect(Math.abs(optimum.best.mean / Math.max(...means) - 1)).toBeLessThan(0.003);
  });

  it('gives the lengths that the dense scan puts within the band of the best', () => {
    const { asGood, best } = optimum;
    const sides = new Set();
    for (let k = 0; k < scan.length; k += 2) {
      const length = scan[k].knobs.runnerLength;
      const margin = (meanOf(scan.slice(k, k + 2), 'torque') - best.mean + asGood.within) / best.mean;
      const isListed = asGood.knobs.runnerLength.some(([from, to]) => length >= from && length <= to);
      // The ends are rounded outwards to 10 mm, and read between designs that are 22 mm apart.
      const isAtEnd = asGood.knobs.runnerLength.flat().some((end) => Math.abs(end - length) < 0.015);
      if (isAtEnd || Math.abs(margin) < 0.005) continue;
      expect(isListed, `${length} m`).toBe(margin > 0);
      sides.add(isListed);
    }
    expect(sides.size).toBe(2);
  });

  it('offers two lengths that give each speed its best, and that keep their promise when applied', async () => {
    const { twoLengths } = optimum;
    const applied = restoreDocument(withTwoLengths(document, twoLengths)).value;
    const points = await runSweep({ document: applied, speeds: request.speeds, axes: [] }, runHere);
    expect(meanOf(points, 'torque') / twoLengths.mean).toBeCloseTo(1, 3);
    for (const { rpm, torque } of points) {
      expect(torque / Math.max(...scan.filter((p) => p.rpm === rpm).map((p) => p.torque))).toBeGreaterThan(0.997);
    }
  });
});

it.each([1, 2, 3, 4])('finds the highest of many ridges from the lowest, with %i knobs', async (axes) => {
  // The ridges of the first axis slant with the second. The summit is 1, at `top`.
  const top = [0.713, 0.262, 0.555, 0.93].slice(0, axes);
  const height = (place) => {
    const off = place.map((share, axis) => share - top[axis]);
    const ridges = off.map(
      (x, axis) => 1 - Math.cos((axis === 0 ? 50 : 20) * (x + (axis === 0 ? 0.1 * (off[1] ?? 0) : 0))),
    );
    return 1 - off.reduce((sum, x, axis) => sum + 0.3 * x * x + 0.03 * ridges[axis], 0);
  };
  const found = await searchCube(
    top.map(() => 0),
    async (places) => places.map(height),
  );
  expect(found.score).toBeGreaterThan(0.999);
});

/** Stands in for the solver; its answer carries a trace of the gas that it started from. */
function fakeRun(delay, fails = () => false) {
  return async (job) => {
    for (let turn = delay(); turn > 0; turn--) await undefined;
    if (fails(job)) return failedOutcome(job, 'It broke.');
    const { runnerLength, headerLength = 0 } = job.knobs;
    const torque = 50 + Math.sin(runnerLength * job.rpm * 0.005) - (headerLength - 1) ** 2 + 1e-6 * (job.state ?? 0);
    return { point: { rpm: job.rpm, knobs: job.knobs, converged: true, torque }, state: runnerLength, steps: 1 };
  };
}

it('gives the same answer in whatever order the workers finish', async () => {
  const both = { ...request, knobs: document.knobs };
  let count = 0;
  const shuffled = await optimise(
    both,
    fakeRun(() => (count++ * 7919) % 31),
  );
  expect(shuffled).toEqual(
    await optimise(
      both,
      fakeRun(() => 0),
    ),
  );
});

it('steps around designs that fail, and says so if all do', async () => {
  const some = await optimise(
    request,
    fakeRun(
      () => 0,
      ({ knobs }) => knobs.runnerLength < 0.5,
    ),
  );
  expect(some.value.best.knobs.runnerLength).toBeGreaterThanOrEqual(0.5);
  expect(some.value.failedDesigns).toBeGreaterThan(10);
  const all = await optimise(
    request,
    fakeRun(
      () => 0,
      () => true,
    ),
  );
  expect(describeProblems(all.problems)).toMatch(/At 5000 rpm: It broke/);
});

it('keeps within limits that leave the present value out', async () => {
  const narrow = { ...request, knobs: [{ id: 'runnerLength', min: 0.6, max: 0.7 }] };
  const { best, start } = (
    await optimise(
      narrow,
      fakeRun(() => 0),
    )
  ).value;
  expect(start.knobs).toEqual({ runnerLength: 0.35 });
  expect(Math.abs(best.knobs.runnerLength - 0.65)).toBeLessThanOrEqual(0.0501);
});

it('checks a request and samples a band', () => {
  expect(checkRequest({ ...request, knobs: new Array(5).fill(request.knobs[0]) }).problems[0].message).toMatch(
    /up to 4/,
  );
  expect(checkRequest({ ...request, knobs: [] }).ok).toBe(false);
  expect(bandSpeeds(5700, 6300)).toEqual([5700, 6000, 6300]);
  expect(bandSpeeds(6000, 6000)).toEqual([6000]);
});

it('rounds the speeds inside a band, and keeps its ends', () => {
  expect(roundBandSpeeds(4010, 4800)).toEqual([4010, 4200, 4400, 4600, 4800]);
  expect(roundBandSpeeds(1500, 1713)).toEqual([1500, 1570, 1640, 1713]);
  expect(roundBandSpeeds(6001, 6001)).toEqual([6001]);
});

it('reads the stretches that reach a level, with their ends rounded outwards', () => {
  const means = [0, 8, 10, 6, 0, 7, -Infinity, 9];
  const line = means.map((mean, k) => ({ knobs: { length: 100 * (k + 1) }, mean })).reverse();
  expect(stretchesAbove(line, { id: 'length', min: 100, max: 800 }, 5)).toEqual([
    [160, 420],
    [570, 600],
    [800, 800],
  ]);
});
