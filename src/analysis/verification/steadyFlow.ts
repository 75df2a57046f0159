import { circleArea } from '../../model/circle';
import { AIR, DENSITY, pipe, rig } from '../../model/rigs';
import type { AmbientSpec, Model, NodeSpec, PipeSpec } from '../../model/types';
import { runRig } from '../run/runModel';
import { type Check, within, withinPercent } from './check';
import { PRANDTL, VISCOSITY } from './measurements';
import type { ReferenceCase } from './referenceCase';

const DIAMETER = 0.04;

interface Bench {
  /** Pa below the inlet. */
  drop: number;
  inlet?: Partial<AmbientSpec>;
  joint?: NodeSpec;
  duct?: Partial<PipeSpec>;
  second?: Partial<PipeSpec>;
  duration?: number;
  cellSize?: number;
  pipeFlow?: Model['pipeFlow'];
}

interface Outflow {
  massFlow: number;
  velocity: number;
  temperature: number;
}

/** Draws still air through one pipe, or two and a joint, until the flow is steady. */
export function flowBench({
  drop,
  inlet,
  joint,
  duct,
  second,
  pipeFlow,
  duration = 0.6,
  cellSize = 0.05,
}: Bench): Outflow {
  const outlet: NodeSpec = { id: 'out', type: 'ambient', pressure: AIR.pressure - drop };
  const pipes = joint
    ? [pipe('in', joint.id, 0.15, DIAMETER, duct), pipe(joint.id, 'out', 0.15, DIAMETER, second)]
    : [pipe('in', 'out', 0.3, DIAMETER, duct)];
  const {
    massFlow = [],
    velocity = [],
    temperature,
  } = runRig(
    rig(cellSize, duration, {
      nodes: [{ id: 'in', type: 'ambient', ...inlet }, outlet, ...(joint ? [joint] : [])],
      pipes,
      pipeFlow,
      probes: [{ id: 'exit', pipe: pipes[pipes.length - 1].id, at: 1 }],
    }),
  ).probes.exit;
  const last = temperature.length - 1;
  return { massFlow: massFlow[last], velocity: velocity[last], temperature: temperature[last] };
}

/** In dynamic heads at the exit, beyond the one that the jet carries away. */
function lossCoefficient(bench: Omit<Bench, 'drop'>): number {
  const drop = 50;
  return drop / (0.5 * DENSITY * flowBench({ drop, duration: 1, ...bench }).velocity ** 2) - 1;
}

function chokedFlow(label: string, bench: Omit<Bench, 'drop'>): Check {
  const { gamma, R, pressure, temperature } = AIR;
  const flux = pressure * Math.sqrt(gamma / (R * temperature)) * (2 / (gamma + 1)) ** ((gamma + 1) / (2 * (gamma - 1)));
  const { massFlow } = flowBench({ drop: 55_000, duration: 0.1, ...bench });
  return withinPercent(label, 'g/s', 1e3 * massFlow, 1e3 * flux * circleArea(0.02), 0.5);
}

/** Colebrook's implicit formula, which Haaland's approximates to 1.5 %. */
export function colebrook(reynolds: number, relativeRoughness: number): number {
  let root = 7;
  for (let pass = 0; pass < 30; pass++) root = -2 * Math.log10(relativeRoughness / 3.7 + (2.51 * root) / reynolds);
  return 1 / (root * root);
}

function wallChecks(): Check[] {
  const [length, drop, roughness] = [2, 1000, 1e-4];
  const rough = flowBench({ drop, duct: { length, roughness }, duration: 1 });
  const massFlux = rough.massFlow / circleArea(DIAMETER);
  const factor = colebrook((massFlux * DIAMETER) / VISCOSITY, roughness / DIAMETER);
  const measuredFactor = ((drop / (0.5 * massFlux * rough.velocity) - 1) * DIAMETER) / length;

  const warmed = flowBench({ drop, duct: { length, roughness, wallTemperature: 320 }, duration: 1 });
  const transferUnits = ((factor / 2) * PRANDTL ** (-2 / 3) * length) / DIAMETER;
  return [
    withinPercent('Turbulent friction factor', '', measuredFactor, factor, 3),
    withinPercent(
      'Warming along a hot wall',
      'K',
      warmed.temperature - rough.temperature,
      20 * (1 - Math.exp(-transferUnits)),
      3,
    ),
  ];
}

