import { describe, expect, test } from 'vitest';
import { DEFAULT_EXAMPLE } from '../../model/examples';
import { resolveModel } from '../../model/resolve';
import type { Model, ModelDocument, ValveSide } from '../../model/types';
import { Simulation } from '../../solver/simulation';
import { lines, read, stop, words } from '../../testing/testFiles';
import { readImport } from '.';
import { withImportedCd } from './apply';

const CFM = 0.3048 ** 3 / 60;
const INCH_OF_WATER = 249.0889;
const SHEET = [
  [0.05, 44],
  [0.1, 88],
  [0.2, 165],
  [0.3, 212],
  [0.4, 231],
];
const SI = SHEET.map(([lift, flow]) => [expect.closeTo(lift * 0.0254, 7), expect.closeTo(flow * CFM, 6)]);
const converted = (lift: number, flow: number) => SHEET.map(([x, y]) => [x * lift, y * flow]);

describe('layouts and units', () => {
  test.each([
    lines('', SHEET),
    lines(
      'Lift (in),Flow (CFM),Cd,Swirl',
      SHEET.map(([x, y]) => [x, y, 0.7 - x, 900 * x]),
    ),
    lines(
      'Lift,L/D,Range,Flow %,Test flow,Corr. flow',
      SHEET.map(([x, y]) => [x, x / 1.3, 3, y / 3, y - 2, y]),
    ),
    lines('Ventilhub [mm];Durchfluss [m³/h]', converted(25.4, CFM * 3600), ';').replaceAll('.', ','),
    lines('lift_m,flow_m3_s', converted(0.0254, CFM)),
    lines('Lift\tFlow\nmm\tl/s', converted(25.4, CFM * 1000), '\t'),
    lines('lift (thou),air (g/s)', converted(1000, CFM * 1204.118)),
    'Valve lift .050" .100" .200" .300" .400"\nIntake cfm 44 88 165 212 231',
  ])('%j', (file) => expect(read('flow', file).rows).toEqual(SI));

  test('both valves across the page', () => {
    const file = 'Lift,.05,.1,.2,.3,.4\nExhaust,30,60,120,150,160\nIntake,44,88,165,212,231';
    expect(stop(readImport('flow', file))).toBe('valve');
    expect(read('flow', file, { valve: 'intake' }).rows).toEqual(SI);
  });

  test('flows that suit no usual unit are asked about', () => {
    expect(stop(readImport('flow', lines('', converted(1, CFM * 60))))).toBe('flowUnit');
  });
});

describe('test pressure', () => {
  test.each([
    ['Lift,CFM', 28],
    ['Head 42, bore 4.030"\nBarometric pressure 29.92 inHg\nLift,CFM', 28],
    ['Lift,CFM @ 10" H2O', 10],
    ['Lift,cfm_at_25inH2O', 25],
    ['Flowed at 10 inches of water\nLift,CFM', 10],
    ['Test pressure (inH2O),25\nLift,CFM', 25],
    ['Test pressure: 5 kPa\nLift,CFM', 5000 / INCH_OF_WATER],
    ['# Depression 254 mmH2O\nLift,CFM', 10],
  ])('%j', (header, inches) => {
    expect(read('flow', lines(header, SHEET)).testPressure / INCH_OF_WATER).toBeCloseTo(inches, 3);
  });

  test('a row at another pressure is scaled by about the square root', () => {
    const { rows } = read(
      'flow',
      lines(
        'Lift,Test pressure,CFM',
        SHEET.map(([x, y]) => (x === 0.4 ? [x, 7, y / 2] : [x, 28, y])),
      ),
    );
    expect(rows.slice(0, 4)).toEqual(SI.slice(0, 4));
    // Air's expansion takes 2.8 % more from the flow at 28 inH₂O than at 7.
    expect(rows[4][1] / (231 * CFM)).toBeCloseTo(0.972, 2);
  });
});

test('too much flow for the valves is pointed out', () => {
  expect(words(readImport('flow', lines('', SHEET), { valveDiameter: 0.034 }))).toMatch(/Cd reaches 1\.\d+ at/);
  expect(stop(readImport('flow', lines('', SHEET), { valveDiameter: 0.012 }))).toMatch(/Cd reaches/);
});

/** The solver as a flow bench, in m³/s of room air: a vast, still cylinder behind a valve that is held open. */
function benchFlow(document: ModelDocument, side: ValveSide, lift: number, drop: number): number {
  const resolved = resolveModel(document);
  if (!resolved.ok) throw new Error('The imported model is not valid.');
  const { intake, exhaust } = resolved.value.engine!;
  const held = (valve: typeof intake, isOpen: boolean) => ({
    ...valve,
    // The head on a bench is cold.
    port: valve.port && { ...valve.port, heatMultiplier: 0 },
    lift: [[0, isOpen ? lift : 0]] as [number, number][],
  });
  const model: Model = {
    ...resolved.value,
    ambient: { pressure: 101_325, temperature: 293.15 },
    engine: {
      strokes: 4,
      rpm: 1e-6,
      bore: 10,
      stroke: 10,
      rod: 30,
      compressionRatio: 1.01,
      intake: held(intake, side === 'intake'),
      exhaust: held(exhaust, side === 'exhaust'),
    },
    nodes: [
      { id: 'room', type: 'ambient' },
      { id: 'head', type: 'cylinder' },
    ],
    pipes: [{ id: 'port', from: 'room', to: `head.${side}`, length: 0.1, diameter: 0.044 }],
    probes: [],
  };
  const simulation = new Simulation(model);
  const [{ chamber, [side]: valve }] = simulation.cylinders;
  chamber.fill(chamber.volume, 101_325 + (side === 'intake' ? -drop : drop), 293.15);
  while (simulation.time < 0.04) simulation.step();
  return Math.abs(valve.inflow) / 1.2041;
}

test.each([
  ['intake', 28, 0.034, 1],
  ['intake', 10, 0.034, 0.6],
  ['exhaust', 28, 0.029, 0.8],
  ['exhaust', 60, 0.029, 1.2],
] as const)('the solver returns the flows of an %s at %d inH₂O within 2 %%', (side, inches, valveDiameter, share) => {
  const testPressure = inches * INCH_OF_WATER;
  const { rows, cd } = read('flow', lines('', converted(1, share)), {
    valve: side,
    testPressure,
    valveDiameter,
    valveCount: 2,
  });
  const document = withImportedCd(DEFAULT_EXAMPLE.document, side, cd!);
  const beyond = [1.4 * rows[4][0], rows[4][1]];
  for (const [lift, flow] of [...rows, beyond]) {
    expect(Math.abs(benchFlow(document, side, lift, testPressure) / flow - 1)).toBeLessThan(0.02);
  }
});
