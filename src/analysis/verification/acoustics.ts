import { mean } from '../../model/arithmetic';
import { circleArea } from '../../model/circle';
import { AIR, bell, DENSITY, pipe, plain, rig, SOUND_SPEED, soundWave } from '../../model/rigs';
import type { AmbientSpec, Model, NodeSpec, PipeSpec, VolumeSpec } from '../../model/types';
import { Simulation } from '../../solver/simulation';
import { runToDuration } from '../run/driver';
import { runRig } from '../run/runModel';
import { ringing, type Ringing } from '../signal';
import { atMost, between, type Check, within, withinPercent } from './check';
import { PRANDTL, TCC3, VISCOSITY } from './measurements';
import type { ReferenceCase } from './referenceCase';

const SOURCE = 'Linear acoustics';
const PULSE = 50;

/** What comes back of a weak pulse that meets `node`, with endless pipes of these diameters beyond it. */
function reflection(node: NodeSpec, diameter: number, beyond: number[]): number {
  const { pipes } = runRig(
    rig(0.005, 1 / SOUND_SPEED, {
      nodes: [plain('source', 'anechoic'), node, ...beyond.map((_, k) => plain(`far${k}`, 'anechoic'))],
      pipes: [
        pipe('source', node.id, 1, diameter, { id: 'main', initial: soundWave(200, bell(PULSE, 0.5, 0.12), 1) }),
        ...beyond.map((size, k) => pipe(node.id, `far${k}`, 0.3, size)),
      ],
    }),
  );
  return (
    pipes.main.pressure.reduce(
      (peak, p) => (Math.abs(p - AIR.pressure) > Math.abs(peak) ? p - AIR.pressure : peak),
      0,
    ) / PULSE
  );
}

function areaChange(label: string, type: 'orifice' | 'junction', diameter: number, beyond: number[]): Check {
  const onward = beyond.reduce((sum, size) => sum + size * size, 0);
  const expected = (diameter ** 2 - onward) / (diameter ** 2 + onward);
  return within(label, '', reflection(plain('joint', type), diameter, beyond), expected, 0.005);
}

function ringingAtProbe(model: Model): Ringing {
  const { time, pressure } = runRig(model).probes.probe;
  return ringing(time, pressure, AIR.pressure);
}

/** The open air, unless it names another type. */
type Mouth = Partial<AmbientSpec> | Omit<VolumeSpec, 'id'>;

function shutPipe(
  length: number,
  diameter: number,
  cells: number,
  mouth: Mouth,
  more: Partial<PipeSpec> = {},
): Ringing {
  const initial = soundWave(cells, (x) => PULSE * Math.cos(0.5 * Math.PI * x));
  return ringingAtProbe(
    rig(length / cells, (80 * length) / SOUND_SPEED, {
      nodes: [plain('wall', 'closed'), { id: 'air', type: 'ambient', ...mouth } as NodeSpec],
      pipes: [pipe('wall', 'air', length, diameter, { initial, ...more })],
      probes: [{ id: 'probe', pipe: 'wall-air', at: 0 }],
    }),
  );
}

/** The lowest root of kL·tan(kL) = AL/V, in hertz. */
export function helmholtzFrequency(area: number, length: number, volume: number, soundSpeed: number): number {
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-12) {
    const middle = 0.5 * (low + high);
    if (middle * Math.tan(middle) < (area * length) / volume) low = middle;
    else high = middle;
  }
  return (low * soundSpeed) / (2 * Math.PI * length);
}

