import { circleArea } from '../../model/circle';
import { AIR, example, pipe, plain, rig, SOUND_SPEED } from '../../model/rigs';
import type { FreeCrankSpec, Model, PipeSpec, PistonSpec } from '../../model/types';
import { Simulation } from '../../solver/simulation';
import { runCycles } from '../run/driver';
import { type RigResult, runEngine, runRig } from '../run/runModel';
import { atMost, withinPercent } from './check';
import type { ReferenceCase } from './referenceCase';

const DIAMETER = 0.1;

function pistonRun(
  piston: Partial<PistonSpec>,
  duration: number,
  length: number,
  duct: Partial<PipeSpec> = {},
): RigResult {
  return runRig(
    rig(length / 200, duration, {
      nodes: [plain('wall', 'closed'), { id: 'piston', type: 'piston', ...piston }],
      pipes: [pipe('wall', 'piston', length, DIAMETER, duct)],
      probes: [{ id: 'face', pipe: 'wall-piston', at: 1 }],
    }),
  );
}

function atFace({ probes }: RigResult, name: 'pressure' | 'velocity'): number {
  return probes.face[name]?.at(-1) ?? NaN;
}

function tanPiston(massPerArea: number, duration: number, backPressure: number): RigResult {
  const initial = [{ upTo: 1, pressure: 10e6, temperature: 10e6 / (100 * AIR.R) }];
  return pistonRun({ mass: massPerArea * circleArea(DIAMETER), backPressure }, duration, 4, { initial });
}

function freeSingle(crank: FreeCrankSpec, rpm: number): Model {
  const model = example('single', { rpm });
  return { ...model, engine: model.engine && { ...model.engine, crank } };
}

/** The crank's kinetic energy at every step of two cycles, from its speed and the piston's travel alone. */
function coastingEnergies(): number[] {
  const crank = { inertia: 0.005, reciprocatingMass: 1 };
  const { engine, ...rest } = freeSingle(crank, 3000);
  const bare = engine && { ...engine, combustion: undefined, friction: undefined, heatTransfer: undefined };
  // In a near vacuum the gas does no work.
  const ambient = { pressure: 1e-4, temperature: 300 };
  const simulation = new Simulation({
    ...rest,
    ambient,
    engine: bare,
    nodes: [{ id: 'cyl1', type: 'cylinder' }],
    pipes: [],
  });
  const [{ sliderCrank }] = simulation.cylinders;
  const energies: number[] = [];
  simulation.recorders.push({
    record({ angle, crank: turning }: Simulation): void {
      const speed = ((turning?.rpm ?? NaN) * Math.PI) / 30;
      const lever =
        (sliderCrank.pistonDrop(angle + 0.01) - sliderCrank.pistonDrop(angle - 0.01)) / ((0.02 * Math.PI) / 180);
      energies.push(0.5 * (crank.inertia + crank.reciprocatingMass * lever * lever) * speed * speed);
    },
  });
  runCycles(simulation, 2);
  return energies;
}

export const MOVING_CASES: ReferenceCase[] = [
  {
    id: 'driven-piston',
    kind: 'exact',
    title: 'A piston driven at Mach 2',
    source: 'Shock and rarefaction relations, after Sachdev and Groth',
    run: () => {
      const [ahead, behind] = [2, -2].map((mach) => pistonRun({ velocity: mach * SOUND_SPEED }, 8e-4, 1));
      return [
        withinPercent('Pressure ratio ahead', '', atFace(ahead, 'pressure') / AIR.pressure, 8.7337, 0.2),
        withinPercent('Pressure ratio behind', '', atFace(behind, 'pressure') / AIR.pressure, 0.027994, 1),
        atMost(
          'Mass and energy lost',
          '',
          Math.max(ahead.massError, behind.massError, ahead.energyError, behind.energyError),
          1e-10,
        ),
      ];
    },
  },
  {
    id: 'free-piston',
    kind: 'exact',
    title: 'A free piston, 40 kg/m², pushed by 10 MPa into a vacuum',
    source: 'Tan; a piston without mass moves with the simple wave',
    run: () => {
      const simpleWave = 5 * Math.sqrt(1.4e5) * (1 - 0.5 ** (1 / 7));
      return [
        withinPercent('Speed at 5 ms', 'm/s', atFace(tanPiston(40, 0.005, 0), 'velocity'), 440.6, 0.2),
        withinPercent('Speed at 10 ms', 'm/s', atFace(tanPiston(40, 0.01, 0), 'velocity'), 574.1, 0.2),
        withinPercent(
          'Speed with no mass, against 5 MPa',
          'm/s',
          atFace(tanPiston(1e-12, 0.005, 5e6), 'velocity'),
          simpleWave,
          0.2,
        ),
      ];
    },
  },
  {
    id: 'free-crank',
    kind: 'exact',
    title: 'A crank that runs free',
    source: 'Conservation of energy; the same engine at a fixed speed',
    run: () => {
      const energies = coastingEnergies();
      const free = runEngine(freeSingle({ inertia: 0.04, reciprocatingMass: 0.5, load: { quadratic: 1.2e-4 } }, 6000));
      const held = runEngine(example('single', { rpm: free.rpm }));
      return [
        atMost('Change of kinetic energy with no load', '', Math.max(...energies) / Math.min(...energies) - 1, 1e-6),
        withinPercent('Mean load torque at a steady speed', 'N·m', free.loadTorque ?? NaN, held.torque, 1),
      ];
    },
  },
];
