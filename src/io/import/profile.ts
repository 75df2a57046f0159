/** Quasi-3D coefficients along a pipe, from a typed or imported table. */
import { rounded } from '../../model/arithmetic';
import { LIMITS } from '../../model/limits';
import { failure, quote, success, type Result } from '../../model/result';
import type { Table, VelocityProfile } from '../../model/types';
import { UNITS } from '../../model/unitTable';
import { COEFFICIENT_NAMES } from '../../model/velocityProfile';
import { Guesses, Unreadable } from './guesses';
import { highest, IMPORT_FIGURES } from './series';
import { textOf } from './source';
import { columnTitle } from './table/columns';
import { readLayout, sheetOf, type Column, type Sheet } from './table/sheet';
import { headerUnit, unknownUnit } from './unitChoice';
import { fileUnit, LIFT_UNITS } from './units';

export { IMPORT_FILE_BYTES } from './limits';

export interface ProfileReading {
  profile: VelocityProfile;
  /** What was assumed, in words. */
  notes: string[];
}

const PATTERNS = { alpha: /α|alpha|coriolis/, beta: /β|beta|boussinesq/, gamma: /γ|gamma/ };
const LENGTH_UNITS = [...LIFT_UNITS, fileUnit('ft', { ...UNITS.foot, spellings: 'ft|f(?:oo|ee)t' }, 'feet')];
const SHARES = /%|percent|fraction|share|relative|normali[sz]ed|x ?\/ ?l\b|[([](?:-|0\W+1)[)\]]/;
/** A table that was measured to the pipe's end may overshoot it by rounding. */
const OVERSHOOT = 1.005;

function wholeColumn({ rows }: Sheet, column: Column): number[] {
  const gap = column.values.findIndex(Number.isNaN);
  if (gap >= 0) throw new Unreadable(`Line ${rows[gap].number} has no number in ${columnTitle(column)}.`);
  return column.values;
}

function fractionsOf(sheet: Sheet, column: Column, pipeLength: number, notes: string[]): number[] {
  const values = wholeColumn(sheet, column);
  const length = headerUnit(column.words, LENGTH_UNITS);
  const unknown = SHARES.test(column.words) ? undefined : unknownUnit(column, LENGTH_UNITS);
  if (unknown)
    throw new Unreadable(`${quote(unknown)} is no known unit of position. Give mm, cm, m, in, ft, % or none.`);
  const scale = length ? length.scale / pipeLength : /%|percent/.test(column.words) ? 0.01 : 1;
  const stray = values.findIndex((value, row) => value < 0 || (row > 0 && value <= values[row - 1]));
  if (stray >= 0)
    throw new Unreadable(`Positions must rise from 0, but line ${sheet.rows[stray].number} has ${values[stray]}.`);
  if (highest(values) * scale > OVERSHOOT) {
    throw new Unreadable(
      length
        ? `The table runs to ${highest(values)} ${length.label}, beyond the pipe's end.`
        : `The positions run to ${highest(values)}. Give fractions of the length from 0 to 1, or a unit in the header, as in "x (mm)".`,
    );
  }
  if (length) notes.push(`Positions are in ${length.label} from the pipe's start.`);
  return values.map((value) => rounded((value * scale) / Math.max(1, highest(values) * scale), IMPORT_FIGURES));
}

function readSheet(sheet: Sheet, pipeLength: number): ProfileReading {
  const notes: string[] = [];
  let found = COEFFICIENT_NAMES.map((name) => {
    const [column, twin] = sheet.columns.filter(({ words }) => PATTERNS[name].test(words));
    if (twin)
      throw new Unreadable(
        `Both ${quote(column.name)} and ${quote(twin.name)} name ${name}. Keep one flow direction in the table.`,
      );
    return column as Column | undefined;
  });
  if (!found.some(Boolean)) {
    if (sheet.columns.length !== 4)
      throw new Unreadable('Name the columns alpha, beta or gamma, or give four: position, α, β and γ.');
    found = sheet.columns.slice(1);
    notes.push('The columns are taken as position, α, β and γ.');
  }
  const others = sheet.columns.filter((column) => !found.includes(column));
  const position = others.find(({ words }) => /^x\b|pos|dist|fraction|length/.test(words)) ?? others.at(0);
  if (!position) throw new Unreadable('The table needs a column of positions along the pipe.');
  if (sheet.rows.length > LIMITS.tableRows) throw new Unreadable(`The table has more than ${LIMITS.tableRows} rows.`);
  const fractions = fractionsOf(sheet, position, pipeLength, notes);
  const tables = COEFFICIENT_NAMES.flatMap((name, k): [string, Table][] => {
    const column = found[k];
    if (column) return [[name, wholeColumn(sheet, column).map((value, row) => [fractions[row], value])]];
    notes.push(`There is no ${name}, so it is 1.`);
    return [];
  });
  return { profile: Object.fromEntries(tables), notes };
}

/** The model's gate checks the coefficients' ranges. */
export function readProfile(source: Uint8Array | string, pipeLength: number): Result<ProfileReading> {
  try {
    const layout = readLayout(textOf(source), new Guesses({}));
    // No coefficient reaches a thousand, so a mark that could be either is decimal.
    const mark = layout.mark ?? (layout.doubt?.cell.includes(',') ? 'comma' : 'point');
    return success(readSheet(sheetOf(layout, mark, false), pipeLength));
  } catch (error) {
    if (error instanceof Unreadable) return failure(error.message);
    throw error;
  }
}
