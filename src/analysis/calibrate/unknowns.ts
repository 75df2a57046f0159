/** The inputs that an engine's owner seldom knows: where a document holds each, and how far it may be from the truth. */
import { rawValueAt } from '../../model/edit';
import { pipesOnValves } from '../../model/editing/pipes';
import { leavesOf } from '../../model/editing/values';
import { FITTED, type FittedConstant } from '../../model/fitted';
import { isUsualCd } from '../../model/form/usualPhysics';
import { pipeSides } from '../../model/path';
import type { Path } from '../../model/result';
import type { Curve, Model, ModelDocument, PipeSpec, Value, ValveSide } from '../../model/types';
import type { Dimension } from '../../model/units';
import { ASSUMED_DRIVELINE_EFFICIENCY } from '../measured/atCrank';
import { intakeTracts } from '../sweep/intakeTract';

/** One number of a document. */
export interface Site {
  path: Path;
  /** What it is if the document leaves it out. Without this, a number that is left out is no site. */
  fallback?: number;
  /** Its part in the input's value, which is otherwise the mean of the sites. */
  weight?: number;
}

export interface Subject {
  document: ModelDocument;
  model: Model;
}

export interface Unknown {
  label: string;
  dimension: Dimension;
  /** A fit multiplies an input's numbers by one factor, unless it adds one offset to them. */
  isOffset?: boolean;
  /** The standard deviation before a fit, of the factor's logarithm or of the offset. They are assumed, not measured. */
  deviation: number;
  /** The physical range. A start beyond it widens it. */
  range(start: number): [number, number];
  /** Its effect changes slowly with speed, so its slopes at a few speeds serve for the rest. */
  isSmooth?: boolean;
  sites(subject: Subject): Site[];
  /** Whether the document's figures look measured, which halves the deviation. */
  isMeasured?(subject: Subject): boolean;
  /** What to check when it runs into a limit. */
  check: string;
}

const times =
  (low: number, high: number): Unknown['range'] =>
  (start) => [low * start, high * start];
const between =
  ({ min, max }: Pick<FittedConstant, 'min' | 'max'>): Unknown['range'] =>
  () => [min, max];

/** For a field whose group the document has. */
function inGroup({ document }: Subject, group: Path, field: string, fallback?: number): Site[] {
  return rawValueAt(document, group) === undefined ? [] : [{ path: [...group, field], fallback }];
}

function cdSites({ document }: Subject, ports: string[]): Site[] {
  const paths = ports.flatMap((port) => ['cd', 'cdReverse'].map((field) => ['engine', port, field]));
  return paths.flatMap((path) => leavesOf(rawValueAt(document, path) as Curve<Value> | undefined, path));
}

function portFlow(side: ValveSide, label: string, ports: string[]): Unknown {
  return {
    label,
    dimension: 'ratio',
    deviation: 0.08,
    range: times(FITTED.portFlow.min, FITTED.portFlow.max),
    sites: (subject) => cdSites(subject, ports),
    isMeasured({ model: { engine } }): boolean {
      const { cd } = engine![side];
      return Array.isArray(cd) && !isUsualCd(cd, side);
    },
    check: `the size, lift and timing of the ${side} valves or ports`,
  };
}

/** The pipes whose waves tune the engine: a four-stroke's runners, or a two-stroke's first exhaust pipes. */
function tunedPipes({ model }: Subject): number[] {
  if (model.engine?.strokes === 4) return [...new Set(intakeTracts(model).flat())];
  return pipesOnValves(model, 'exhaust').map(({ index }) => index);
}

function pipesOn({ model }: Subject, side: ValveSide): number[] {
  const sides = pipeSides(model);
  return model.pipes.flatMap(({ id }, index) => (sides[id] === side ? [index] : []));
}

/** Between the plenum and the cylinder. */
function chargePipes(subject: Subject): number[] {
  return subject.model.engine?.strokes === 4 ? tunedPipes(subject) : pipesOn(subject, 'intake');
}

function onPipes(pipes: number[], field: keyof PipeSpec, fallback?: number): Site[] {
  return pipes.map((index) => ({ path: ['pipes', index, field], fallback }));
}

function heatSites(subject: Subject, pipes: number[], side: ValveSide): Site[] {
  const heated = pipes.filter((index) => subject.model.pipes[index].wallTemperature !== undefined);
  return [...onPipes(heated, 'heatMultiplier', 1), ...inGroup(subject, ['engine', side, 'port'], 'heatMultiplier', 1)];
}

function ratedParts(subject: Subject, side: ValveSide): Site[] {
  const { nodes, pipes } = subject.model;
  const joined = pipesOn(subject, side).flatMap((index) => [pipes[index].from, pipes[index].to]);
  return nodes.flatMap((node, index) =>
    'pressureDrop' in node && joined.includes(node.id) ? [{ path: ['nodes', index, 'pressureDrop'] }] : [],
  );
}

const isTwoStroke = ({ model }: Subject): boolean => model.engine?.strokes === 2;
const hasPartsFriction = ({ model }: Subject): boolean => 'valveTrain' in (model.engine?.friction ?? {});

/** They sum Chen and Flynn's terms to the friction at a peak of 60 bar and a mean piston speed of 10 m/s. */
const CHEN_FLYNN_WEIGHTS = { constant: 1, peakPressure: 6e6, speed: 10, speedSquared: 100 };
const LEVEL_CHECK = 'the compression ratio, the mixture, and whether the run is at the wheels';

