/**
 * The form's numbers, in the order in which they depend on each other. Each one's range and assumed value follow from
 * those before it, so that whatever the form accepts is in proportion. The proportions are those of the examples.
 */
import { rounded } from '../arithmetic';
import type { Dimension } from '../dimensions';
import { LIMITS } from '../limits';
import { PROFILES } from '../lobe';
import type { ValveSide } from '../types';
import { sweptVolume, times, type Filled, type NumberKey } from './answers';
import { banksOf } from './firing';
import { TWO_STROKE_QUESTIONS } from './twoStrokeQuestions';

export type Range = [min: number, max: number];

export interface Question {
  key: NumberKey;
  label: string;
  help?: string;
  dimension: Dimension;
  /** These three may read the choices, and the numbers of earlier questions. */
  range(known: Filled): Range;
  assume(known: Filled): number;
  applies?(known: Filled): boolean;
}

/** Mean piston speeds, m/s. */
const USUAL_PISTON_SPEED = 15;
const HIGHEST_PISTON_SPEED = 28;
/** Seat to seat, in crank degrees. */
const USUAL_LOBE = 280;
const WIDEST_LOBE = 400;
const CENTRELINES: Range = [80, 140];
/** Mean air speeds, m/s, at which a throttle hardly restricts and a restrictor is close to choking. */
const THROTTLE_SPEED = 32;
const CHOKING_SPEED = 180;
const FORMULA_STUDENT = { restrictor: 0.02, volumes: [240e-6, 710e-6] };
/** Valve diameter over bore, for one, two and three valves. */
const VALVE_SHARES = {
  intake: { usual: [0.48, 0.385, 0.3], most: [0.58, 0.46, 0.38] },
  exhaust: { usual: [0.4, 0.325, 0.26], most: [0.52, 0.42, 0.34] },
};

