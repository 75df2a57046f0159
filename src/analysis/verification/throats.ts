/** Throats drawn as tapered pipes, on the cells that users give them. */
import { circleArea } from '../../model/circle';
import { AIR, pipe, plain, rig } from '../../model/rigs';
import type { PipeSpec } from '../../model/types';
import { Simulation } from '../../solver/simulation';
import { runToDuration } from '../run/driver';
import { type Check, withinPercent } from './check';
import type { ReferenceCase } from './referenceCase';

/** The distance along a duct and its diameter there, in millimetres. */
type Outline = [number, number][];

const THROAT = 20;
const EXIT = 38;
// prettier-ignore
const SHAPES = {
  venturi: [[0, 36], [57, THROAT], [228, EXIT]],
  land: [[0, 36], [70, THROAT], [95, THROAT], [228, EXIT]],
  steep: [[0, 50], [30, THROAT], [80, 40]],
  nearOutlet: [[0, 36], [213, THROAT], [228, 24]],
  twoThroats: [[0, 36], [60, 22], [150, 36], [220, THROAT], [350, EXIT]],
  nozzle: [[0, 40], [100, THROAT]],
} satisfies Record<string, Outline>;

const { gamma } = AIR;
const temperatureRatio = (mach: number): number => 1 + 0.5 * (gamma - 1) * mach * mach;
/** A over the area at which the same flow is sonic. */
const areaRatio = (mach: number): number =>
  (temperatureRatio(mach) / temperatureRatio(1)) ** ((gamma + 1) / (2 * (gamma - 1))) / mach;

/** g/s */
const CHOKED_FLOW =
  1e3 *
  circleArea(THROAT / 1e3) *
  AIR.pressure *
  Math.sqrt(gamma / (AIR.R * AIR.temperature)) *
  temperatureRatio(1) ** (-(gamma + 1) / (2 * (gamma - 1)));

/** Of the venturi at this share of its choked flow. `farthest` picks the branch: 0, or a Mach number too high. */
function exitMach(share: number, farthest: number): number {
  let [near, far] = [1, farthest];
  for (let pass = 0; pass < 50; pass++) {
    const mach = 0.5 * (near + far);
    if (areaRatio(mach) < (EXIT / THROAT) ** 2 / share) near = mach;
    else far = mach;
  }
  return near;
}

const subsonicExitPressure = (share: number): number =>
  AIR.pressure * temperatureRatio(exitMach(share, 0)) ** (-gamma / (gamma - 1));

function duct(from: string, to: string, outline: Outline): PipeSpec {
  const start = outline[0][0];
  const length = outline[outline.length - 1][0] - start;
  const rows = outline.map(([x, diameter]): [number, number] => [(x - start) / length, diameter / 1e3]);
  return pipe(from, to, length / 1e3, rows);
}

/** Draws still air from `in` to `out` until the flow is steady. Two pipes meet at `joint`. */
function bench(pipes: PipeSpec[], cellMillimetres: number, backPressure: number): Simulation {
  const nodes = [plain('in', 'ambient'), { ...plain('out', 'ambient'), pressure: backPressure }];
  if (pipes.length > 1) nodes.push(plain('joint', 'orifice'));
  // A small drop takes longer to bring the gas up to speed.
  const duration = backPressure > 0.95 * AIR.pressure ? 0.2 : 0.04;
  const simulation = new Simulation(rig(cellMillimetres / 1e3, duration, { nodes, pipes }));
  runToDuration(simulation);
  return simulation;
}

function flowCheck(label: string, pipes: PipeSpec[], cells: number, backPressure: number, share = 1): Check {
  const flow = 1e3 * Math.abs(bench(pipes, cells, backPressure).ends[0].massFlow);
  return withinPercent(`${label}, on ${cells} mm cells`, 'g/s', flow, share * CHOKED_FLOW, 0.1);
}

function venturiChecks(cells: number): Check[] {
  const pipes = [duct('in', 'out', SHAPES.venturi)];
  const { velocity, density, pressure } = bench(pipes, cells, 2000).ends[1];
  const mach = velocity / Math.sqrt((gamma * pressure) / density);
  return [
    flowCheck('Just short of choking', pipes, cells, subsonicExitPressure(0.95), 0.95),
    flowCheck('Just choked', pipes, cells, subsonicExitPressure(1) - 100),
    flowCheck('Shock in the diffuser', pipes, cells, 60_000),
    withinPercent(`Mach number of a supersonic exit, on ${cells} mm cells`, '', mach, exitMach(1, 10), 0.1),
  ];
}

function shapeChecks(): Check[] {
  const { venturi, land, steep, nearOutlet, twoThroats, nozzle } = SHAPES;
  const cones = [duct('in', 'joint', venturi.slice(0, 2)), duct('joint', 'out', venturi.slice(1))];
  return [
    flowCheck('The venturi backwards', [duct('out', 'in', venturi)], 40, 90_000),
    flowCheck('Two cones and a joint', cones, 40, 97_000),
    flowCheck('A straight land between two faces', [duct('in', 'out', land)], 55, 80_000),
    flowCheck('A steep nozzle', [duct('in', 'out', steep)], 20, 80_000),
    flowCheck('A steep nozzle within one cell', [duct('in', 'out', steep)], 55, 80_000),
    flowCheck('A throat near the outlet', [duct('in', 'out', nearOutlet)], 40, 80_000),
    flowCheck('Two throats', [duct('in', 'out', twoThroats)], 30, 60_000),
    flowCheck('A nozzle that ends at its throat', [duct('in', 'out', nozzle)], 30, 45_000),
  ];
}

export const THROAT_CASES: ReferenceCase[] = [
  {
    id: 'venturi',
    kind: 'exact',
    title: 'A venturi of 36, 20 and 38 mm, drawn as one tapered pipe',
    source: 'Isentropic nozzle flow',
    run: () => [10, 30, 55].flatMap(venturiChecks),
  },
  {
    id: 'throats',
    kind: 'exact',
    title: 'Choked flow through 20 mm throats of other shapes',
    source: 'Isentropic nozzle flow',
    run: shapeChecks,
  },
];
