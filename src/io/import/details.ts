/** Single figures that a file gives beside its table, such as "Max lift: 10.4 mm". */
import { scanNumber } from '../../model/numberText';
import type { Sheet } from './table/sheet';
import { within } from './unitChoice';
import { unitIn, type FileUnit } from './units';

export interface Detail {
  name: RegExp;
  units: (FileUnit & { offset?: number })[];
  /** In SI. */
  possible: [number, number];
  /** The sizes, as written, that mark a unit where none is named. */
  usual?: Record<string, [number, number]>;
}

/** The number that a text starts with, as a decimal first and then with its mark as one of thousands. */
export function readingsOf(text: string): { values: number[]; rest: string } {
  // A comma may also end a cell.
  const digits = /^-?(?:\d{1,3}(?:[ '.,]\d{3})+(?!\d)|\d*)(?:[.,]\d+)?/.exec(text)?.[0] ?? '';
  const number = scanNumber(digits);
  const values = number ? (digits.includes(',') ? [number.comma, number.point] : [number.point, number.comma]) : [];
  return { values: values.filter(Number.isFinite), rest: text.slice(digits.length).replace(/^[ ,;]+/, '') };
}

/** In SI, from the first line that names it with a value that can be right. */
export function statedDetail(
  { titles, details }: Sheet,
  { name, units, possible, usual = {} }: Detail,
): number | undefined {
  for (const line of `${details}\n${titles}`.split('\n')) {
    const [, between, figure] = new RegExp(`(?:${name.source})([^\\d]{0,24}?)(-?\\.?\\d.*)`).exec(line) ?? [];
    if (!figure) continue;
    const { values, rest } = readingsOf(figure);
    const named = units.find(({ pattern }) => pattern.exec(rest)?.index === 0) ?? unitIn(between, units);
    for (const value of values) {
      const unit = units.find((each) => (named ? each === named : within(value, usual[each.value])));
      const size = unit ? value * unit.scale + (unit.offset ?? 0) : NaN;
      if (within(size, possible)) return size;
    }
  }
  return undefined;
}
