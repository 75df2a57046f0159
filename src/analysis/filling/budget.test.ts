import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../model/examples';
import { FITTED_VALUES } from '../../model/fitted';
import { example, resolved } from '../../model/rigs';
import { Simulation } from '../../solver/simulation';
import { termThatChangedMost } from '../../testing/budgets';
import { fromSheet } from '../realEngines/comparisons';
import { Driver, runCycles } from '../run/driver';
import { runEngine } from '../run/runModel';
import { bareCylinder } from '../verification/engines';
import { FILLING_NAMES } from './terms';

const PERFECT = { model: 'perfect', gamma: 1.4, R: 287 };
const fillingOf = (model) => runEngine(model, { cycles: 6 }).filling;

const largestChange = (from, to) => termThatChangedMost(fillingOf(from), fillingOf(to));

describe.each(EXAMPLES.filter(({ document }) => document.engine.strokes === 4))('the budget of $id', ({ id }) => {
  const measured = (model) => {
    const driver = new Driver(new Simulation(model));
    runCycles(driver.simulation, 3);
    return driver.meter;
  };

  test('sums to its volumetric efficiency, and leaves under 2 points to the mixing of unlike gases', () => {
    const { figures, budgets } = measured(example(id));
    const sum = FILLING_NAMES.reduce((total, name) => total + figures.filling[name], 1);
    expect(Math.abs(sum - figures.volumetricEfficiency)).toBeLessThan(0.002);
    for (const { mixing } of budgets) expect(Math.abs(mixing)).toBeLessThan(0.02);
  });

  // With one gas nothing is left over, so this holds the six separately measured terms to the mass that came in.
  test('needs no such remainder in a perfect gas', () => {
    const model = example(id);
    const { budgets } = measured({ ...model, gas: PERFECT, engine: { ...model.engine, rings: undefined } });
    for (const { mixing } of budgets) expect(Math.abs(mixing)).toBeLessThan(0.002);
  });
});

describe('a slow cylinder with large valves and no pipes', () => {
  const valve = (opens, closes) => ({
    diameter: 0.04,
    count: 2,
    cd: 1,
    lift: [
      [opens - 1, 0],
      [opens + 1, 0.008],
      [closes - 1, 0.008],
      [closes + 1, 0],
    ],
  });
  const slow = (closes, more) =>
    bareCylinder({ rpm: 200, intake: valve(360, closes), exhaust: valve(180, 360), ...more });

  test('fills whole, with every term at nothing', () => {
    for (const share of Object.values(fillingOf(slow(540)))) expect(Math.abs(share)).toBeLessThan(0.002);
  });

  test('loses to its valves just what the piston pushes back before they close', () => {
    const model = slow(600);
    const { sliderCrank } = new Simulation(model).cylinders[0];
    const { valves, ...others } = fillingOf(model);
    expect(
      Math.abs(valves - (sliderCrank.volume(601) - sliderCrank.volume(540)) / sliderCrank.sweptVolume),
    ).toBeLessThan(0.004);
    for (const share of Object.values(others)) expect(Math.abs(share)).toBeLessThan(0.003);
  });

  test('loses to methanol that does not cool it just its share of the molecules', () => {
    const combustion = { duration: 50, a: 5, m: 2, fuel: 'methanol', lambda: 1, fuelling: { heatFromAir: 0 } };
    const { volumetricEfficiency, filling } = runEngine(
      { ...slow(540, { combustion }), gas: { model: 'mixture' } },
      { cycles: 4 },
    );
    // CH3OH + 1.5 O2, in air that is 20.95 % oxygen.
    expect(filling.fuel / volumetricEfficiency).toBeCloseTo(-0.2095 / 1.5, 3);
  });
});

describe('the term that changes most', () => {
  const form = (knobs, edit = (model) => model) =>
    edit(resolved(fromSheet({ cylinders: 1, use: 'race' }, FITTED_VALUES), { rpm: 5000, knobs }));
  const single = (knobs) => example('single', { rpm: 5000, knobs });

  test('is supply when the throttle closes', () => {
    expect(largestChange(form(), form({ throttle: 0.3 }))).toBe('supply');
  });

  test('is supply when a throttle in the runner closes', () => {
    const open = single();
    const [runner] = open.pipes;
    const throttled = (opening) => ({
      ...open,
      nodes: [...open.nodes, { id: 'plate', type: 'throttle', diameter: 0.04, opening }],
      pipes: [
        { id: 'trumpet', from: runner.from, to: 'plate', length: 0.1, diameter: 0.04 },
        { ...runner, from: 'plate' },
        ...open.pipes.slice(1),
      ],
    });
    expect(largestChange(throttled(1), throttled(0.25))).toBe('supply');
  });

  test('is heating when the walls are hot', () => {
    const hot = (model) => ({
      ...model,
      pipes: model.pipes.map((pipe) => (pipe.id === 'runner1' ? { ...pipe, wallTemperature: 450 } : pipe)),
    });
    expect(largestChange(form(), form({}, hot))).toBe('heating');
  });

  test('is overlap for another header, and ram for another runner', () => {
    expect(largestChange(single({ headerLength: 0.5 }), single({ headerLength: 1.1 }))).toBe('overlap');
    expect(largestChange(single({ runnerLength: 0.15 }), single({ runnerLength: 0.45 }))).toBe('ram');
  });
});

test('a two-stroke has no budget', () => {
  expect(runEngine(example('two-stroke'), { cycles: 1 }).filling).toBeUndefined();
});
