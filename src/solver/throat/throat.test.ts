import { describe, expect, test } from 'vitest';
import { Driver, runCycles, runToDuration } from '../../analysis/run/driver';
import { circleArea } from '../../model/circle';
import { AIR, example, pipe, rig, soundWave } from '../../model/rigs';
import { Simulation } from '../simulation';

const venturi = (from, to, scale, more) =>
  pipe(
    from,
    to,
    0.228,
    [0, 0.25, 1].map((at, k) => [at, scale * [0.036, 0.02, 0.038][k]]),
    more,
  );

function bench(cellSize, backPressure, { temperature = 300, duration = 0.2, ...parts } = {}) {
  const nodes = [
    { id: 'in', type: 'ambient', temperature },
    { id: 'out', type: 'ambient', pressure: backPressure },
  ];
  return rig(cellSize, duration, { nodes, pipes: [venturi('in', 'out', 1)], ...parts });
}

/** A single that draws through a venturi, of 14 mm unless scaled otherwise, and a small box. */
function restrictedSingle(rpm, cells, scale = 0.7) {
  const model = example('single', { rpm });
  const runner = model.pipes.find(({ to }) => to.endsWith('.intake'));
  return {
    ...model,
    nodes: [...model.nodes, { id: 'box', type: 'volume', volume: 3e-4 }],
    pipes: [
      venturi(runner.from, 'box', scale, { cells }),
      ...model.pipes.map((each) => (each === runner ? { ...each, from: 'box' } : each)),
    ],
  };
}

function finished(simulation) {
  runToDuration(simulation);
  return simulation;
}

function withDefaultSchemeOnly(model) {
  const simulation = new Simulation(model);
  simulation.chokingPipes.length = 0;
  return simulation;
}

function filling(simulation) {
  const driver = new Driver(simulation);
  driver.settle();
  expect(driver.isSettled).toBe(true);
  return driver.meter.figures.volumetricEfficiency;
}

const flowOf = (model, options) => finished(new Simulation(model, options)).ends[1].massFlow;
const chokedFlow = (gamma, R, temperature) =>
  circleArea(0.02) *
  AIR.pressure *
  Math.sqrt((gamma / (R * temperature)) * (2 / (gamma + 1)) ** ((gamma + 1) / (gamma - 1)));

test.each([{}, { kernel: 'typescript' }, { allowsSinglePrecision: true }])(
  'hot air chokes rightly with %o',
  (options) => {
    const model = bench(0.04, 70_000, { temperature: 1100, duration: 0.03, gas: { model: 'mixture' } });
    // Air's γ is 1.336 at 1000 K, between the inlet's temperature and the throat's.
    expect(Math.abs(flowOf(model, options) / chokedFlow(1.336, 287.05, 1100) - 1)).toBeLessThan(0.003);
  },
);

test.each([0.02, 0.03, 0.055])('on cells of %s m the flow rises to the choked flow, and stays there', (cellSize) => {
  const drops = Array.from({ length: 14 }, (_, k) => 900 + 80 * k);
  const shares = drops.map((drop) => flowOf(bench(cellSize, AIR.pressure - drop)) / chokedFlow(1.4, 287, 300));
  expect(shares[0]).toBeLessThan(0.8);
  expect(shares.filter((share, k) => share < shares[k - 1] - 1e-5 || share > 1.0001)).toEqual([]);
  expect(shares.at(-1)).toBeCloseTo(1, 3);
});

test('a throat far from choking keeps the default scheme’s figures exactly', () => {
  const still = { pipes: [venturi('in', 'out', 1, { initial: soundWave(8, (x) => 5000 * Math.sin(3 * x)) })] };
  for (const model of [bench(0.03, 99_200), bench(0.055, 99_200), bench(0.055, AIR.pressure, still)]) {
    expect(finished(new Simulation(model)).saveState().pipes).toEqual(
      finished(withDefaultSchemeOnly(model)).saveState().pipes,
    );
  }
  const slow = restrictedSingle(1500, 8, 1.2);
  expect(filling(new Simulation(slow))).toBe(filling(withDefaultSchemeOnly(slow)));
});

test('under an engine’s pulses, 40 mm cells fill the cylinder as the default scheme does on 2 mm', () => {
  const coarse = new Simulation(restrictedSingle(5000, 6));
  const fine = filling(withDefaultSchemeOnly(restrictedSingle(5000, 114)));
  expect(Math.abs(filling(coarse) / fine - 1)).toBeLessThan(0.01);
  expect(coarse.warnings()).toEqual([]);
  expect(Math.max(...Object.values(coarse.balanceErrors()))).toBeLessThan(1e-12);
});

test('a saved state replays its cycle, and leads to the figures of a cold start after an edit', () => {
  const choked = new Simulation(restrictedSingle(5000, 6));
  const fromCold = filling(choked);
  const state = choked.saveState();
  const replay = new Simulation(choked.model, { state });
  for (const simulation of [choked, replay]) runCycles(simulation, 1);
  expect(replay.ends[1].massFlow / choked.ends[1].massFlow).toBeCloseTo(1, 4);

  const slow = new Simulation(restrictedSingle(1500, 6, 1.2));
  const [fromChoked, fromSlow] = [filling(new Simulation(slow.model, { state })), filling(slow)];
  expect(fromChoked).toBeCloseTo(fromSlow, 3);
  const rechoked = new Simulation(choked.model, { state: slow.saveState() });
  expect(filling(rechoked)).toBeCloseTo(fromCold, 3);
});

test('cells too steep for the default scheme are named, until the throat chokes', () => {
  const warningsOf = (...args) => finished(new Simulation(bench(...args))).warnings();
  expect(warningsOf(0.055, 99_200)).toEqual([expect.stringContaining('cells of pipe "in-out" are too long')]);
  expect(warningsOf(0.03, 99_200)).toEqual([]);
  expect(warningsOf(0.055, 90_000)).toEqual([]);
});

describe('with separation', () => {
  const pipeFlow = { separation: true };
  const shaped = (at, past) => {
    const rows = [
      [0, 0.05],
      [at, 0.02],
      [past, 0.05],
      [1, 0.05],
    ];
    return { pipeFlow, pipes: [pipe('in', 'out', 0.2, rows)] };
  };

  test('steep cells pass at a small pressure drop what fine ones do', () => {
    const [coarse, fine] = [0.055, 0.01].map((cellSize) => flowOf(bench(cellSize, 99_000, { pipeFlow })));
    expect(Math.abs(coarse / fine - 1)).toBeLessThan(0.03);
  });

  test.each([0.01, 0.02, 0.03, 0.055])('a steep diffuser leaves the choked flow alone on cells of %s m', (cellSize) => {
    const flow = flowOf(bench(cellSize, 40_000, { ...shaped(0.45, 0.6), duration: 0.05 }));
    expect(Math.abs(flow / chokedFlow(1.4, 287, 300) - 1)).toBeLessThan(0.01);
  });

  test('a throat with no cell past it is named', () => {
    const simulation = finished(new Simulation(bench(0.055, 40_000, shaped(0.9, 0.99))));
    expect(simulation.warnings()).toEqual([expect.stringContaining('too long')]);
  });
});