function laminarCheck(): Check {
  const [length, diameter, drop] = [2, 0.003, 20];
  const { velocity } = flowBench({ drop, duct: { length, diameter, roughness: 0 } });
  return withinPercent('Mean velocity', 'm/s', velocity, (drop * diameter ** 2) / (32 * VISCOSITY * length), 0.5);
}

export const STEADY_CASES: ReferenceCase[] = [
  {
    id: 'choking',
    kind: 'exact',
    title: 'Choked flow through a 20 mm throat',
    source: 'Isentropic nozzle flow',
    run: () => [
      chokedFlow('Restrictor', { joint: { id: 'joint', type: 'restrictor', diameter: 0.02 } }),
      chokedFlow('Orifice plate', { joint: { id: 'joint', type: 'orifice', diameter: 0.02 } }),
      chokedFlow('Venturi as a tapered pipe, on 2 mm cells', {
        duct: {
          length: 0.228,
          diameter: [
            [0, 0.036],
            [0.25, 0.02],
            [0.294, 0.02],
            [1, 0.038],
          ],
        },
        cellSize: 0.002,
        duration: 0.03,
      }),
    ],
  },
  {
    id: 'losses',
    kind: 'exact',
    title: 'Loss coefficients in slow steady flow',
    source: 'Bernoulli’s equation and the Borda-Carnot momentum balance',
    run: () => [
      within('Bellmouth', '', lossCoefficient({}), 0, 0.01),
      within(
        'A cone of two cells',
        '',
        lossCoefficient({
          duct: {
            length: 0.1,
            diameter: [
              [0, 0.05],
              [1, 0.036],
            ],
          },
        }),
        0,
        0.01,
      ),
      within('Projecting entry', '', lossCoefficient({ inlet: { entry: 'projecting' } }), 1, 0.01),
      withinPercent(
        'Step to twice the area',
        '',
        lossCoefficient({ joint: { id: 'joint', type: 'orifice' }, second: { diameter: DIAMETER * Math.SQRT2 } }),
        1,
        1,
      ),
      withinPercent(
        'Plate open by a quarter',
        '',
        lossCoefficient({ joint: { id: 'joint', type: 'orifice', diameter: 0.02 } }),
        9,
        1,
      ),
    ],
  },
  {
    id: 'laminar',
    kind: 'exact',
    title: 'Laminar flow in a 3 mm pipe',
    source: 'Hagen and Poiseuille',
    run: () => [laminarCheck()],
  },
  {
    id: 'handbook-losses',
    kind: 'rule',
    title: 'Loss coefficients that the lab is given, read back from a steady flow',
    source: 'Idelchik’s sharp and rounded entries; Weisbach’s bend; the restrictor’s own recovery',
    run: () => [
      within('Sharp entry', '', lossCoefficient({ inlet: { entry: 'sharp' } }), 0.5, 0.01),
      within('Rounded entry', '', lossCoefficient({ inlet: { entry: 'rounded' } }), 0.2, 0.01),
      within(
        'Into a plenum, and out over a rounded lip',
        '',
        lossCoefficient({
          joint: { id: 'joint', type: 'volume', volume: 0.002, entry: 'rounded', endCorrection: 'flanged' },
        }),
        1.2,
        0.01,
      ),
      within(
        'Right-angle bend, radius one diameter',
        '',
        lossCoefficient({ duct: { bends: [{ at: 0.5, angle: 90, radius: DIAMETER }] } }),
        0.294,
        0.01,
      ),
      withinPercent(
        'Venturi that wins back 80 %',
        '',
        lossCoefficient({ joint: { id: 'joint', type: 'restrictor', diameter: 0.02, recovery: 0.8 } }),
        1.8,
        1,
      ),
    ],
  },
  {
    id: 'walls',
    kind: 'rule',
    title: 'Turbulent wall friction and heat transfer',
    source: 'Colebrook’s and Colburn’s correlations',
    run: wallChecks,
  },
];