export const UNKNOWNS = {
  intakeFlow: portFlow('intake', 'Intake flow, mean Cd', ['intake', 'transfer', 'reed']),
  exhaustFlow: portFlow('exhaust', 'Exhaust flow, mean Cd', ['exhaust']),
  runnerRoughness: {
    label: 'Runner roughness',
    dimension: 'roughness',
    deviation: 0.6,
    range: between(FITTED.runnerRoughness),
    sites: (subject) => [
      ...onPipes(chargePipes(subject), 'roughness'),
      ...inGroup(subject, ['engine', 'intake', 'port'], 'roughness'),
    ],
    check: 'the runners’ diameter, and any bends or steps in them',
  },
  inletLoss: {
    label: 'Inlet parts’ rated drop',
    dimension: 'pressure',
    deviation: 0.5,
    range: times(0.25, 4),
    isSmooth: true,
    sites: (subject) => ratedParts(subject, 'intake'),
    check: 'the filter, the carburettor or throttle, and any restrictor',
  },
  backPressure: {
    label: 'Exhaust parts’ rated drop',
    dimension: 'pressure',
    deviation: 0.3,
    range: times(0.4, 2.5),
    isSmooth: true,
    sites: (subject) => ratedParts(subject, 'exhaust'),
    check: 'the catalyst and the silencer',
  },
  intakeHeating: {
    label: 'Intake heating',
    dimension: 'ratio',
    deviation: 0.3,
    range: between(FITTED.intakeHeating),
    isSmooth: true,
    sites: (subject) => heatSites(subject, chargePipes(subject), 'intake'),
    check: 'the air’s temperature and pressure, and the run’s correction',
  },
  exhaustCooling: {
    label: 'Exhaust cooling',
    dimension: 'ratio',
    deviation: 0.3,
    range: between(FITTED.exhaustCooling),
    sites: (subject) => (isTwoStroke(subject) ? heatSites(subject, pipesOn(subject, 'exhaust'), 'exhaust') : []),
    check: 'the expansion chamber’s lengths',
  },
  shortCircuit: {
    label: 'Short-circuit share',
    dimension: 'percent',
    deviation: 0.5,
    range: between({ min: 0.01, max: 0.3 }),
    isSmooth: true,
    sites: (subject) => inGroup(subject, ['engine', 'scavenging'], 'shortCircuit'),
    check: 'the scavenging’s displacement share',
  },
  heatLoss: {
    label: 'Cylinder heat loss',
    dimension: 'ratio',
    deviation: 0.25,
    range: between(FITTED.cylinderHeatLoss),
    isSmooth: true,
    sites: (subject) => inGroup(subject, ['engine', 'heatTransfer'], 'multiplier', 1),
    check: LEVEL_CHECK,
  },
  friction: {
    label: 'Friction',
    dimension: 'ratio',
    deviation: 0.2,
    range: between(FITTED.friction),
    isSmooth: true,
    sites: (subject) => (hasPartsFriction(subject) ? inGroup(subject, ['engine', 'friction'], 'multiplier', 1) : []),
    check: LEVEL_CHECK,
  },
  frictionPressure: {
    label: 'Friction at 10 m/s',
    dimension: 'meanEffectivePressure',
    deviation: 0.25,
    range: times(0.6, 1.7),
    isSmooth: true,
    sites: () =>
      Object.entries(CHEN_FLYNN_WEIGHTS).map(([term, weight]) => ({ path: ['engine', 'friction', term], weight })),
    check: LEVEL_CHECK,
  },
  burnDuration: {
    label: 'Burn duration',
    dimension: 'angle',
    deviation: 0.15,
    range: between(FITTED.burnDuration),
    isSmooth: true,
    sites: (subject) => inGroup(subject, ['engine', 'combustion'], 'duration'),
    check: 'the spark timing',
  },
  camTiming: {
    label: 'Intake cam, later by',
    dimension: 'angle',
    isOffset: true,
    deviation: 3,
    range: between({ min: -8, max: 8 }),
    sites: (subject) => (isTwoStroke(subject) ? [] : inGroup(subject, ['engine', 'intake'], 'timingError', 0)),
    check: 'the cam card, and the lift at which it was checked',
  },
  effectiveLength: {
    label: 'Effective tuned length',
    dimension: 'percent',
    deviation: 0.03,
    range: between({ min: 0.92, max: 1.08 }),
    sites: (subject) => onPipes(tunedPipes(subject), 'lengthFactor', 1),
    check: 'the tuned pipes’ length, which includes the port',
  },
  driveline: {
    label: 'Driveline efficiency',
    dimension: 'percent',
    deviation: 0.04,
    range: between({ min: 0.75, max: 0.96 }),
    sites: ({ document }) =>
      (document.measurements?.runs ?? []).flatMap(({ measuredAt }, index) =>
        measuredAt === 'wheel'
          ? [{ path: ['measurements', 'runs', index, 'drivelineEfficiency'], fallback: ASSUMED_DRIVELINE_EFFICIENCY }]
          : [],
      ),
    check: 'whether the run is really at the wheels',
  },
} satisfies Record<string, Unknown>;

export type UnknownName = keyof typeof UNKNOWNS;

export function findUnknown(name: string): Unknown | undefined {
  return Object.hasOwn(UNKNOWNS, name) ? UNKNOWNS[name as UnknownName] : undefined;
}
