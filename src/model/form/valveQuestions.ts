/** The form's numbers for a four-stroke's valves and cams. */
import { rounded } from '../arithmetic';
import { PROFILES } from '../lobe';
import type { ValveSide } from '../types';
import { LOW_LOBES, times, type Filled, type LobeName } from './answers';
import { cardEvents, cardQuotes, hasLowCam, sideOf, valveCheckingLift } from './camCard';
import type { Question, Range } from './question';

/** Seat to seat, in crank degrees. */
const LOBES = { narrowest: 160, usual: 280, widest: 480 };
/** Of the valve's own lobe. */
const LOW_LOBE_SHARES = { lift: 0.75, width: 0.88 };
/** No cam card quotes more, at any lift. */
const LONGEST_DURATION = 400;
/** The ends are those of cams that a phaser has parked. */
const CENTRELINES: Range = [70, 160];
/** Valve diameter over bore, for one, two and three valves. */
const VALVE_SHARES = {
  intake: { usual: [0.48, 0.385, 0.3], most: [0.65, 0.5, 0.4] },
  exhaust: { usual: [0.4, 0.325, 0.26], most: [0.6, 0.45, 0.36] },
};

function sizeQuestions(side: ValveSide, name: string): Question[] {
  const shares = VALVE_SHARES[side];
  return [
    {
      key: `${side}Count`,
      label: `${name} valves per cylinder`,
      dimension: 'count',
      range: () => [1, 3],
      assume: (known) =>
        side === 'intake' ? (known.valveTrain === 'pushrod' ? 1 : 2) : Math.min(2, known.intakeCount),
    },
    {
      key: `${side}Diameter`,
      label: `${name} valve diameter`,
      dimension: 'length',
      range: (known) => times(known.bore, 0.18, shares.most[known[`${side}Count`] - 1]),
      assume: (known) => known.bore * shares.usual[known[`${side}Count`] - 1],
    },
  ];
}

/** The share of the lobe's width that lies above the checking lift. */
function quotedShare(known: Filled, lobe: LobeName): number {
  return known.checkingLift > 0 ? 1 - PROFILES.cam.position(valveCheckingLift(known) / known[`${lobe}Lift`]) : 1;
}

