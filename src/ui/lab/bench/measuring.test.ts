import { describe, expect, test } from 'vitest';
import { landmarks } from '../../../analysis/waves/landmarks';
import { benchDocument, USUAL_PULSE } from '../../../model/bench';
import { withHandMotion } from '../../../model/bench/handMotion';
import { pathThrough } from '../../../model/path';
import { resolveModel } from '../../../model/resolve';
import { resetStopwatch, stopwatchReading, toggleStopwatch } from './tools/stopwatchTime';
import { LiveSimulation } from '../../../live/liveSimulation';
import { placeColumns } from './drawing/dots';
import { magnificationOf } from './drawing/magnification';
import { distanceAt, pixelAt, wavesIn } from './tools/along';
import { endWords, rigEnds, stillBelow } from './tools/endWords';

const AMBIENT = 101_325;
const soundSpeed = (temperature) => Math.sqrt(1.4 * 287 * temperature);
const COARSE = { solver: { cellSize: 0.01 } };

/** The worker's logic on a clock that stands still, so that no frame is cut short. */
function open(document) {
  const model = resolveModel(document).value;
  const live = new LiveSimulation(() => 0);
  live.load({ edit: 1, model, settle: true, keepGas: false });
  live.work(1);
  const frame = (request) => live.frame({ advance: 0, ...request }, 1);
  const at = (time) => frame({ seek: time / model.duration });
  return { model, path: pathThrough(model), record: live.takeReport().record, frame, at };
}

const timeOf = (frame) => frame.progress * frame.span.seconds;

describe.each([293.15, 900])('the speed of sound at %d K', (temperature) => {
  const c = soundSpeed(temperature);
  const crossing = 2 / c;
  const bench = open(benchDocument({ temperature, duration: 1.2 * crossing }));

  test.each([
    [2000, 60],
    [500, 144],
    [500, 7],
    [100, 30],
    [20, 60],
  ])('is within 1 %% by ruler and stopwatch at 1/%d speed and %d frames a second', (slowdown, rate) => {
    const { path } = bench;
    const spans = [{ id: 'pipe', start: 56, end: 630 }];
    let frame = bench.at(0);
    let count = 0;
    // Frames come unevenly. The user pauses on whichever comes first after a mark, and reads a whole pixel.
    const pauseAndMark = (time) => {
      while (timeOf(frame) < time) frame = bench.frame({ advance: (1 + 0.4 * Math.sin(count++)) / (rate * slowdown) });
      toggleStopwatch(frame.time);
      const [crest] = wavesIn(frame, path, AMBIENT);
      return distanceAt(path, spans, Math.round(pixelAt(path, spans, crest)));
    };
    resetStopwatch();
    const [start, end] = [pauseAndMark(0.3 * crossing), pauseAndMark(0.7 * crossing)];
    bench.frame({ advance: 1e-4 });
    expect(Math.abs((end - start) / stopwatchReading(frame.time + 1e-4) / c - 1)).toBeLessThan(0.01);
  });

  test('is within 1 % by two probes a metre apart', () => {
    const { probes, span } = bench.record;
    const [first, second] = probes.map(({ pressure }) => {
      const times = Array.from(pressure, (_, k) => (k * span.seconds) / (pressure.length - 1));
      return landmarks(
        times,
        Array.from(pressure, (value) => value - AMBIENT),
      )[0];
    });
    expect(Math.abs(1 / (second - first) / c - 1)).toBeLessThan(0.01);
  });
});

