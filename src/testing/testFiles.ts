/** Small files of our own for the readers' tests, and the curves that they were written from. */
import { readImport, type ImportData, type Reading } from '../io/import';
import type { ImportKind, ImportOptions } from '../io/import/options';
import type { Table } from '../model/types';
import { liftCurve } from '../solver/engine/lift';

export function range(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, index) => from + index * step);
}

/** mm of a lobe that is 9 mm high and 260° wide. */
export function lobe(angle: number, centre = 470): number {
  const offset = Math.abs(((((angle - centre) % 720) + 1080) % 720) - 360);
  return offset < 130 ? 4.5 + 4.5 * Math.cos((Math.PI * offset) / 130) : 0;
}

export function lines(header: string, rows: (string | number)[][], separator = ','): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(7)) : cell)));
  return `${[header, ...cells.map((row) => row.join(separator))].filter(Boolean).join('\n')}\n`;
}

export function read<K extends ImportKind>(kind: K, file: string | Uint8Array, options?: ImportOptions): ImportData[K] {
  const reading = readImport(kind, file, options);
  if (!reading.ok) throw new Error(reading.message);
  return reading.data;
}

/** The option that a reading asks for, or the message with which it stops. */
export function stop(reading: Reading): string | undefined {
  return reading.ok ? undefined : (reading.question?.option ?? reading.message);
}

export function words({ guesses, notes }: Reading): string {
  return [...guesses.map(({ text }) => text), ...notes].join('\n');
}

/** The largest difference in mm, over the cycle, between what the solver makes of a table and a lift in mm. */
export function liftMiss(lift: Table, expected: (angle: number) => number): number {
  const solved = liftCurve({ lift, diameter: 0.03, cd: 1 });
  return Math.max(...range(0, 719.5, 0.5).map((angle) => Math.abs(1000 * solved(angle) - expected(angle))));
}
