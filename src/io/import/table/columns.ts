/** Picks the two columns that a reader needs, by their names or else by their numbers. */
import { quote } from '../../../model/result';
import type { Table } from '../../../model/types';
import { counted, Unreadable, type Choice, type Guesses } from '../guesses';
import type { ChoiceOption } from '../options';
import { highest, lowest, median, steps } from '../series';
import { searchable } from '../units';
import { givenSide, sideIn, VALVE_CHOICES } from '../valves';
import { FEWEST_ROWS } from './blocks';
import type { Column, Sheet } from './sheet';

export interface ColumnRole {
  option: ChoiceOption;
  /** As a sentence starts: "Lift". */
  noun: string;
  /** How well a name suits the role: 0 if it says nothing, below 0 if it names something else. */
  rank(words: string): number;
  /** Thins out candidates that their names do not tell apart. */
  narrow?(candidates: Column[], x: Column | undefined): Column[];
  /** Taken unless the user names another. */
  preferred?: Column;
  /** Whether a column will do where none suits, as time does for an angle. */
  standsIn?(words: string): boolean;
}

const MOST_BAD_SHARE = 0.25;

export function numbersIn({ values }: Column): number[] {
  return values.filter((value) => !Number.isNaN(value));
}

export function columnTitle({ index, name, id }: Pick<Column, 'index' | 'name' | 'id'>): string {
  if (id) return name.charAt(0).toLowerCase() + name.slice(1);
  return name ? `column ${index + 1}, ${quote(name)}` : `column ${index + 1}`;
}

function idOf({ id, index }: Column): string {
  return id ?? String(index + 1);
}

function columnChoices({ columns }: Sheet): Choice[] {
  const ordered = [...columns.filter(({ id }) => id), ...columns.filter(({ id }) => !id)];
  return ordered.map((column) => ({ value: idOf(column), label: column.name || `Column ${column.index + 1}` }));
}

export function varies(column: Column): boolean {
  return highest(column.values) > lowest(column.values);
}

/** Runs one way, but for a wrap or a stray row. */
function isOrdered(column: Column): boolean {
  const changes = steps(numbersIn(column));
  const most = Math.max(changes.filter((step) => step > 0).length, changes.filter((step) => step < 0).length);
  return most >= Math.min(0.9 * changes.length, changes.length - (changes.length > 6 ? 1 : 0));
}

export function hasEvenSteps(column: Column): boolean {
  const changes = steps(numbersIn(column));
  const usual = median(changes);
  return changes.filter((step) => Math.abs(step - usual) < 0.01 * Math.abs(usual)).length > 0.7 * changes.length;
}

function countsRows(column: Column): boolean {
  const values = numbersIn(column);
  return values[0] <= 1 && values[0] >= 0 && steps(values).every((step) => step === 1);
}

export function bestNamed(columns: Column[], rank: ColumnRole['rank']): Column[] {
  const best = highest(columns.map(({ words }) => rank(words)));
  return best > 0 ? columns.filter(({ words }) => rank(words) === best) : [];
}

/** The columns that pass, unless none does. */
export function preferring(columns: Column[], passes: (column: Column) => boolean): Column[] {
  const passed = columns.filter(passes);
  return passed.length > 0 ? passed : columns;
}

function xCandidates(columns: Column[], x: ColumnRole, y: ColumnRole): Column[] {
  const named = bestNamed(columns, x.rank);
  if (named.length > 0) return named;
  const unnamed = columns.filter(({ words }) => x.rank(words) === 0 && y.rank(words) <= 0);
  let ordered = (x.narrow?.(unnamed, undefined) ?? unnamed).filter(isOrdered);
  if (columns.length > 2) ordered = preferring(ordered, (column) => !countsRows(column));
  return preferring(ordered, hasEvenSteps).slice(0, 1);
}

