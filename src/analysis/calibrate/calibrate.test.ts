import { beforeAll, describe, expect, it } from 'vitest';
import { build, calibrate, InputError, link, load, run, sweep } from '../../api';
import { tieToDesign } from '../../io/measurements/tie';
import { withKnob, withValue } from '../../model/edit';
import { EXAMPLES } from '../../model/examples';
import { readAnswers } from '../../model/form/reading/readAnswers';
import { restoreDocument } from '../../model/restore';
import { coarseSingle, curveError, normalDraws, recovery, torqueCurve } from '../../testing/syntheticDyno';
import { runHere } from '../../testing/testRunner';
import { evenSpeeds } from '../sweep/range';
import { halfWidthAt, uncertaintyOf } from './band';
import { inputsOf, placeOf, withPlaces } from './inputs';
import { costAt, leastSquares } from './leastSquares';
import { inputLines } from './report';

const single = coarseSingle();
const FEW = [5000, 6500, 8000];
const scaled = (rows, factor) => rows.map(([x, y]) => [x, y * factor]);
const valueOf = ({ fitted }, name) => fitted.find((input) => input.name === name).value;

it.each([1, 2, 3])('least squares ends where no unknown can lower the sum within its range (seed %i)', (seed) => {
  const draw = normalDraws(seed);
  const lines = Array.from({ length: 30 }, () => ({
    error: 30 * draw(),
    slopes: Array.from({ length: 11 }, () => 3 * draw()),
  }));
  const ranges = lines[0].slopes.map(() => [-1, 2]);
  const cost = (unknowns) => costAt(lines, unknowns);
  const found = leastSquares(lines, ranges);
  expect(found.some((value) => value === -1 || value === 2)).toBe(true);
  const nearby = found.flatMap((value, k) =>
    [-0.05, 0.05].map((step) => found.with(k, Math.max(-1, Math.min(2, value + step)))),
  );
  expect(Math.min(...nearby.map(cost))).toBeGreaterThan(cost(found) - 1e-6);
});

const ENGINES = [
  ...EXAMPLES.filter(({ document }) => document.engine?.combustion).map(({ id, document }) => [id, document]),
  ['a road engine from the form', build({}).model],
  ['a two-stroke from the form', build({ cycle: 'two', cylinders: 1 }).model],
];

it.each(ENGINES)('%s stays a sound model, with its knobs, at the limits of every input', (_, document) => {
  const inputs = inputsOf(document);
  expect(inputs.length).toBeGreaterThan(2);
  for (const limit of ['min', 'max']) {
    const moved = withPlaces(
      document,
      Object.fromEntries(inputs.map((input) => [input.name, placeOf(input, input[limit])])),
    );
    expect(restoreDocument(moved).problems).toBeUndefined();
    expect(moved.knobs).toEqual(document.knobs);
    inputsOf(moved).forEach(({ value }, k) => expect(value / inputs[k][limit]).toBeCloseTo(1, 2));
  }
});

it('leaves alone an input that a knob drives', () => {
  const knobs = [...single.knobs, { id: 'burn', label: 'Burn', value: 55, min: 40, max: 80 }];
  const driven = withValue({ ...single, knobs }, ['engine', 'combustion', 'duration'], '$burn');
  expect(inputsOf(single).map(({ name }) => name)).toContain('burnDuration');
  expect(inputsOf(driven).map(({ name }) => name)).not.toContain('burnDuration');
});

it('takes an effective length and a timing error as the same change of the fields, but not in the form', async () => {
  const moved = withPlaces(single, { effectiveLength: Math.log(1.05) / 0.03, camTiming: 1 });
  const { runnerLength } = Object.fromEntries(single.knobs.map(({ id, value }) => [id, value]));
  const plain = await run(single, { set: { runnerLength: 1.05 * runnerLength, intakeAdvance: -3 } });
  expect((await run(moved)).torque).toBeCloseTo(plain.torque, 6);
  expect(readAnswers(moved)).toEqual(readAnswers(single));
});

describe('on a curve that the lab made from known inputs, with 1 % noise', () => {
  const speeds = evenSpeeds(3300, 9000, 20);
  let found;
  beforeAll(async () => void (found = await recovery(single, speeds, 1)), 120_000);

  it('recovers the curve, and holds that of a longer runner within the band', () => {
    expect(found.fit.rmsBefore).toBeGreaterThan(0.02);
    expect(found.error).toBeLessThan(0.01);
    expect(found.changedError).toBeLessThan(0.015);
    expect(found.inBand.filter((share) => Math.abs(share) <= 1).length).toBeGreaterThanOrEqual(16);
  });

  it('reports the errors that a sweep of the model gives, and keeps within the ranges', async () => {
    const { model, fitted, rmsAfter, rmsLeftOut } = found.fit;
    expect(curveError(await torqueCurve(model, speeds), model.measurements.runs[0].rows)).toBeCloseTo(rmsAfter, 3);
    expect(rmsLeftOut).toBeGreaterThan(rmsAfter);
    expect(fitted.filter(({ value, min, max }) => !(value >= min && value <= max))).toEqual([]);
    expect(model.knobs).toEqual(single.knobs);
  });

  it('does not drift when calibrated again from its link', async () => {
    const { model, fitted } = found.fit;
    const again = await calibrate(load(link(model)), { dyno: model.measurements.runs[0].rows });
    expect(again.model.measurements.runs).toHaveLength(1);
    expect(again.fitted.map(({ start }) => start)).toEqual(fitted.map(({ start }) => start));
    const places = (document) => inputsOf(document).map((input) => placeOf(input, input.value));
    places(again.model).forEach((place, k) => expect(Math.abs(place - places(model)[k])).toBeLessThan(0.3));
  }, 60_000);

  it('narrows the band, which widens again when a fitted input is edited', async () => {
    const edited = withValue(found.fit.model, ['engine', 'heatTransfer', 'multiplier'], 1);
    const widths = [];
    for (const document of [single, edited, found.fit.model])
      widths.push(halfWidthAt(await uncertaintyOf(document, [6000], runHere), 'torque', 6000, 40));
    expect(widths[2]).toBeLessThan(0.4 * widths[0]);
    expect(widths[1]).toBeGreaterThan(1.5 * widths[2]);
    expect(inputLines(edited, 'metric').filter(({ remark }) => remark === 'Edited since')).toHaveLength(1);
  });
});

