/** What the cam and pressure readers share about a column of angles, or of times in their place. */
import { rounded } from '../../model/arithmetic';
import { LIMITS } from '../../model/limits';
import { readingsOf, statedDetail } from './details';
import { figure, type Guesses } from './guesses';
import { CAM_DEGREES, CRANK_DEGREES, isAngle, rankAngle, rankRpm, ROW_COUNT, TIME } from './names';
import { median, steps } from './series';
import { columnTitle, numbersIn, type ColumnRole } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { askAboutUnknown, headerUnit, pickUnit, unitChoices, unknownUnit, within } from './unitChoice';
import { ANGLE_UNITS, SPEED_UNITS, TIME_UNITS } from './units';

export const ANGLE_ROLE: ColumnRole = {
  option: 'angleColumn',
  noun: 'Angle',
  rank: rankAngle,
  // In German, KW is the crankshaft.
  standsIn: (words) => TIME.test(words) || ROW_COUNT.test(words) || words === 'kw',
};

const UNITS = [...ANGLE_UNITS, ...TIME_UNITS];
const [DEGREES] = ANGLE_UNITS;
const SPEEDS: [number, number] = [50, LIMITS.rpm];
/** Crank degrees a second, at one rpm. */
const DEGREES_PER_SECOND = 6;

/** Whether the rows are to be taken as evenly spaced, whatever the column says. */
export function countsSteps(column: Column): boolean {
  const { words } = column;
  if (headerUnit(words, UNITS) || (/^step/.test(words) && median(steps(numbersIn(column))) !== 1)) return false;
  return (
    /\b(?:counts?|pulses?|ticks?|teeth|tooth|steps?)\b/.test(words) ||
    (ROW_COUNT.test(words) && !isAngle(words) && !TIME.test(words))
  );
}

function statedSpeed(sheet: Sheet): number | undefined {
  const logged = sheet.columns.find(({ words }) => rankRpm(words) >= 3);
  const figureBefore = /(?<![\d.,])\d[\d.,]* ?(?=rpm|1\/min|u\/min)/.exec(sheet.titles)?.[0] ?? '';
  const speeds = [
    ...(logged ? [median(numbersIn(logged))] : []),
    ...readingsOf(figureBefore).values,
    statedDetail(sheet, {
      name: /engine speed|drehzahl|\brpm/,
      units: SPEED_UNITS,
      possible: SPEEDS,
      usual: { rpm: SPEEDS },
    }),
  ];
  return speeds.find((speed) => speed && within(speed, SPEEDS));
}

interface AngleEvidence {
  /** Why the numbers may not be degrees, if the header gives no unit. */
  doubt?: string;
  /** From one firing to the next, in the column's unit. */
  period?(): number | undefined;
}

/** The degrees for one of the column's units, and whether they come from the engine's speed. */
export function chooseAngleScale(
  sheet: Sheet,
  column: Column,
  { doubt, period }: AngleEvidence,
  guesses: Guesses,
): { scale: number; isTime: boolean } {
  const unit = pickUnit(guesses, 'angleUnit', UNITS, () => {
    const stated = headerUnit(column.words, UNITS);
    if (stated)
      return [stated, stated === DEGREES ? '' : `The numbers in ${columnTitle(column)}, are in ${stated.label}.`];
    const unknown = unknownUnit(column, UNITS);
    const isDegrees =
      CRANK_DEGREES.test(unknown ?? '') ||
      CAM_DEGREES.test(unknown ?? '') ||
      /deg|°|^(?:kw|dca|-)$/.test(unknown ?? '');
    if (unknown && !isDegrees) askAboutUnknown(guesses, 'angleUnit', column, unknown, UNITS);
    return doubt ? guesses.ask('angleUnit', `${doubt} What unit are they in?`, unitChoices(UNITS)) : [DEGREES, ''];
  });
  if (!TIME_UNITS.includes(unit)) return { scale: unit.scale, isTime: false };
  const rpm = guesses.number('rpm', () => {
    const stated = statedSpeed(sheet);
    if (stated) return [stated, `Time becomes crank angle at the file's ${figure(stated)} rpm.`];
    const seconds = (period?.() ?? NaN) * unit.scale;
    const hint =
      seconds > 0
        ? ` Its peaks are ${figure(1000 * seconds)} ms apart, as at ${rounded(120 / seconds, 4)} rpm in a four-stroke.`
        : '';
    return guesses.ask('rpm', `The file runs over time, not crank angle.${hint} What was the engine's speed in rpm?`);
  });
  return { scale: unit.scale * rpm * DEGREES_PER_SECOND, isTime: true };
}

/** Solvers call their crank angle "time". */
export function isBareTime({ words }: Column): boolean {
  return TIME.test(words) && !isAngle(words);
}
