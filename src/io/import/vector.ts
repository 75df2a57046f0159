/** A solver's file may give the valve's motion as x, y and z, of which none alone is the lift. */
import { highest } from './series';
import { varies } from './table/columns';
import type { Column, Sheet } from './table/sheet';

const COMPONENT = /^(?:(?:d|u|disp\w*|lift) ?)?[xyz]\b/;

/** The vector's length, if the valve moves along a line that is no axis. */
export function vectorLength({ columns }: Sheet): Column | undefined {
  const areUnnamed = columns.length === 4 && columns.every(({ name }) => !name);
  const parts = (areUnnamed ? columns.slice(1) : columns.filter(({ words }) => COMPONENT.test(words))).filter(varies);
  if (parts.length < 2 || parts.length > 3) return undefined;
  const values = parts[0].values.map((_, row) => Math.hypot(...parts.map((part) => part.values[row])));
  const most = highest(values);
  const top = values.indexOf(most);
  const isAlongLine = parts.every(
    (part) =>
      highest(
        part.values.map((value, row) => Math.abs(Math.abs(value) - (Math.abs(part.values[top]) * values[row]) / most)),
      ) <
      0.01 * most,
  );
  // Three unnamed columns that all move may be three lobes.
  if (!isAlongLine || (areUnnamed && parts.length === 3)) return undefined;
  return {
    ...parts[0],
    id: 'vector',
    name: 'The length of the vector',
    words: parts[0].words.replace(COMPONENT, 'lift'),
    values,
  };
}