describe('other evidence', { timeout: 60_000 }, () => {
  it('fits the driveline to a run at the wheels, and calls the same figures at the crank a poor fit', async () => {
    const rows = scaled(await torqueCurve(single, FEW), 0.84);
    const wheel = await calibrate(single, { dyno: { rows, measuredAt: 'wheel' } });
    expect(valueOf(wheel, 'driveline')).toBeGreaterThan(0.83);
    expect(valueOf(wheel, 'driveline')).toBeLessThan(0.87);
    expect(wheel.model.measurements.runs[0].drivelineEfficiency).toBe(valueOf(wheel, 'driveline'));
    expect(wheel.rmsAfter).toBeLessThan(0.01);
    const crank = await calibrate(single, { dyno: scaled(rows, 0.75) });
    expect(crank.warnings[0]).toMatch(/The fit is poor\. The lab stays .* above the run.*at the wheels/);
  });

  it('tells poor breathing from other losses by the air flow, and finds a late cam by the port pressure', async () => {
    const { points } = await sweep(withPlaces(single, { intakeFlow: -2.5, intakeHeating: 2 }), { rpm: FEW });
    const [rows, airFlow] = ['torque', 'airFlow'].map((name) => points.map((point) => [point.rpm, point[name]]));
    const airError = async (dyno) => {
      const fitted = await sweep((await calibrate(single, { dyno })).model, { rpm: FEW });
      return curveError(
        fitted.points.map((point) => [point.rpm, point.airFlow]),
        airFlow,
      );
    };
    expect(await airError({ rows, airFlow })).toBeLessThan(0.9 * (await airError(rows)));

    const late = withPlaces(single, { camTiming: 2 });
    const { traces } = await runHere({ document: late, rpm: 8000, knobs: {}, withTraces: true });
    const trace = {
      name: 'Port',
      place: 'intake',
      rpm: 8000,
      rows: traces.intakePort.map((pressure, degree) => [degree, pressure]),
    };
    const dyno = await torqueCurve(late, FEW);
    const [without, withTrace] = [
      await calibrate(single, { dyno }),
      await calibrate({ ...single, measurements: { traces: [trace] } }, { dyno }),
    ];
    expect(Math.abs(valueOf(withTrace, 'camTiming') - 6)).toBeLessThan(
      0.8 * Math.abs(valueOf(without, 'camTiming') - 6),
    );
  });

  it('holds each run against its own build, tied by knobs or pinned', async () => {
    const truth = (design) => withPlaces(design, { heatLoss: 1.5, friction: 1 });
    const [long, wide] = [
      withKnob(single, 'runnerLength', 0.6),
      withValue(single, ['engine', 'bore'], 1.1 * single.engine.bore),
    ];
    const runs = [
      { name: 'Long', rows: await torqueCurve(truth(long), [5000, 8000]), knobs: { runnerLength: 0.6 } },
      { name: 'Wide', rows: await torqueCurve(truth(wide), [5000, 8000]), ...tieToDesign('Bored out', wide) },
    ];
    const { model, rmsBefore, rmsAfter } = await calibrate({ ...single, measurements: { runs } });
    expect(rmsBefore).toBeGreaterThan(0.03);
    expect(rmsAfter).toBeLessThan(0.01);
    const pinned = load(`#${model.measurements.runs[1].pinned.link}`);
    expect(curveError(await torqueCurve(pinned, [5000, 8000]), runs[1].rows)).toBeLessThan(0.01);
  });
});

it.each([
  [single, {}, /holds no dyno run/],
  [
    single,
    {
      dyno: [
        [3000, 40],
        [4000, -1],
        [5000, 42],
      ],
    },
    /at 3 speeds or more, not 2/,
  ],
  [
    single,
    {
      dyno: [
        [4000, 40],
        [3000, 41],
      ],
    },
    /rows/,
  ],
  [withValue(single, ['engine', 'combustion'], undefined), { dyno: FEW.map((rpm) => [rpm, 40]) }, /motored/],
])('refuses what cannot be fitted (%#)', async (document, options, message) => {
  const error = await calibrate(document, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
