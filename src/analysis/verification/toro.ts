/** Toro's five Riemann problems, against their exact solutions. */
import { mean } from '../../model/arithmetic';
import { pipe, plain, rig } from '../../model/rigs';
import type { Model } from '../../model/types';
import { type GasState, sampleRiemann, starState } from '../../solver/gas/exactRiemann';
import { runRig } from '../run/runModel';
import { atLeast, atMost, type Check, withinPercent } from './check';
import type { KnownGap, ReferenceCase } from './referenceCase';

type Side = [density: number, velocity: number, pressure: number];

export interface RiemannProblem {
  title: string;
  left: Side;
  right: Side;
  star: [pressure: number, velocity: number];
  duration: number;
  /** The mean error of density allowed on 400 cells, in per cent. A thin, dense shell behind a blast costs the most. */
  densityTolerance: number;
}

export const TORO_PROBLEMS: RiemannProblem[] = [
  {
    title: 'Sod’s tube',
    left: [1, 0, 1],
    right: [0.125, 0, 0.1],
    star: [0.30313, 0.92745],
    duration: 0.25,
    densityTolerance: 0.3,
  },
  {
    title: 'Two rarefactions',
    left: [1, -2, 0.4],
    right: [1, 2, 0.4],
    star: [0.001894, 0],
    duration: 0.15,
    densityTolerance: 0.6,
  },
  {
    title: 'Left blast',
    left: [1, 0, 1000],
    right: [1, 0, 0.01],
    star: [460.894, 19.5975],
    duration: 0.012,
    densityTolerance: 4,
  },
  {
    title: 'Right blast',
    left: [1, 0, 0.01],
    right: [1, 0, 100],
    star: [46.095, -6.19633],
    duration: 0.035,
    densityTolerance: 4,
  },
  {
    title: 'Colliding shocks',
    left: [5.99924, 19.5975, 460.894],
    right: [5.99242, -6.19633, 46.095],
    star: [1691.64, 8.68975],
    duration: 0.035,
    densityTolerance: 1.3,
  },
];

export function gasState([density, velocity, pressure]: Side): GasState {
  return { density, velocity, pressure, gamma: 1.4 };
}

export function riemannRig({ left, right, duration }: RiemannProblem, cells: number): Model {
  const initial = [left, right].map(([density, velocity, pressure], k) => ({
    upTo: 0.5 * (k + 1),
    pressure,
    temperature: pressure / density,
    velocity,
  }));
  return rig(1 / cells, duration, {
    gas: { model: 'perfect', gamma: 1.4, R: 1 },
    nodes: [plain('a', 'anechoic'), plain('b', 'anechoic')],
    pipes: [pipe('a', 'b', 1, 0.1, { initial })],
  });
}

interface Solution {
  starPressure: number;
  starVelocity: number;
  /** The mean distance from the exact density, in per cent of the mean density. */
  densityError: number;
}

function solve(problem: RiemannProblem, cells: number): Solution {
  const { x, pressure, velocity, density } = runRig(riemannRig(problem, cells)).pipes['a-b'];
  const [left, right] = [gasState(problem.left), gasState(problem.right)];
  const star = starState(left, right);
  const exact = x.map((at) => sampleRiemann(left, right, star, (at - 0.5) / problem.duration));
  const inStar = (values: number[]): number => {
    const plateau = values.filter((_, k) => exact[k].pressure === star.pressure);
    return mean(plateau.slice(plateau.length / 4, -plateau.length / 4));
  };
  return {
    starPressure: inStar(pressure),
    starVelocity: inStar(velocity),
    densityError: (100 * mean(exact.map((state, k) => Math.abs(density[k] - state.density)))) / mean(density),
  };
}

function toroChecks(problem: RiemannProblem): Check[] {
  const [coarse, usual, fine] = [100, 400, 1600].map((cells) => solve(problem, cells));
  const [pressure, velocity] = problem.star;
  // A second-order scheme smears a contact so that the mean error falls as Δx^⅔.
  const order = Math.log(coarse.densityError / fine.densityError) / Math.log(16);
  return [
    withinPercent('Star pressure on 400 cells', '', usual.starPressure, pressure, 0.1),
    // A star velocity of zero comes from symmetry, and would test nothing.
    ...(velocity === 0 ? [] : [withinPercent('Star velocity on 400 cells', '', usual.starVelocity, velocity, 0.1)]),
    atMost('Mean density error on 400 cells', '%', usual.densityError, problem.densityTolerance),
    atLeast('Order of that error, from 100 to 1600 cells', '', order, 2 / 3),
  ];
}

const NEAR_VACUUM = TORO_PROBLEMS[1];

const NEAR_VACUUM_GAP: KnownGap = {
  cause:
    'Where the two rarefactions part, the first few steps turn motion into heat, as in any scheme that averages over cells. The near vacuum between them is left too hot, and its pressure too high. Finer cells remove the error in pressure.',
  worst: { 'Star pressure on 400 cells': 0.00315 },
};

function refinementChecks(): Check[] {
  const grids = [400, 800, 1600, 3200, 6400];
  const [exact] = NEAR_VACUUM.star;
  const pressures = grids.map((cells) => solve(NEAR_VACUUM, cells).starPressure);
  const errors = pressures.map((pressure) => Math.abs(pressure - exact));
  return [
    ...errors
      .slice(1)
      .map((error, k) =>
        atLeast(`Order of the error from ${grids[k]} to ${grids[k + 1]} cells`, '', Math.log2(errors[k] / error), 1),
      ),
    withinPercent('Star pressure on 6400 cells', '', pressures[grids.length - 1], exact, 0.5),
  ];
}

const SOURCE = 'Toro’s exact Riemann solution';

export const TORO_CASES: ReferenceCase[] = [
  ...TORO_PROBLEMS.map((problem, index): ReferenceCase => ({
    id: `toro-${index + 1}`,
    kind: 'exact',
    title: `Toro’s problem ${index + 1}: ${problem.title.toLowerCase().replace('sod', 'Sod')}`,
    source: SOURCE,
    knownGaps: problem === NEAR_VACUUM ? [NEAR_VACUUM_GAP] : [],
    run: () => toroChecks(problem),
  })),
  {
    id: 'toro-2-refined',
    kind: 'exact',
    title: 'Toro’s problem 2: its star pressure on finer cells',
    source: SOURCE,
    run: refinementChecks,
  },
];
