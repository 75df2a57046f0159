/** Reads torque over engine speed, from a table or from a log by time. */
import { rounded } from '../../model/arithmetic';
import { LIMITS } from '../../model/limits';
import type { Table } from '../../model/types';
import { readChannels, type DynoChannels, type RowSpeeds } from './dynoChannels';
import { chooseOutputUnit, RADIANS_PER_SECOND, reconciled, steadyRatio } from './dynoUnits';
import { choicesOf, counted, figure, Unreadable, type Guesses } from './guesses';
import { rankOutput, rankRpm } from './names';
import { highest, IMPORT_FIGURES, lowest, rising, steps, topRow, xs, ys } from './series';
import { chooseColumns, pairsOf, preferring, refuseRepeats, type ColumnRole } from './table/columns';
import type { Sheet } from './table/sheet';
import { chooseUnit } from './unitChoice';
import { POWER_UNITS, SPEED_UNITS, unitIn } from './units';

export interface DynoData extends DynoChannels {
  /** [rpm, N·m] */
  rows: Table;
}

const RPM_ROLE: ColumnRole = {
  option: 'rpmColumn',
  noun: 'Engine speed',
  rank: rankRpm,
  narrow: (columns) => preferring(columns, ({ values }) => highest(values) >= 1000),
};
const OUTPUT_ROLE: ColumnRole = {
  option: 'outputColumn',
  noun: 'Torque or power',
  rank: rankOutput,
  // Of two unnamed columns, the torque is the one that gives the other when multiplied by the speed.
  narrow: (columns, rpm) =>
    preferring(columns, (torque) =>
      columns.slice(0, 10).some((power) => rpm && steadyRatio(torque, power, rpm.values)),
    ),
};
const ROW_CHOICES = choicesOf({ pull: 'The pull only', all: 'All rows' });
/** No engine's full-load torque changes by this many per cent for one per cent of speed: the throttle is moving. */
const STEEPEST = { fall: 6, rise: 8 };
const FEWEST_LOGGED_ROWS = 60;
/** A row that is slower than the engine can run is there to start a chart's line at the origin. */
const SLOWEST = { any: 20, fast: 100, fastFrom: 1000 };
/** W that no engine on a tuner's dyno makes. */
const MOST_POWER = 1e7;

/** The widest climb in speed under load. */
function widestClimb(rows: Table): Table {
  let [start, best] = [0, [0, 0]];
  const gain = ([from, to]: number[]): number => rows[to][0] - rows[from][0];
  let top = 0;
  for (const [row, [rpm, torque]] of rows.entries()) {
    // A drop in speed is a gear change or the next run.
    if (rpm <= rows[start][0] || rows[start][1] <= 0 || torque <= 0 || rpm < 0.9 * top) [start, top] = [row, rpm];
    top = Math.max(top, rpm);
    if (gain([start, row]) > gain(best)) best = [start, row];
  }
  return rows.slice(best[0], best[1] + 1);
}

function pullOf(log: Table): Table {
  const span = (rows: Table): number => rows[rows.length - 1][0] - rows[0][0];
  const [up, down] = [widestClimb(log), widestClimb([...log].reverse())];
  const climb = span(down) > 2 * span(up) ? down : up;
  if (climb.length < 3) return [];
  const lastBefore = (slope: number): number =>
    topRow(climb.map(([rpm, torque], row) => [row, Math.log(torque) + slope * Math.log(rpm)]))[0];
  return climb.slice(lastBefore(-STEEPEST.rise), lastBefore(STEEPEST.fall) + 1);
}