function lobeQuestions(lobe: LobeName, name: string): Question[] {
  const side = sideOf(lobe);
  const isLow = lobe !== side;
  const isIntake = side === 'intake';
  const quoted = (known: Filled): number => quotedShare(known, lobe);
  const durations = (known: Filled): Range => [
    Math.floor(LOBES.narrowest * quoted(known)),
    Math.floor(Math.min(LONGEST_DURATION, LOBES.widest * quoted(known))),
  ];
  const ownLobe = (known: Filled): ReturnType<typeof cardQuotes> => cardQuotes(cardEvents(known, side), side);
  const usualWidth = (known: Filled): number =>
    isLow ? (LOW_LOBE_SHARES.width * ownLobe(known).Duration) / quotedShare(known, side) : LOBES.usual;
  const usualDuration = (known: Filled): number => 2 * Math.round((usualWidth(known) * quoted(known)) / 2);
  function usualCentreline(known: Filled): number {
    if (isLow) return ownLobe(known).Centreline;
    return known.camCard === 'separation' ? known.lobeSeparation : isIntake ? 108 : 110;
  }
  /** From the dead centre that starts the valve's stroke. */
  const usualNose = (known: Filled): number => (isIntake ? usualCentreline(known) : 180 - usualCentreline(known));
  const [earliestNose, latestNose] = isIntake ? CENTRELINES : [180 - CENTRELINES[1], 180 - CENTRELINES[0]];
  const byEvents = ({ camCard }: Filled): boolean => camCard === 'events';
  return [
    {
      key: `${lobe}Lift`,
      label: `${name} valve lift`,
      help: isIntake ? 'At the valve: the lobe’s lift times any rocker ratio.' : undefined,
      dimension: 'length',
      range: (known) => [
        rounded(Math.max(0.08 * known[`${side}Diameter`], 1.25 * valveCheckingLift(known))),
        rounded(Math.max(0.7 * known[`${side}Diameter`], 4 * valveCheckingLift(known))),
      ],
      assume: (known) =>
        isLow ? LOW_LOBE_SHARES.lift * known[`${side}Lift`] : known[`${side}Diameter`] * (isIntake ? 0.28 : 0.31),
    },
    {
      key: `${lobe}Duration`,
      label: `${name} duration`,
      help: 'In crank degrees, at the checking lift.',
      dimension: 'angle',
      applies: (known) => !byEvents(known),
      range: durations,
      assume: usualDuration,
    },
    {
      key: `${lobe}Centreline`,
      label: `${name} centreline ${isIntake ? 'ATDC' : 'BTDC'}`,
      help: 'Crank degrees between overlap TDC and the nose.',
      dimension: 'angle',
      applies: ({ camCard }) => camCard === 'centreline' || (camCard === 'separation' && lobe !== 'exhaust'),
      range({ camCard, lobeSeparation }): Range {
        if (camCard !== 'separation' || isLow) return CENTRELINES;
        // The exhaust's centreline follows, and must stay in range too.
        const [early, late] = CENTRELINES;
        return [Math.max(early, 2 * lobeSeparation - late), Math.min(late, 2 * lobeSeparation - early)];
      },
      assume: usualCentreline,
      figures: 6,
    },
    // Events allow the same durations and centrelines as the other ways of quoting.
    {
      key: `${lobe}Opens`,
      label: `${name} opens ${isIntake ? 'BTDC' : 'BBDC'}`,
      help: `At the checking lift; negative is after ${isIntake ? 'TDC' : 'BDC'}.`,
      dimension: 'angle',
      applies: byEvents,
      range(known): Range {
        const [shortest, longest] = durations(known);
        return [shortest / 2 - latestNose, longest / 2 - earliestNose];
      },
      assume: (known) => usualDuration(known) / 2 - usualNose(known),
      figures: 6,
    },
    {
      key: `${lobe}Closes`,
      label: `${name} closes ${isIntake ? 'ABDC' : 'ATDC'}`,
      help: `At the checking lift; negative is before ${isIntake ? 'BDC' : 'TDC'}.`,
      dimension: 'angle',
      applies: byEvents,
      range(known): Range {
        const opens = known[`${lobe}Opens`];
        const [shortest, longest] = durations(known);
        return [
          Math.max(shortest - opens, 2 * earliestNose + opens) - 180,
          Math.min(longest - opens, 2 * latestNose + opens) - 180,
        ];
      },
      assume: (known) => usualDuration(known) / 2 + usualNose(known) - 180,
      figures: 6,
    },
  ];
}

function lowLobeQuestions(side: ValveSide): Question[] {
  return lobeQuestions(LOW_LOBES[side], `Low-speed ${side}`).map((question) => ({
    ...question,
    // The lobes above have said it.
    help: undefined,
    applies: (known: Filled): boolean => hasLowCam(known, side) && (question.applies?.(known) ?? true),
  }));
}

export const VALVE_QUESTIONS: Question[] = [
  {
    key: 'checkingLift',
    label: 'Checking lift',
    help: 'The lift at which the cam card quotes its angles.',
    dimension: 'length',
    range: () => [0, 0.003],
    assume: ({ checkedAt }) => (checkedAt === 'tappet' ? 0.00127 : 0.001),
  },
  {
    key: 'rockerRatio',
    label: 'Rocker ratio',
    help: 'Valve lift over tappet lift.',
    dimension: 'ratio',
    applies: ({ checkedAt }) => checkedAt === 'tappet',
    range: () => [0.7, 2.5],
    assume: ({ valveTrain }) => (valveTrain === 'direct' ? 1 : 1.5),
  },
  {
    key: 'lobeSeparation',
    label: 'Lobe separation',
    help: 'In cam degrees: the mean of the two centrelines.',
    dimension: 'angle',
    applies: ({ camCard }) => camCard === 'separation',
    range: () => CENTRELINES,
    assume: () => 109,
  },
  ...sizeQuestions('intake', 'Intake'),
  ...lobeQuestions('intake', 'Intake'),
  ...sizeQuestions('exhaust', 'Exhaust'),
  ...lobeQuestions('exhaust', 'Exhaust'),
  {
    key: 'camSwitchRpm',
    label: 'Cam switching speed',
    help: 'The lobes above work from this speed up.',
    dimension: 'engineSpeed',
    applies: ({ camSwitch }) => camSwitch !== 'none',
    range: () => [500, 22_000],
    assume: ({ rpm }) => 100 * Math.round((0.7 * rpm) / 100),
  },
  ...lowLobeQuestions('intake'),
  ...lowLobeQuestions('exhaust'),
];
