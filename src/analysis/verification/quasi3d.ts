import { mean } from '../../model/arithmetic';
import { AIR, bell, DENSITY, example, pipe, plain, rig, SOUND_SPEED, soundWave } from '../../model/rigs';
import type { Model, PipeSpec, SchemeName, Table } from '../../model/types';
import { runEngine, runRig } from '../run/runModel';
import { type Check, within, withinPercent } from './check';
import type { ReferenceCase } from './referenceCase';
import { withScheme } from './schemes';

function flatProfileChecks(): Check[] {
  const model = example('single');
  const flat = { alpha: 1, beta: 1, gamma: 1 };
  const pipes = model.pipes.map((spec) => ({ ...spec, quasi3d: { forward: flat, reverse: flat } }));
  const [plainRun, flatRun] = [model, { ...model, pipes }].map((each) => runEngine(each, { cycles: 2 }));
  return [
    within('Volumetric efficiency', '', flatRun.volumetricEfficiency, plainRun.volumetricEfficiency, 1e-12),
    within('Torque', 'N·m', flatRun.torque, plainRun.torque, 1e-10),
  ];
}

/** β rises by 0.3 along the flow, in the middle of a pipe. */
function betaCheck(label: string, scheme: SchemeName, isForward: boolean): Check {
  const beta: Table = [
    [0.3, isForward ? 1 : 1.3],
    [0.7, isForward ? 1.3 : 1],
  ];
  const [from, to] = isForward ? ['in', 'out'] : ['out', 'in'];
  const quasi3d: PipeSpec['quasi3d'] = isForward ? { forward: { beta } } : { reverse: { beta } };
  const model = rig(0.015, 0.15, {
    nodes: [plain('in', 'ambient'), { id: 'out', type: 'ambient', pressure: AIR.pressure - 200 }],
    pipes: [pipe(from, to, 0.3, 0.04, { id: 'duct', quasi3d })],
  });
  const { pressure, density, velocity } = runRig(withScheme(model, scheme)).pipes.duct;
  const [before, after] = isForward ? [1, 18] : [18, 1];
  return withinPercent(
    label,
    'Pa',
    pressure[before] - pressure[after],
    density[before] * velocity[before] ** 2 * 0.3,
    1,
  );
}

/** The fastest root of det(B − λ) = 0, with B the Jacobian of the paper's fluxes. */
function fastestWave(u: number, alpha: number, beta: number, gamma: number): number {
  const k = AIR.gamma;
  const shear = beta - 0.5 * (k - 1) * gamma;
  const heat = SOUND_SPEED ** 2 / (k - 1);
  const b31 = -heat * u - (alpha - 0.5 * k * gamma) * u ** 3;
  const b32 = heat + (1.5 * alpha - k * gamma) * u * u;
  const determinant = (speed: number): number =>
    (speed - k * u) * (speed * (speed - 2 * shear * u) + shear * u * u) - (k - 1) * (b32 * speed + b31);
  let speed = 3 * SOUND_SPEED;
  for (let pass = 0; pass < 30; pass++)
    speed -= (0.01 * determinant(speed)) / (determinant(speed + 0.01) - determinant(speed));
  return speed;
}

/** The centre of a weak pulse, carried downstream by a stream of 100 m/s. */
function waveSpeedCheck(label: string, alpha: number, beta: number, gamma: number): Check {
  const stream = 100;
  const initial = soundWave(400, bell(20, 0.4, 0.02), 1).map((stretch) => ({
    ...stretch,
    velocity: stream + (stretch.velocity ?? 0),
  }));
  const after = (duration: number): Model =>
    rig(0.005, duration, {
      nodes: [plain('a', 'anechoic'), plain('b', 'anechoic')],
      pipes: [pipe('a', 'b', 2, 0.04, { initial, quasi3d: { forward: { alpha, beta, gamma } } })],
    });
  const centre = (duration: number): number => {
    const { x, density } = runRig(after(duration)).pipes['a-b'];
    const near = 0.8 + (SOUND_SPEED + stream) * duration;
    const weights = density.map((value, k) => (Math.abs(x[k] - near) < 0.15 ? (value - DENSITY) ** 2 : 0));
    return mean(weights.map((weight, k) => weight * x[k])) / mean(weights);
  };
  const speed = (centre(0.0012) - centre(0.0007)) / 0.0005;
  return withinPercent(label, 'm/s', speed, fastestWave(stream, alpha, beta, gamma), 0.05);
}

export const QUASI_3D_CASES: ReferenceCase[] = [
  {
    id: 'quasi-3d-flat',
    kind: 'exact',
    title: 'Quasi-3D coefficients of 1 change nothing',
    source: 'The same engine in 1D',
    run: flatProfileChecks,
  },
  {
    id: 'quasi-3d-beta',
    kind: 'exact',
    title: 'A rise in β costs ρC²Δβ in slow steady flow',
    source: 'Gheorghiu’s momentum equation',
    run: () => [
      betaCheck('Forward flow', 'muscl-hllc', true),
      betaCheck('Reverse flow', 'muscl-hllc', false),
      betaCheck('Forward flow, roe-tvd', 'roe-tvd', true),
    ],
  },
  {
    id: 'quasi-3d-waves',
    kind: 'exact',
    title: 'The speed of sound down a quasi-3D stream of 100 m/s',
    source: 'Eigenvalues of Gheorghiu’s Jacobian; 447.2 m/s in 1D',
    run: () => [
      waveSpeedCheck('α = 2', 2, 1, 1),
      waveSpeedCheck('β = 1.33', 1, 4 / 3, 1),
      waveSpeedCheck('γ = 1.33', 1, 1, 4 / 3),
      waveSpeedCheck('All three: a parabolic profile', 2, 4 / 3, 4 / 3),
    ],
  },
];