function chooseRows(sheet: Sheet, all: Table, guesses: Guesses): Table {
  const changes = steps(xs(all));
  const turnsBack = changes.some((step) => step > 0) && changes.some((step) => step < 0);
  const hasTime = sheet.columns.some(({ words }) =>
    /\b(?:time|zeit|temps|tiempo|tempo|sec|seconds)\b|^t\b.{0,2}s\b/.test(words),
  );
  const isLog = hasTime || lowest(ys(all)) < 0 || (turnsBack && all.length >= FEWEST_LOGGED_ROWS);
  const pull = pullOf(all);
  const kept = guesses.choose('rows', ROW_CHOICES, () => {
    if (!isLog || pull.length === all.length) return ['all', 'Every row is a point of the curve.'];
    const range =
      pull.length > 0 ? `, from ${Math.round(pull[0][0])} to ${Math.round(pull[pull.length - 1][0])} rpm,` : '';
    return [
      'pull',
      `The file is a log. Its longest pull${range} is kept; ${counted(all.length - pull.length, 'row')} before it and after the lift-off are not.`,
    ];
  });
  if (kept === 'pull') return pull;
  if (guesses.options.rows === undefined && !isLog) refuseRepeats(all, 'speed', 0.5);
  if (new Set(xs(all)).size < all.length) guesses.notes.push('Torques at the same speed are averaged.');
  else if (turnsBack) guesses.notes.push('The speeds are out of order, and are sorted.');
  return all;
}

export function readDyno(sheet: Sheet, guesses: Guesses): DynoData {
  const [speeds, chosen] = chooseColumns(sheet, RPM_ROLE, OUTPUT_ROLE, guesses);
  const { scale: toRpm } = chooseUnit(guesses, {
    option: 'rpmUnit',
    noun: 'Speed',
    units: SPEED_UNITS,
    column: speeds,
    stated: unitIn(speeds.words, SPEED_UNITS),
    size: highest(speeds.values),
    sizeName: 'a top',
    possible: [400, 1.2 * LIMITS.rpm],
    usual: { rpm: [1000, 1.2 * LIMITS.rpm], x1000: [1.5, LIMITS.rpm / 1000] },
  });
  const rpms = speeds.values.map((speed) => speed * toRpm);
  const outputs = reconciled(sheet, chosen, rpms, guesses);
  const pairs = pairsOf(sheet, speeds, outputs, guesses);
  const unit = chooseOutputUnit(sheet, outputs, rpms, guesses);
  const isPower = POWER_UNITS.includes(unit);
  const slowestRunning = highest(rpms) >= SLOWEST.fastFrom ? SLOWEST.fast : SLOWEST.any;
  const running = pairs.filter(([speed]) => speed * toRpm >= slowestRunning);
  if (running.length < pairs.length)
    guesses.notes.push(`Left out ${counted(pairs.length - running.length, 'row')} with the engine stopped.`);
  if (running.length < 3) throw new Unreadable('The engine turns in fewer than 3 rows.');
  const torques: Table = running.map(([speed, output]) => {
    const rpm = speed * toRpm;
    return [
      rounded(rpm, IMPORT_FIGURES),
      rounded((output * unit.scale) / (isPower ? rpm * RADIANS_PER_SECOND : 1), IMPORT_FIGURES),
    ];
  });

  const kept = chooseRows(sheet, torques, guesses);
  const rows = rising(kept);
  if (rows.length < 3 || highest(ys(rows)) <= 0)
    throw new Unreadable('There is no pull: the speed never climbs under load.');
  const [slowest, fastest] = [rows[0][0], rows[rows.length - 1][0]];
  if (fastest > 4 * LIMITS.rpm) {
    throw new Unreadable(
      `Speeds from ${figure(slowest)} to ${figure(fastest)} rpm cannot be right. Check the column and its unit.`,
    );
  }
  const power = highest(rows.map(([rpm, torque]) => rpm * torque * RADIANS_PER_SECOND));
  if (power > MOST_POWER) guesses.notes.push(`The power reaches ${figure(power / 1000)} kW. Check the units.`);

  const sheetRows = rpms.flatMap((rpm, row) =>
    rpm >= slowestRunning && !Number.isNaN(outputs.values[row]) ? [row] : [],
  );
  const isKept = new Set(kept);
  const rowSpeeds = torques.flatMap((point, index): RowSpeeds =>
    isKept.has(point) ? [[sheetRows[index], point[0]]] : [],
  );
  return { rows, ...readChannels(sheet, rowSpeeds, guesses) };
}
