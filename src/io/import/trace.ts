/** A pressure file's numbers over crank degrees, whether it gives angles, times or neither. */
import { ANGLE_ROLE, chooseAngleScale, countsSteps, isBareTime } from './angles';
import { findCycleColumns, findPeaks } from './cycles';
import { counted, figure, Unreadable, type Guesses } from './guesses';
import { CYCLE, highest, lowest, median, steps, xs, ys, type Values } from './series';
import { chooseColumns, chooseOnlyColumn, hasEvenSteps, pairsOf, type ColumnRole } from './table/columns';
import type { Column, Sheet } from './table/sheet';

export interface Trace {
  column: Column;
  /** Degrees from the file's own zero. */
  angles: Values;
  /** As written. */
  values: Values;
}

/** The samples that encoders give in a cycle. */
const USUAL_SAMPLES = [720, 1440, 1800, 2048, 2880, 3600, 4096, 7200, 14_400];
const FEWEST_LONE_VALUES = 30;
const LEAST_SPAN = 30;

function guessStep(values: Values, guesses: Guesses): [number, string] {
  const peaks = findPeaks(values);
  const apart = peaks.length > 1 ? median(steps(peaks)) : undefined;
  const samples = USUAL_SAMPLES.find((count) =>
    apart
      ? Math.abs(apart / count - 1) < 0.03 && values.length % count <= 1
      : [count, count + 1].includes(values.length),
  );
  if (samples) {
    const clue = apart ? `its peaks are about ${samples} rows apart, so its rows` : `its ${values.length} values`;
    return [CYCLE / samples, `The file has no angles; ${clue} are ${figure(CYCLE / samples)}° apart.`];
  }
  const hint = apart
    ? ` Its peaks are ${apart} rows apart, which is ${figure(CYCLE / apart)}° a row in a four-stroke.`
    : '';
  return guesses.ask('angleStep', `The file has pressures but no angles.${hint} How many degrees apart are its rows?`);
}

function wholePairs(sheet: Sheet, x: Column, y: Column, guesses: Guesses): [Values, Values] {
  if (!x.whole || !y.whole) {
    const pairs = pairsOf(sheet, x, y, guesses);
    return [xs(pairs), ys(pairs)];
  }
  const [angles, values] = [x.whole.slice(), y.whole.slice()];
  let count = 0;
  for (let row = 0; row < angles.length; row++) {
    if (Number.isNaN(angles[row] + values[row])) continue;
    angles[count] = angles[row];
    values[count++] = values[row];
  }
  if (count < angles.length)
    guesses.notes.push(`Left out ${counted(angles.length - count, 'row')} with a number missing.`);
  return [angles.subarray(0, count), values.subarray(0, count)];
}

function evenlySpaced(sheet: Sheet, column: Column, guesses: Guesses): Trace {
  const first = column.values.findIndex(Number.isFinite);
  const step = guesses.number('angleStep', () =>
    guessStep(column.whole?.subarray(first) ?? column.values.slice(first), guesses),
  );
  const angleOf = (_: number, row: number): number => (row - first) * step;
  const x: Column = {
    index: -1,
    name: '',
    words: '',
    values: column.values.map(angleOf),
    whole: column.whole?.map(angleOf),
  };
  const [angles, values] = wholePairs(sheet, x, column, guesses);
  return { column, angles, values };
}

function doubtAbout(x: Column, times: Values): string | undefined {
  const [first, span] = [lowest(times), highest(times) - lowest(times)];
  if (span < LEAST_SPAN) return `The angles span only ${figure(span)}, so they may be times or radians.`;
  const turns = (span + Math.abs(times[1] - times[0]) / 2) / (CYCLE / 2);
  const isWholeTurns = Math.abs(turns - Math.round(turns)) < 0.02;
  return isBareTime(x) && first >= 0 && !isWholeTurns ? 'The file gives times with no unit.' : undefined;
}

export function readTrace(table: Sheet, role: ColumnRole, guesses: Guesses): Trace {
  const cycles = findCycleColumns(table);
  const sheet = cycles ? { ...table, columns: [...table.columns, cycles.mean] } : table;
  const yRole = { ...role, preferred: cycles?.areCycles ? cycles.mean : undefined };
  const others = table.columns.filter((column) => !cycles?.members.includes(column));
  const [only] = table.columns;
  const isLone = table.columns.length === 1 && role.rank(only.words) >= 0 && !hasEvenSteps(only);
  const hasNoAngles =
    (isLone || (others.length === 0 && cycles?.areCycles)) && only.values.length >= FEWEST_LONE_VALUES;
  const [x, column] = hasNoAngles
    ? [undefined, chooseOnlyColumn(sheet, yRole, guesses)]
    : chooseColumns(sheet, ANGLE_ROLE, yRole, guesses);
  if (column === cycles?.mean && cycles.unlike > 0) {
    guesses.notes.push(`Left out ${counted(cycles.unlike, 'column')} whose shape is not that of the others.`);
  }
  if (column === cycles?.mean && cycles.gaps > 0)
    guesses.notes.push(`The mean leaves out ${counted(cycles.gaps, 'cell')} with no number.`);
  if (!x || countsSteps(x) || guesses.options.angleStep !== undefined) return evenlySpaced(sheet, column, guesses);

  const [times, values] = wholePairs(sheet, x, column, guesses);
  const period = (): number | undefined => {
    const peaks = findPeaks(values).map((row) => times[row]);
    return peaks.length > 1 ? (peaks[peaks.length - 1] - peaks[0]) / (peaks.length - 1) : undefined;
  };
  const { scale } = chooseAngleScale(sheet, x, { doubt: doubtAbout(x, times), period }, guesses);
  const angles = scale === 1 ? times : times.map((time) => time * scale);
  const span = highest(angles) - lowest(angles);
  if (!(span >= LEAST_SPAN))
    throw new Unreadable(`The angles span only ${figure(Math.max(0, span))}°. Check their column and unit.`);
  return { column, angles, values };
}