/** The same measurement twice: as it stands, or in another unit. */
function isCopy(column: Column, original: Column): boolean {
  const [size, originalSize] = [column, original].map(({ values }) => highest(values.map(Math.abs)));
  const ratio = size / originalSize;
  const misses = column.values.map((value, row) => Math.abs(value - ratio * original.values[row]));
  // The nearest units, N·m and lb·ft, differ by a third.
  const isOtherUnit = column.words !== original.words && Math.abs(Math.log(ratio)) > 0.28;
  return highest(misses) <= 0.004 * size && (ratio === 1 || isOtherUnit);
}

function pickY(sheet: Sheet, role: ColumnRole, columns: Column[], x: Column | undefined, guesses: Guesses): Column {
  if (role.preferred) return role.preferred;
  const side = givenSide(guesses);
  const suits = ({ words }: Column): boolean => !side || (sideIn(words) ?? side) === side;
  // A channel that was not connected reads the same all along.
  const named = bestNamed(preferring(preferring(columns, suits), varies), role.rank);
  let found = named.length > 0 ? named : columns.filter(({ words }) => role.rank(words) === 0);
  if (found.length === 0) found = columns.filter(({ words }) => role.standsIn?.(words));
  found = preferring(preferring(found, suits), ({ words }) => !!side && sideIn(words) === side);
  found = preferring(found, (column) => !countsRows(column));
  if (found.length > 1) found = role.narrow?.(found, x) ?? found;
  const sides = new Set(found.map(({ words }) => sideIn(words)));
  if (sides.has('intake') && sides.has('exhaust') && role.option !== 'pressureColumn') {
    return guesses.ask('valve', 'The file has a column for each valve. Which is wanted?', VALVE_CHOICES);
  }
  if (found.length > 0 && found.every((column) => isCopy(column, found[0]))) return found[0];
  if (found.length === 0) refuseEmpty(sheet, role);
  const noun = role.noun.toLowerCase();
  const text =
    found.length === 0
      ? `No column seems to hold the ${noun}. Which does?`
      : `The ${noun} could be ${found.slice(0, 4).map(columnTitle).join(', or ')}. Which is it?`;
  return guesses.ask(role.option, text, columnChoices(sheet));
}

function columnFor(sheet: Sheet, value: string | undefined): Column | undefined {
  return sheet.columns.find((column) => idOf(column) === value);
}

function record(sheet: Sheet, role: ColumnRole, column: Column, guesses: Guesses): void {
  guesses.choose(role.option, columnChoices(sheet), () => [idOf(column), `${role.noun} is ${columnTitle(column)}.`]);
}

/** For a table with no x. */
export function chooseOnlyColumn(sheet: Sheet, role: ColumnRole, guesses: Guesses): Column {
  const given = columnFor(sheet, guesses.given(role.option, columnChoices(sheet)));
  const column = given ?? role.preferred ?? sheet.columns[0];
  record(sheet, role, column, guesses);
  return column;
}

function refuseEmpty({ empty }: Sheet, role?: ColumnRole): void {
  const column = empty.find(({ name }) => !role || role.rank(searchable(name)) > 0);
  if (column) throw new Unreadable(`There are no numbers in ${columnTitle(column)}: it is empty.`);
}

function refuseConstant(sheet: Sheet, role: ColumnRole): void {
  const [column] = bestNamed(sheet.columns, role.rank);
  if (!column || varies(column)) return;
  const noun = role.noun.toLowerCase();
  throw new Unreadable(
    `The ${noun} never changes: ${columnTitle(column)}, reads ${numbersIn(column)[0]} in every row. A curve needs rows at several values.`,
  );
}