describe('the dots', () => {
  const c = soundSpeed(293.15);
  // The integral of p/(ρc) over the pulse.
  const shift = (0.5 * USUAL_PULSE.height * USUAL_PULSE.width * c) / (1.4 * AMBIENT);

  test.each([{ kind: 'driven', velocity: 0 }, { kind: 'open' }])(
    'are left shifted by a pulse from %o, also after a scrub',
    (left) => {
      const bench = open(benchDocument({ left, duration: 0.008 }, COARSE));
      bench.at(0.007);
      const { displacement } = bench.at(0.004).rig.pipes[0];
      expect(displacement[50] / shift).toBeCloseTo(1, 1.5);
      expect(displacement[180] / shift).toBeCloseTo(0, 2);
    },
  );

  test('bunch right under the crest, by the stated magnification', () => {
    const bench = open(benchDocument({ duration: 0.008 }, COARSE));
    const magnification = magnificationOf(bench.record, 2);
    const places = [];
    placeColumns(bench.at(0.003).rig.pipes[0], { spacing: 0.02, magnification, margin: 0 }, (_, metres) =>
      places.push(metres),
    );
    const densities = places.slice(1).map((place, k) => 0.02 / (place - places[k]));
    const densest = Math.max(...densities);
    expect(densest).toBeGreaterThan(1.5);
    expect(densest).toBeCloseTo(1 + (magnification * USUAL_PULSE.height) / (1.4 * AMBIENT), 1);
    expect(places[densities.indexOf(densest)]).toBeCloseTo(c * (0.003 - USUAL_PULSE.width / 2), 1);
  });
});

test('the ends say what they are doing', () => {
  const wordsOf = (setup) => {
    const { model, path, record, at } = open(benchDocument({ duration: 0.008, ...setup }, COARSE));
    return (time) =>
      rigEnds(model, path).map(({ node, index }) => endWords(node, at(time).rig.ends[index], stillBelow(record)));
  };
  const pulse = wordsOf({ right: { kind: 'open' } });
  expect(pulse(0.0005)).toEqual(['shut, moving in', 'no flow']);
  expect(pulse(0.0063)).toEqual(['shut', 'outflow']);
  expect(wordsOf({ right: { kind: 'open' }, wave: { ...USUAL_PULSE, height: -200 } })(0.0063)[1]).toBe('inflow');
  const burst = (height) =>
    wordsOf({ left: { kind: 'closed' }, right: { kind: 'open' }, wave: { shape: 'burst', height } })(0.003);
  expect(burst(600_000)).toEqual(['shut', 'choked outflow']);
  expect(burst(50_000)).toEqual(['shut', 'outflow']);
});

describe('a hand', () => {
  const grip = { piston: 'left', target: 5e-4, interval: 3e-4 };
  const difference = (a, b) => Math.max(...a.gas.pressure.map((pressure, k) => Math.abs(pressure - b.gas.pressure[k])));

  test.each([3e-5, 4e-4])(
    'keeps the gas, and its document repeats the run past the old end, in frames of %d s',
    (advance) => {
      const document = benchDocument({ duration: 0.004 }, COARSE);
      const bench = open(document);
      const before = bench.at(0.003);
      let frame = bench.frame({ grip });
      // The hand takes over at the end of the present step, in which the pulse moves less than a cell.
      expect(difference(frame, before)).toBeLessThan(0.1 * USUAL_PULSE.height);
      while (timeOf(frame) < 0.005) frame = bench.frame({ advance, grip });
      expect(frame.rig.hand.restsAt).toBe(grip.target);
      expect(frame.rig.pipes[0].origin / grip.target).toBeCloseTo(1, 1.5);

      const kept = open(withHandMotion(document, bench.model, 'left', frame.rig.hand.velocity));
      expect(Math.max(...frame.gas.pressure) - AMBIENT).toBeGreaterThan(200);
      expect(difference(kept.at(timeOf(frame)), frame)).toBeLessThan(3);
      expect(bench.at(0.001).rig.isByHand).toBeUndefined();
    },
  );

  test('pushes a free piston in, which the gas pushes out again once let go', () => {
    const bench = open(benchDocument({ length: 0.5, left: { kind: 'free', mass: 0.005 }, wave: undefined }, COARSE));
    expect(bench.frame({ advance: 0.01, grip }).rig.pipes[0].origin).toBeGreaterThan(0.95 * grip.target);
    // Half a period of the mass on the air's spring.
    const half = Math.PI * Math.sqrt((0.005 * 0.5) / (1.4 * AMBIENT * Math.PI * 0.02 ** 2));
    expect(bench.frame({ advance: half }).rig.pipes[0].origin).toBeLessThan(-0.8 * grip.target);
  });
});
