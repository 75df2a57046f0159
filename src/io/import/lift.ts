/** What the cam and flow readers share about a column of lifts. */
import { statedDetail } from './details';
import { figure, type Guesses } from './guesses';
import { rankLift, RELATIVE_LIFT } from './names';
import type { ColumnRole } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { chooseUnit, headerUnit, namesOtherQuantity, statedUnit, within } from './unitChoice';
import { LIFT_UNITS, openUnit, unitIn, type FileUnit } from './units';

export const LIFT_ROLE: ColumnRole = { option: 'liftColumn', noun: 'Lift', rank: rankLift };

/** Valves lift 1.5 to 35 mm, which is a different range of numbers in each of these units. */
const USUAL_PEAKS: Record<string, [number, number]> = {
  m: [0.0015, 0.035],
  in: [0.08, 0.999],
  mm: [1.5, 35],
  thou: [80, 1200],
  um: [1500, 35_000],
};

const POSSIBLE_PEAKS: [number, number] = [0.0008, 0.08];
const SHARE = openUnit(
  'share',
  'shares of the peak',
  /%|percent|normali[sz]ed|normiert|relative|fraction|\bshare|\/ ?(?:[lh]|lift)? ?max|[([]-[)\]]/,
);
export const OVER_DIAMETER = openUnit('L/D', 'valve diameters', RELATIVE_LIFT);
const PEAK_WORDS =
  /\b(?:max\w*|peak|total|gross|full)\.? ?(?:valve )?(?:lift|hub|ventilhub)|\b(?:lift|hub|[lh]) ?,? ?max\w*/;

function statedPeak(sheet: Sheet): number | undefined {
  return statedDetail(sheet, { name: PEAK_WORDS, units: LIFT_UNITS, possible: POSSIBLE_PEAKS, usual: USUAL_PEAKS });
}

/** The file's unit, and whether its numbers must not be guessed at because they look like shares. */
function evidenceOf(
  sheet: Sheet,
  column: Column,
  peak: number,
  more: FileUnit[],
): { stated?: FileUnit; isShareLike?: boolean } {
  const own = unitIn(column.words, more) ?? headerUnit(column.words, [...LIFT_UNITS, SHARE]);
  if (own === SHARE && !within(peak, [0.6, 1.5]) && !within(peak, [50, 150])) return { isShareLike: true };
  const stated = own ?? statedUnit(column, sheet.titles, LIFT_UNITS);
  const isWhole = [1, 100].some((whole) => Math.abs(peak / whole - 1) < 0.002);
  if (own || !isWhole || stated?.value === 'in') return { stated };
  return statedPeak(sheet) ? { stated: SHARE } : { isShareLike: true };
}

interface LiftSetting {
  /** Further units that the reader can deal with. */
  more?: FileUnit[];
  /** Whether numbers under one may as well be lift over diameter as inches. */
  mayBeRelative?: boolean;
}

export function chooseLiftUnit(
  sheet: Sheet,
  column: Column,
  peak: number,
  guesses: Guesses,
  { more = [], mayBeRelative }: LiftSetting = {},
): FileUnit {
  const { stated, isShareLike } = evidenceOf(sheet, column, peak, more);
  const unit = chooseUnit(guesses, {
    option: 'liftUnit',
    noun: 'Lift',
    units: [...LIFT_UNITS, SHARE, ...more],
    column,
    stated: guesses.options.peakLift === undefined ? stated : SHARE,
    isOtherQuantity: namesOtherQuantity(sheet, column, rankLift),
    size: peak,
    sizeName: 'a height',
    possible: POSSIBLE_PEAKS,
    usual: isShareLike || (mayBeRelative && within(peak, USUAL_PEAKS.in)) ? {} : USUAL_PEAKS,
  });
  if (unit !== SHARE) return unit;
  const whole = guesses.number('peakLift', () => {
    const found = statedPeak(sheet);
    if (found) return [found, `The shares are of the file's peak of ${figure(1000 * found)} mm.`];
    return guesses.ask('peakLift', 'The file gives lift as a share of its peak. How high is the peak?');
  });
  return { ...unit, scale: peak > 1.5 ? whole / 100 : whole };
}
