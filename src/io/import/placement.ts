/** Where in the cycle a lobe belongs. */
import { rounded } from '../../model/arithmetic';
import type { Table, ValveSide } from '../../model/types';
import { figure, Unreadable, type Guesses } from './guesses';
import { CYCLE, highest, IMPORT_FIGURES, inCycle, ys } from './series';
import { VALVE_CHOICES } from './valves';

const OVERLAP = CYCLE / 2;
const USUAL_CENTRELINE = 110;
/** Any cam that runs an engine has its centreline in here. */
const SENSIBLE_CENTRELINES = [30, 170];
/** Those of nearly every cam that is sold. */
const USUAL_CENTRELINES = [95, 125];
/** The degrees within which a ramp has lifted the valve by a hundredth of its peak. */
const LONGEST_RAMP = 30;
const DIRECTIONS: Record<ValveSide, number> = { intake: 1, exhaust: -1 };

/** As a cam card gives it: degrees after overlap TDC for an intake, and before it for an exhaust. */
export function centrelineOf(centre: number, side: ValveSide): number {
  return DIRECTIONS[side] * (inCycle(centre) - OVERLAP);
}

export function suits(centre: number, side: ValveSide): boolean {
  const centreline = centrelineOf(centre, side);
  return centreline >= SENSIBLE_CENTRELINES[0] && centreline <= SENSIBLE_CENTRELINES[1];
}

export function sideByTiming(centre: number, guesses: Guesses): ValveSide | undefined {
  const side = (['intake', 'exhaust'] as const).find((each) => suits(centre + (guesses.options.zero ?? 0), each));
  if (side) guesses.choose('valve', VALVE_CHOICES, () => [side, `It is the ${side} valve, to judge by its timing.`]);
  return side;
}

/** Whether the valve leaves its seat just at 0°, as it does when a lobe is drawn by itself. */
export function countsFromOpening(rows: Table): boolean {
  const least = 0.01 * highest(ys(rows));
  const opens = rows.findIndex(([, lift]) => lift > least);
  return opens > 0 && rows[opens - 1][0] >= 0 && rows[opens - 1][0] < LONGEST_RAMP;
}

/** The crank degrees to add to the file's angles. `centre` is the lobe's, in those angles. */
export function chooseZero(
  { centre, isFromOpening }: { centre: number; isFromOpening: boolean },
  side: ValveSide | undefined,
  guesses: Guesses,
  usual = USUAL_CENTRELINE,
): number {
  const { centreline, zero: givenZero } = guesses.options;
  const nose = `${figure(centre)}°`;
  const kept: [number, string] = [0, "The file's angles are kept, with 0° at firing TDC."];
  if (centreline !== undefined && givenZero !== undefined) {
    throw new Unreadable('Place the lobe by its centreline or by its zero angle, not by both.');
  }
  if (!side) {
    if (centreline !== undefined) guesses.ask('valve', 'A centreline needs its valve. Which is it?', VALVE_CHOICES);
    const zero = guesses.number('zero', () => kept);
    guesses.notes.push(
      isFromOpening && zero === 0
        ? "The angles count from the valve's opening, so the file gives no timing. Name the valve to have it placed."
        : `A nose at ${figure(inCycle(centre + zero))}° suits neither valve. Name the valve to have it placed.`,
    );
    return zero;
  }

  const zeroFor = (line: number): number => inCycle(OVERLAP + DIRECTIONS[side] * line - centre, -OVERLAP);
  const described = (line: number): string => `${figure(line)}° ${side === 'intake' ? 'after' : 'before'} overlap TDC`;
  const zero = guesses.number('zero', () => {
    if (centreline !== undefined) return [zeroFor(centreline), ''];
    if (suits(centre, side)) return kept;
    const asOverlap = centrelineOf(centre + OVERLAP, side);
    if (isFromOpening && (asOverlap < USUAL_CENTRELINES[0] || asOverlap > USUAL_CENTRELINES[1])) {
      return [
        zeroFor(usual),
        `The angles count from the valve's opening, so the lobe is placed at ${described(usual)}.`,
      ];
    }
    if (suits(centre + OVERLAP, side)) {
      return [OVERLAP, `The file's 0° is overlap TDC, since an ${side} lobe cannot peak ${nose} from firing TDC.`];
    }
    return [
      zeroFor(usual),
      `The file's nose at ${nose} is no ${side} timing, so the lobe is moved to ${described(usual)}.`,
    ];
  });
  const line = rounded(centrelineOf(centre + zero, side), IMPORT_FIGURES);
  guesses.number('centreline', () => [line, `The lobe's centre is ${described(line)}.`]);
  return zero;
}
