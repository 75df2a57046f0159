import { AIR, bell, DENSITY, pipe, plain, rig, SOUND_SPEED, soundWave } from '../../model/rigs';
import type { AmbientSpec, Model, NodeSpec, PipeSpec } from '../../model/types';
import { circleArea } from '../../solver/pipe/geometry';
import { Simulation } from '../../solver/simulation';
import { runRig } from '../run/runModel';
import { runToDuration } from '../run/driver';
import { mean, ringing, type Ringing } from '../signal';
import { type Check, type ReferenceCase, within, withinPercent } from './check';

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
  return within(label, '', reflection(plain('joint', type), diameter, beyond), expected, 0.01);
}

function ringingAtProbe(model: Model): Ringing {
  const { time, pressure } = runRig(model).probes.probe;
  return ringing(time, pressure, AIR.pressure);
}

function shutPipe(
  length: number,
  diameter: number,
  cells: number,
  mouth: Partial<AmbientSpec>,
  more: Partial<PipeSpec> = {},
): Ringing {
  const initial = soundWave(cells, (x) => PULSE * Math.cos(0.5 * Math.PI * x));
  return ringingAtProbe(
    rig(length / cells, (80 * length) / SOUND_SPEED, {
      nodes: [plain('wall', 'closed'), { id: 'air', type: 'ambient', ...mouth }],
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
  return withinPercent(label, 'Hz', frequency, expected, 1);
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

export const ACOUSTIC_CASES: ReferenceCase[] = [
  {
    id: 'reflections',
    title: 'Reflection of a weak pulse',
    source: SOURCE,
    run: () => [
      within('Closed end', '', reflection(plain('joint', 'closed'), 0.04, []), 1, 0.01),
      within('Open end', '', reflection(plain('joint', 'ambient'), 0.04, []), -1, 0.01),
      within('Anechoic end', '', reflection(plain('joint', 'anechoic'), 0.04, []), 0, 0.01),
      areaChange('Step, 40 to 70 mm', 'orifice', 0.04, [0.07]),
      areaChange('Step, 40 to 20 mm', 'orifice', 0.04, [0.02]),
      areaChange('Three equal pipes', 'junction', 0.04, [0.04, 0.04]),
      areaChange('4-1 collector', 'junction', 0.04, [0.04, 0.04, 0.04, 0.06]),
    ],
  },
  {
    id: 'resonances',
    title: 'Quarter-wave and Helmholtz frequencies',
    source: `${SOURCE}; end corrections of Levine and Schwinger, and Rayleigh`,
    run: () => {
      const quarterWave = (label: string, mouth: Partial<AmbientSpec>, radii: number): Check =>
        withinPercent(
          label,
          'Hz',
          shutPipe(0.3, 0.05, 20, mouth).frequency,
          SOUND_SPEED / (4 * (0.3 + radii * 0.025)),
          1,
        );
      return [
        quarterWave('Closed-open pipe', {}, 0),
        quarterWave('The same, unflanged', { endCorrection: 'unflanged' }, 0.6133),
        quarterWave('The same, flanged', { endCorrection: 'flanged' }, 0.8216),
        helmholtz('Helmholtz resonator', undefined, 0),
        helmholtz('The same, flanged', 'flanged', 0.8216),
      ];
    },
  },
  {
    id: 'damping',
    title: 'Damping of a shut 25.4 mm pipe that rings at 255 Hz',
    source: 'Kirchhoff’s wall loss; the TCC-III exhaust (Schiffmann and others) measures 17 to 23 s⁻¹',
    run: () => {
      const length = SOUND_SPEED / (4 * 255);
      const { decay } = shutPipe(
        length - 0.6133 * 0.0127,
        0.0254,
        34,
        { endCorrection: 'unflanged' },
        { roughness: 0 },
      );
      return [
        within('Walls and mouth, 13 to 25', 's⁻¹', decay, 19, 6),
        withinPercent('Walls alone', 's⁻¹', shutPipe(length, 0.0254, 34, {}, { roughness: 0 }).decay, 13.5, 10),
        within('No losses: the scheme’s own', 's⁻¹', shutPipe(length, 0.0254, 34, {}).decay, 0, 0.5),
      ];
    },
  },
  {
    id: 'radiation',
    title: 'Sound lost from an unflanged mouth',
    source: 'Levine and Schwinger',
    run: () => {
      // The quarter-wave mode of this stubby pipe has ka = 0.2, and reflects once in each 2(L + δ)/c.
      const radius = 0.04;
      const acousticLength = (Math.PI * radius) / (2 * 0.2);
      const { decay } = shutPipe(acousticLength - 0.6133 * radius, 2 * radius, 40, { endCorrection: 'unflanged' });
      return [within('|R| at ka = 0.2', '', Math.exp((-decay * 2 * acousticLength) / SOUND_SPEED), 0.981, 0.002)];
    },
  },
  {
    id: 'tapers',
    title: 'Tapers make no sound of their own',
    source: 'Conservation of acoustic energy',
    run: () => {
      const { velocity } = runRig(chamber(0.1, 0)).pipes['a-b'];
      const kept = (cells: number): number =>
        acousticEnergy(chamber(0.3, PULSE, cells)) / acousticEnergy(chamber(1e-7, PULSE, cells));
      return [
        within('Fastest gas in a still taper', 'm/s', Math.max(...velocity.map(Math.abs)), 0, 1e-9),
        within('Acoustic energy after 100 crossings, 0.9 to 1', '', kept(100), 0.95, 0.05),
        within('The same on ten cells, 0 to 1', '', kept(10), 0.5, 0.5),
      ];
    },
  },
  {
    id: 'order',
    title: 'Order of accuracy on a smooth wave, with a reflection',
    source: SOURCE,
    run: () => [within('From 200 to 400 cells', '', Math.log2(smoothWaveError(200) / smoothWaveError(400)), 2, 0.2)],
  },
];