function between(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** One opening with the area of a cylinder's valves together. */
function portDiameter(known: Filled, side: ValveSide): number {
  return known[`${side}Diameter`] * Math.sqrt(known[`${side}Count`]);
}

/** The opening through which the engine's air would pass at this mean speed. */
function diameterForSpeed(known: Filled, speed: number): number {
  return Math.sqrt((4 * sweptVolume(known) * known.rpm) / (120 * Math.PI * speed));
}

function usualThrottle(known: Filled): number {
  if (known.intakeLayout === 'restrictor') return 1.6 * known.restrictorDiameter;
  return Math.max(diameterForSpeed(known, THROTTLE_SPEED), 1.1 * known.runnerDiameter);
}

function usualPlenum(known: Filled): number {
  return sweptVolume(known) * Math.max(known.intakeLayout === 'restrictor' ? 3 : 1.3, 4 / known.cylinders);
}

function largestBank({ cylinders, banks }: Filled): number {
  return banksOf(cylinders, banks)[0].length;
}

/** A pair of cylinders shares one collector, even if they are a V-twin's two banks. */
export function hasCollector(known: Filled): boolean {
  return known.exhaustLayout !== 'separate' && known.cylinders > 1;
}

export function hasSecondaries(known: Filled): boolean {
  return known.exhaustLayout === '4-2-1' && largestBank(known) >= 4;
}

function tunedExhaustLength({ rpm }: Filled): number {
  return between(4500 / rpm, 0.4, 1.1);
}

function valveQuestions(side: ValveSide, name: string): Question[] {
  const isIntake = side === 'intake';
  const shares = VALVE_SHARES[side];
  /** The share of the lobe that lies above the checking lift. */
  const quoted = (known: Filled): number =>
    known.checkingLift > 0 ? 1 - PROFILES.cam.position(known.checkingLift / known[`${side}Lift`]) : 1;
  const longest = (known: Filled): number => Math.floor(Math.min(340, WIDEST_LOBE * quoted(known)));
  const usualDuration = (known: Filled): number => 2 * Math.round((USUAL_LOBE * quoted(known)) / 2);
  /** From TDC to the nose, and from the dead centre before the lobe's stroke to the nose. */
  const [centreline, noseAfterStart] = isIntake ? [108, 108] : [110, 70];
  const byEvents = ({ camCard }: Filled): boolean => camCard === 'events';
  return [
    {
      key: `${side}Count`,
      label: `${name} valves per cylinder`,
      dimension: 'count',
      range: () => [1, 3],
      assume: (known) => (isIntake ? 2 : Math.min(2, known.intakeCount)),
    },
    {
      key: `${side}Diameter`,
      label: `${name} valve diameter`,
      dimension: 'length',
      range: (known) => times(known.bore, 0.2, shares.most[known[`${side}Count`] - 1]),
      assume: (known) => known.bore * shares.usual[known[`${side}Count`] - 1],
    },
    {
      key: `${side}Lift`,
      label: `${name} valve lift`,
      dimension: 'length',
      range: (known) => [
        rounded(Math.max(0.12 * known[`${side}Diameter`], 3 * known.checkingLift)),
        rounded(Math.max(0.55 * known[`${side}Diameter`], 4 * known.checkingLift)),
      ],
      assume: (known) => known[`${side}Diameter`] * (isIntake ? 0.28 : 0.31),
    },
    {
      key: `${side}Duration`,
      label: `${name} duration`,
      help: 'In crank degrees, at the checking lift.',
      dimension: 'angle',
      applies: (known) => !byEvents(known),
      range: (known) => [140, longest(known)],
      assume: usualDuration,
    },
    {
      key: `${side}Centreline`,
      label: `${name} centreline ${isIntake ? 'ATDC' : 'BTDC'}`,
      help: 'Crank degrees between overlap TDC and the nose.',
      dimension: 'angle',
      applies: ({ camCard }) => camCard === 'centreline' || (camCard === 'separation' && isIntake),
      range({ camCard, lobeSeparation }): Range {
        if (camCard !== 'separation') return CENTRELINES;
        // The exhaust's centreline follows, and must stay in range too.
        const [early, late] = CENTRELINES;
        return [Math.max(early, 2 * lobeSeparation - late), Math.min(late, 2 * lobeSeparation - early)];
      },
      assume: ({ camCard, lobeSeparation }) => (camCard === 'separation' ? lobeSeparation : centreline),
    },
    {
      key: `${side}Opens`,
      label: `${name} opens ${isIntake ? 'BTDC' : 'BBDC'}`,
      help: `At the checking lift; negative is after ${isIntake ? 'TDC' : 'BDC'}.`,
      dimension: 'angle',
      applies: byEvents,
      range: (known) => (isIntake ? [-70, longest(known) / 2 - 80] : [-30, longest(known) / 2 - 40]),
      assume: (known) => usualDuration(known) / 2 - noseAfterStart,
    },
    {
      key: `${side}Closes`,
      label: `${name} closes ${isIntake ? 'ABDC' : 'ATDC'}`,
      help: `At the checking lift; negative is before ${isIntake ? 'BDC' : 'TDC'}.`,
      dimension: 'angle',
      applies: byEvents,
      // The same durations and centrelines as the other way of quoting allows.
      range(known): Range {
        const opens = known[`${side}Opens`];
        const [early, late] = isIntake ? [-20, 100] : [-100, 20];
        return [Math.max(-40 - opens, opens + early), Math.min(longest(known) - 180 - opens, opens + late)];
      },
      assume: (known) => usualDuration(known) / 2 + noseAfterStart - 180,
    },
  ];
}

const CYLINDER_QUESTIONS: Question[] = [
  {
    key: 'cylinders',
    label: 'Cylinders',
    dimension: 'count',
    range: () => [1, LIMITS.cylinders],
    assume: () => 4,
  },
  {
    key: 'bore',
    label: 'Bore',
    dimension: 'length',
    range: () => [0.035, 0.16],
    assume: () => 0.086,
  },
  {
    key: 'stroke',
    label: 'Stroke',
    dimension: 'length',
    range: ({ bore }) => times(bore, 0.4, 1.7),
    assume: ({ bore }) => 0.9 * bore,
  },
  {
    key: 'rod',
    label: 'Rod length',
    help: 'Between centres.',
    dimension: 'length',
    range: ({ stroke }) => times(stroke, 1.3, 3),
    assume: ({ bore, stroke }) => stroke * between(1.65 * Math.sqrt(bore / stroke), 1.6, 2.4),
  },
  {
    key: 'compressionRatio',
    label: 'Compression ratio',
    dimension: 'ratio',
    range: () => [6, 16],
    assume: ({ cycle, silencer }) => (cycle === 'two' && silencer === 'chamber' ? 13 : 10.5),
  },
  {
    key: 'rpm',
    label: 'Speed to tune for',
    help: 'It runs at this speed, and assumed pipes suit it.',
    dimension: 'engineSpeed',
    range: ({ stroke }) => [1000, Math.min(20_000, rounded((30 * HIGHEST_PISTON_SPEED) / stroke, 2))],
    assume: ({ stroke }) => Math.min(12_000, 500 * Math.round((30 * USUAL_PISTON_SPEED) / stroke / 500)),
  },
];

const CHECKING_LIFT: Question = {
  key: 'checkingLift',
  label: 'Checking lift',
  help: 'The valve lift at which the cam card quotes its angles.',
  dimension: 'length',
  range: () => [0, 0.002],
  assume: () => 0.001,
};

const LOBE_SEPARATION: Question = {
  key: 'lobeSeparation',
  label: 'Lobe separation',
  help: 'In cam degrees: the mean of the two centrelines.',
  dimension: 'angle',
  applies: ({ camCard }) => camCard === 'separation',
  range: () => CENTRELINES,
  assume: () => 109,
};

const PIPE_QUESTIONS: Question[] = [
  {
    key: 'runnerLength',
    label: 'Runner length',
    help: 'From the mouth to the valve, port included.',
    dimension: 'length',
    range: () => [0.1, 1],
    assume: ({ rpm }) => rounded(between(2000 / rpm, 0.18, 0.6), 2),
  },
  {
    key: 'runnerDiameter',
    label: 'Runner diameter',
    help: 'Inside. If assumed, it widens towards the mouth.',
    dimension: 'length',
    range: (known) => times(portDiameter(known, 'intake'), 0.5, 1.6),
    assume: (known) => 0.88 * portDiameter(known, 'intake'),
  },
  {
    key: 'plenumVolume',
    label: 'Plenum volume',
    help: 'Between the throttle and the runners.',
    dimension: 'volume',
    applies: ({ intakeLayout }) => intakeLayout !== 'trumpets',
    range: (known) => times(usualPlenum(known), 0.25, 6),
    assume: (known) => rounded(usualPlenum(known), 2),
  },
  {
    key: 'restrictorDiameter',
    label: 'Restrictor diameter',
    help: 'At the throat, which follows the throttle.',
    dimension: 'length',
    applies: ({ intakeLayout }) => intakeLayout === 'restrictor',
    range(known): Range {
      const [least, most] = times(diameterForSpeed(known, CHOKING_SPEED), 0.5, 3);
      return [Math.max(0.008, least), Math.max(0.025, most)];
    },
    assume(known): number {
      const { restrictor, volumes } = FORMULA_STUDENT;
      const isFormulaStudent = sweptVolume(known) >= volumes[0] && sweptVolume(known) <= volumes[1];
      return isFormulaStudent ? restrictor : rounded(diameterForSpeed(known, CHOKING_SPEED), 2);
    },
  },
  {
    key: 'throttleDiameter',
    label: 'Throttle bore',
    help: 'Of one butterfly with the area of all.',
    dimension: 'length',
    applies: ({ intakeLayout }) => intakeLayout !== 'trumpets',
    range: (known) => times(usualThrottle(known), known.intakeLayout === 'restrictor' ? 0.7 : 0.4, 2),
    assume: (known) => rounded(usualThrottle(known), 2),
  },
  {
    key: 'headerLength',
    label: 'Header length',
    help: 'From the valve on, port included.',
    dimension: 'length',
    range: () => [0.15, 2],
    assume: (known) => rounded(tunedExhaustLength(known) * (hasSecondaries(known) ? 0.55 : 1), 2),
  },
  {
    key: 'headerDiameter',
    label: 'Header diameter',
    help: 'Inside.',
    dimension: 'length',
    range: (known) => times(portDiameter(known, 'exhaust'), 0.6, 1.7),
    assume: (known) => portDiameter(known, 'exhaust'),
  },
  {
    key: 'secondaryLength',
    label: 'Secondary length',
    help: 'From the first collectors to the last.',
    dimension: 'length',
    applies: hasSecondaries,
    range: () => [0.15, 1.5],
    assume: (known) => rounded(0.6 * tunedExhaustLength(known), 2),
  },
  {
    key: 'tailpipeLength',
    label: 'Tailpipe length',
    help: 'To the open air, or to a large silencer.',
    dimension: 'length',
    applies: hasCollector,
    range: () => [0.15, 3],
    assume: () => 0.7,
  },
];

function onlyFor(cycle: Filled['cycle'], questions: Question[]): Question[] {
  return questions.map((question) => ({
    ...question,
    applies: (known: Filled): boolean => known.cycle === cycle && (question.applies?.(known) ?? true),
  }));
}

export const QUESTIONS: Question[] = [
  ...CYLINDER_QUESTIONS,
  ...onlyFor('four', [
    CHECKING_LIFT,
    LOBE_SEPARATION,
    ...valveQuestions('intake', 'Intake'),
    ...valveQuestions('exhaust', 'Exhaust'),
    ...PIPE_QUESTIONS,
  ]),
  ...onlyFor('two', TWO_STROKE_QUESTIONS),
];