function helmholtz(label: string, endCorrection: AmbientSpec['endCorrection'], radii: number): Check {
  const [length, diameter, volume] = [0.1, 0.04, 0.002];
  const { frequency } = ringingAtProbe(
    rig(0.01, 0.06, {
      nodes: [
        { id: 'bottle', type: 'volume', volume, pressure: AIR.pressure + PULSE },
        { id: 'air', type: 'ambient', endCorrection },
      ],
      pipes: [pipe('bottle', 'air', length, diameter, { initial: soundWave(10, (x) => PULSE * (1 - x)) })],
      probes: [{ id: 'probe', node: 'bottle' }],
    }),
  );
  const expected = helmholtzFrequency(circleArea(diameter), length + (radii * diameter) / 2, volume, SOUND_SPEED);
  return withinPercent(label, 'Hz', frequency, expected, 0.2);
}

/** A closed double cone, as in an expansion chamber. */
function chamber(duration: number, height: number, cells = 100): Model {
  const diameter: PipeSpec['diameter'] = [
    [0, 0.03],
    [0.4, 0.12],
    [0.6, 0.12],
    [1, 0.02],
  ];
  return rig(1 / cells, duration, {
    nodes: [plain('a', 'closed'), plain('b', 'closed')],
    pipes: [pipe('a', 'b', 1, diameter, { initial: soundWave(cells, bell(height, 0.5, 0.2)) })],
  });
}

function acousticEnergy(model: Model): number {
  const simulation = new Simulation(model);
  runToDuration(simulation);
  const { pressure, velocity, volume } = simulation.mesh;
  return volume.reduce(
    (sum, size, i) =>
      size > 0
        ? sum + size * ((pressure[i] - AIR.pressure) ** 2 / (AIR.gamma * AIR.pressure) + DENSITY * velocity[i] ** 2)
        : sum,
    0,
  );
}

/** The mean error of a weak pulse after it has run to a wall and back, so that the end counts too. */
function smoothWaveError(cells: number): number {
  const shape = bell(0.01, 0.5, 0.1);
  const { x, pressure } = runRig(
    rig(1 / cells, 1 / SOUND_SPEED, {
      nodes: [plain('a', 'closed'), plain('b', 'closed')],
      pipes: [pipe('a', 'b', 1, 0.05, { initial: soundWave(cells, shape, 1) })],
    }),
  ).pipes['a-b'];
  return mean(x.map((at, k) => Math.abs(pressure[k] - AIR.pressure - shape(at))));
}

/** The bore of the TCC-III's exhaust runner, and the length that rings at its frequency. */
const RUNNER = { diameter: 0.0254, length: SOUND_SPEED / (4 * TCC3.ringing.frequency), cells: 34 };

function wallDampingChecks(): Check[] {
  const { diameter, length, cells } = RUNNER;
  const kinematicViscosity = VISCOSITY / DENSITY;
  const omega = 2 * Math.PI * TCC3.ringing.frequency;
  const kirchhoff =
    (Math.sqrt((omega * kinematicViscosity) / 2) / (diameter / 2)) * (1 + (AIR.gamma - 1) / Math.sqrt(PRANDTL));
  // The lab adds steady laminar friction, which slows the gas at 32ν/D² and so a standing wave at half that rate.
  const laminar = (16 * kinematicViscosity) / diameter ** 2;
  const { decay } = shutPipe(length, diameter, cells, {}, { roughness: 0 });
  return [
    withinPercent('Decay, against Kirchhoff’s alone', 's⁻¹', decay, kirchhoff, 5),
    withinPercent('Decay, against Kirchhoff’s plus steady laminar friction', 's⁻¹', decay, kirchhoff + laminar, 1),
    between(
      'Decay with no wall loss, which is the scheme’s own',
      's⁻¹',
      shutPipe(length, diameter, cells, {}).decay,
      0,
      0.15,
    ),
  ];
}