export function chooseColumns(sheet: Sheet, xRole: ColumnRole, yRole: ColumnRole, guesses: Guesses): [Column, Column] {
  if (sheet.columns.length < 2) {
    refuseEmpty(sheet);
    const needed = `${xRole.noun} and ${yRole.noun}`.toLowerCase();
    throw new Unreadable(
      `The table has ${counted(sheet.columns.length, 'column')} of numbers; it needs two: ${needed}.`,
    );
  }
  const choices = columnChoices(sheet);
  const [givenX, givenY] = [xRole, yRole].map(({ option }) => columnFor(sheet, guesses.given(option, choices)));
  const free = sheet.columns.filter(
    (column) => column !== givenY && !column.id && (varies(column) || yRole.rank(column.words) > 0),
  );
  let candidates = givenX ? [givenX] : xCandidates(free, xRole, yRole);
  if (candidates.length === 0) candidates = free.filter(({ words }) => xRole.standsIn?.(words)).slice(0, 1);
  if (candidates.length === 0) {
    if (!givenY || xRole.rank(givenY.words) <= 0) refuseConstant(sheet, xRole);
    refuseEmpty(sheet, xRole);
    guesses.ask(xRole.option, `No column seems to hold the ${xRole.noun.toLowerCase()}. Which does?`, choices);
  }
  const others = free.filter((column) => !candidates.includes(column));
  const y = givenY ?? pickY(sheet, yRole, others, candidates[0], guesses);
  // Tables side by side each have their own x, on their left.
  const x = candidates.filter(({ index }) => index < y.index).at(-1) ?? candidates[0];
  record(sheet, xRole, x, guesses);
  record(sheet, yRole, y, guesses);
  if (x === y) throw new Unreadable(`${xRole.noun} and ${yRole.noun.toLowerCase()} cannot both be ${columnTitle(x)}.`);
  return [x, y];
}

function refuseMixedUnits({ rows }: Sheet, column: Column): void {
  const marked = rows.filter(({ numbers }) => numbers[column.index]?.unit);
  const other = marked.find(({ numbers }) => numbers[column.index]?.unit !== marked[0].numbers[column.index]?.unit);
  if (!other) return;
  const [first, second] = [marked[0], other].map(
    ({ cells, number }) => `${quote(cells[column.index])} on line ${number}`,
  );
  throw new Unreadable(`The units change within ${columnTitle(column)}: ${first}, ${second}. Use one unit.`);
}

/** The rows that have both numbers, in the file's order. The others are named in a note. */
export function pairsOf(sheet: Sheet, x: Column, y: Column, guesses: Guesses): Table {
  refuseMixedUnits(sheet, x);
  refuseMixedUnits(sheet, y);
  const isWhole = (row: number): boolean => !Number.isNaN(x.values[row] + y.values[row]);
  const pairs = sheet.rows.flatMap((_, row): Table => (isWhole(row) ? [[x.values[row], y.values[row]]] : []));
  const gaps = sheet.rows.flatMap(({ number, cells }, row) => {
    const { index } = Number.isNaN(x.values[row]) ? x : y;
    return isWhole(row) ? [] : [{ number, cell: cells[index] ?? '' }];
  });
  const bad = gaps.filter(({ cell }) => /\d/.test(cell));
  const example = bad.at(0) ?? gaps.find(({ cell }) => cell) ?? gaps.at(0);
  const fault = example && `line ${example.number} has ${example.cell ? quote(example.cell) : 'an empty cell'}`;
  if (pairs.length < FEWEST_ROWS || bad.length > Math.max(1, MOST_BAD_SHARE * sheet.rows.length)) {
    throw new Unreadable(`Too few rows can be read: ${fault} in place of a number.`);
  }
  if (fault) guesses.notes.push(`Left out ${counted(gaps.length, 'row')} with a number missing: ${fault}.`);
  return pairs;
}

/** Two curves in one pair of columns must not be blended into one. */
export function refuseRepeats(rows: Table, noun: string, share: number): void {
  const values = rows.map(([, y]) => y);
  const tolerance = share * (highest(values) - lowest(values));
  const seen = new Map<number, number>();
  for (const [x, y] of rows) {
    const earlier = seen.get(x) ?? y;
    if (Math.abs(y - earlier) > tolerance) {
      throw new Unreadable(`The ${noun} ${x} comes twice, with ${earlier} and with ${y}. Keep one curve in the table.`);
    }
    seen.set(x, y);
  }
}
