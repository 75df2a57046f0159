/** Numbers as spreadsheets and instruments write them, in any locale. */
import { scanNumber, type DecimalMark, type MarkedValues } from '../../../model/numberText';
import { isUnit } from '../units';
import { DEAD_CENTRE } from './deadCentres';

export interface NumberCell extends MarkedValues {
  /** Typed beside the number. */
  unit: string;
  /** The dead centre that an angle counts from, such as "BTDC". */
  from?: string;
}

const LONGEST_NUMBER = 48;
/** Loggers mark a missing sample with a huge number. */
export const MISSING = 1e15;
const WHOLE = /^-?\d+$/;

export function readCell(cell: string): NumberCell | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (WHOLE.test(cell)) return { point: Number(cell), comma: Number(cell), unit: '' };
  // Accountants put a negative number in brackets, or its sign last.
  const signed = cell.replace(/^\(([\d.,]+)\)$/, '-$1').replace(/^([ab][tb]dc) ?([\d.,]+)°?$/i, '$2 $1');
  const number = scanNumber(signed);
  // A comma that ends the digits separates them from the next number.
  if (!number || number.digits.endsWith(',')) return undefined;
  const sign = number.rest.startsWith('-') && !/^[+-]/.test(signed) ? -1 : 1;
  const rest = number.rest.replace(/^-? ?/, '');
  const from = DEAD_CENTRE.exec(rest)?.[1];
  const unit = from ? '' : rest;
  if (unit && !isUnit(unit)) return undefined;
  const under = (mark: DecimalMark): number => (Math.abs(number[mark]) < MISSING ? sign * number[mark] : NaN);
  const [point, comma] = [under('point'), under('comma')];
  return Number.isNaN(point) && Number.isNaN(comma) ? undefined : { point, comma, unit: unit.toLowerCase(), from };
}

/** The mark that the cells prove, if they prove one and not the other. */
export function provenMark(cells: (NumberCell | undefined)[]): DecimalMark | undefined {
  const point = cells.some((cell) => cell && Number.isNaN(cell.comma));
  const comma = cells.some((cell) => cell && Number.isNaN(cell.point));
  if (point === comma) return undefined;
  return point ? 'point' : 'comma';
}

/** As "4,500" does. */
export function readsTwoWays(cell: NumberCell | undefined): boolean {
  return !!cell && Math.abs(cell.point - cell.comma) > 0;
}