export const ACOUSTIC_CASES: ReferenceCase[] = [
  {
    id: 'reflections',
    kind: 'exact',
    title: 'Reflection of a weak pulse',
    source: SOURCE,
    run: () => [
      within('Closed end', '', reflection(plain('joint', 'closed'), 0.04, []), 1, 0.005),
      within('Open end', '', reflection(plain('joint', 'ambient'), 0.04, []), -1, 0.005),
      within('Anechoic end', '', reflection(plain('joint', 'anechoic'), 0.04, []), 0, 1e-4),
      areaChange('Step, 40 to 70 mm', 'orifice', 0.04, [0.07]),
      areaChange('Step, 40 to 20 mm', 'orifice', 0.04, [0.02]),
      areaChange('Three equal pipes', 'junction', 0.04, [0.04, 0.04]),
      areaChange('4-1 collector', 'junction', 0.04, [0.04, 0.04, 0.04, 0.06]),
    ],
  },
  {
    id: 'resonances',
    kind: 'exact',
    title: 'Quarter-wave and Helmholtz frequencies',
    source: `${SOURCE}; end corrections of Levine and Schwinger, and Rayleigh`,
    run: () => {
      const quarterWave = (label: string, mouth: Mouth, radii: number): Check =>
        withinPercent(
          label,
          'Hz',
          shutPipe(0.3, 0.05, 20, mouth).frequency,
          SOUND_SPEED / (4 * (0.3 + radii * 0.025)),
          0.2,
        );
      return [
        quarterWave('Closed-open pipe', {}, 0),
        quarterWave('Closed-open pipe, unflanged', { endCorrection: 'unflanged' }, 0.6133),
        quarterWave('Closed-open pipe, flanged', { endCorrection: 'flanged' }, 0.8216),
        quarterWave('Shut runner on a large plenum', { type: 'volume', volume: 1 }, 0),
        quarterWave(
          'Shut runner on a large plenum, flanged',
          { type: 'volume', volume: 1, endCorrection: 'flanged' },
          0.8216,
        ),
        helmholtz('Helmholtz resonator', undefined, 0),
        helmholtz('Helmholtz resonator, flanged', 'flanged', 0.8216),
      ];
    },
  },
  {
    id: 'damping',
    kind: 'exact',
    title: 'Wall damping of a shut 25.4 mm pipe that rings at 255 Hz',
    source: 'Kirchhoff’s boundary-layer loss, √(ων/2)/r · (1 + (γ − 1)/√Pr)',
    run: wallDampingChecks,
  },
  {
    id: 'radiation',
    kind: 'exact',
    title: 'Sound lost from an unflanged mouth',
    source: 'Levine and Schwinger',
    run: () => {
      // The quarter-wave mode of this stubby pipe has ka = 0.2, and reflects once in each 2(L + δ)/c.
      const radius = 0.04;
      const acousticLength = (Math.PI * radius) / (2 * 0.2);
      const { decay } = shutPipe(acousticLength - 0.6133 * radius, 2 * radius, 40, { endCorrection: 'unflanged' });
      return [within('|R| at ka = 0.2', '', Math.exp((-decay * 2 * acousticLength) / SOUND_SPEED), 0.981, 0.001)];
    },
  },
  {
    id: 'tapers',
    kind: 'exact',
    title: 'Tapers make no sound of their own',
    source: 'Conservation of acoustic energy',
    run: () => {
      const { velocity } = runRig(chamber(0.1, 0)).pipes['a-b'];
      const kept = (cells: number): number =>
        acousticEnergy(chamber(0.3, PULSE, cells)) / acousticEnergy(chamber(1e-7, PULSE, cells));
      return [
        atMost('Fastest gas in a still taper', 'm/s', Math.max(...velocity.map(Math.abs)), 1e-9),
        between('Share of acoustic energy left after 100 crossings, on 100 cells', '', kept(100), 0.98, 1),
        between('The same on 10 cells', '', kept(10), 0.6, 1),
      ];
    },
  },
  {
    id: 'order',
    kind: 'exact',
    title: 'Order of accuracy on a smooth wave, with a reflection',
    source: SOURCE,
    run: () => [within('From 200 to 400 cells', '', Math.log2(smoothWaveError(200) / smoothWaveError(400)), 2, 0.2)],
  },
];
