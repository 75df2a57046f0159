import type { PipeMotion } from '../../../../live/frame';

/** In one pipe. Of more than this, only every so-manyth is shown. */
const MOST_COLUMNS = 600;

export interface DotScale {
  /** Metres between columns at rest. */
  spacing: number;
  magnification: number;
  /** Metres to fill beyond each end, into which a magnified piston may have drawn back. */
  margin: number;
}

/**
 * Calls `place` with each column's number and where it is drawn, in metres from where the pipe's `from` end started.
 * The column at x is the one that rests at x − magnification·displacement(x). That magnifies the change of density and
 * leaves it in its true place, so dots bunch right under a crest however far the gas has been shifted.
 */
export function placeColumns(
  { origin, length, displacement }: PipeMotion,
  { spacing, magnification, margin }: DotScale,
  place: (column: number, metres: number) => void,
): void {
  const cells = displacement.length - 1;
  const restOf = (face: number): number => origin + (length * face) / cells - magnification * displacement[face];
  const [low, high] = [restOf(0) - margin, restOf(cells) + margin];
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2((high - low) / (spacing * MOST_COLUMNS))));
  let face = 0;
  for (let column = stride * Math.ceil(low / (stride * spacing)); column * spacing <= high; column += stride) {
    const rest = column * spacing;
    while (face < cells - 1 && restOf(face + 1) < rest) face++;
    const share = Math.max(0, Math.min(1, (rest - restOf(face)) / (restOf(face + 1) - restOf(face))));
    place(column, rest + magnification * (displacement[face] + share * (displacement[face + 1] - displacement[face])));
  }
}
