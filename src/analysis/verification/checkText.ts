/** A check as a row of a table, alike on the page and in the docs. */
import { significant } from '../significant';
import { type Check, isMet } from './check';

export const CHECK_HEADINGS = ['Computed', 'Expected', 'Error', 'Allowed'];

export function checkName({ label, unit }: Check): string {
  return unit ? `${label} (${unit})` : label;
}

function rangeText({ min, max }: Check): string {
  if (min === -Infinity) return `at most ${significant(max, 3)}`;
  if (max === Infinity) return `at least ${significant(min, 3)}`;
  return `${significant(min, 3)} to ${significant(max, 3)}`;
}

/** Under `CHECK_HEADINGS`. A bound has no tolerance, and an error only when it is crossed. */
export function checkCells(check: Check): string[] {
  const { computed, expected, min, max } = check;
  if (expected === undefined) {
    const error = isMet(check) ? '' : significant(computed - (computed < min ? min : max), 2);
    return [significant(computed, 3), rangeText(check), error, ''];
  }
  return [
    significant(computed, 5),
    significant(expected, 5),
    significant(computed - expected, 2),
    `±${significant(max - expected, 2)}`,
  ];
}
