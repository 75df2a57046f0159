import { expect, test } from 'vitest';
import { runEngine } from '../../analysis/run/runModel';
import { example } from '../../model/rigs';
import { frozenExample } from '../../testing/frozenExamples';
import { Knock } from './knock';
import { liftCurve, valveEvents } from './lift';

const withEngine = (model, changes) => ({ ...model, engine: { ...model.engine, ...changes } });
const SWEPT = 0.25 * Math.PI * 0.092 ** 2 * 0.075;

test.each(['cosine', 'cam'])('a %s lobe has its checking lift at the quoted angles, also across 720°', (profile) => {
  const valve = {
    diameter: 0.03,
    cd: 0.6,
    opens: 600,
    closes: 120,
    maxLift: 0.01,
    timingLift: 0.001,
    profile,
    advance: 10,
  };
  const lift = liftCurve(valve);
  expect(valveEvents(valve)).toEqual({ opens: 590, closes: 110 });
  expect([lift(590), lift(110), lift(710), lift(350)].map((value) => Number(value.toFixed(7)))).toEqual([
    0.001, 0.001, 0.01, 0,
  ]);
});

test('the heat follows the trapped fresh air and lambda', () => {
  const model = frozenExample('single-2', { rpm: 2000 });
  // With no overlap, all the air that enters is trapped.
  const shut = { intake: { ...model.engine.intake, opens: 360 }, exhaust: { ...model.engine.exhaust, closes: 360 } };
  const result = runEngine(
    withEngine(model, { ...shut, combustion: { ...model.engine.combustion, a: 12, lambda: 1.25 } }),
  );
  const air = (result.airFlow * 120) / 2000;
  expect(result.heatReleased / ((air / (14.7 * 1.25)) * 43.5e6)).toBeCloseTo(1, 2);
});

test('the knock index outlasts a step that ends just after the next spark, when nothing has burnt yet', () => {
  const knock = new Knock(95);
  const chamber = { pressure: 2e6, temperature: 700, midStep: { pressure: 5e6 } };
  knock.spark(chamber);
  knock.advance(0.001, chamber, 0, 0.9);
  knock.advance(0.001, chamber, 0.9, 0);
  const { index } = knock;
  knock.spark(chamber);
  knock.advance(1e-9, chamber, 0, 0);
  expect(index).toBeGreaterThan(0);
  expect(knock.index).toBe(index);
});

test('friction is Chen-Flynn’s, and torque and power follow from what is left', () => {
  const result = runEngine(frozenExample('single-2'));
  const fmep = 40_000 + 0.005 * result.peakPressure + 5000 * 15 + 90 * 15 ** 2;
  expect(result.torque).toBeCloseTo(((result.imep - fmep) * SWEPT) / (4 * Math.PI), 8);
  expect(result.power).toBeCloseTo(result.torque * 200 * Math.PI, 6);
});

test('a motored cylinder loses the heat that Woschni’s formula gives for its own trace', () => {
  const model = withEngine(example('single'), { combustion: undefined, heatTransfer: { wallTemperature: 300 } });
  const { probes, wallHeat } = runEngine(model);
  const lifts = [liftCurve(model.engine.intake), liftCurve(model.engine.exhaust)];
  const { pressure, temperature } = probes.cylinder;
  const expected = pressure.reduce((sum, p, degree) => {
    const theta = (degree * Math.PI) / 180;
    const height =
      0.075 / 9.5 + 0.0375 * (1 - Math.cos(theta)) + 0.13 - Math.sqrt(0.13 ** 2 - (0.0375 * Math.sin(theta)) ** 2);
    const speed = (lifts.some((lift) => lift(degree) > 0) ? 6.18 : 2.28) * 15;
    const h = 3.26 * 0.092 ** -0.2 * (p / 1000) ** 0.8 * temperature[degree] ** -0.53 * speed ** 0.8;
    return sum + (h * Math.PI * 0.092 * (0.046 + height) * (temperature[degree] - 300)) / 36_000;
  }, 0);
  expect(wallHeat / expected).toBeCloseTo(1, 2);
});

test('cdReverse governs backflow alone', () => {
  const model = example('single', { rpm: 2000 });
  const oneWay = runEngine(withEngine(model, { intake: { ...model.engine.intake, cdReverse: 0.001 } }));
  const twoWay = runEngine(model);
  expect(oneWay.intakeBackflow).toBeLessThan(0.05 * twoWay.intakeBackflow);
  expect(oneWay.volumetricEfficiency).toBeGreaterThan(twoWay.volumetricEfficiency);
});

test('a phase only shifts a cylinder’s cycle', () => {
  const model = example('single');
  const nodes = model.nodes.map((node) => (node.type === 'cylinder' ? { ...node, phase: 315 } : node));
  const [plain, late] = [runEngine(model), runEngine({ ...model, nodes })];
  expect(late.volumetricEfficiency).toBeCloseTo(plain.volumetricEfficiency, 3);
  expect(late.probes.cylinder.pressure[315 + 20] / plain.probes.cylinder.pressure[20]).toBeCloseTo(1, 2);
});
