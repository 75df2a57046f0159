/** Angles as a degree wheel is read: "30 BTDC", "80° BBDC". */

export const DEAD_CENTRE = /^[°o]? ?(?:deg\.? ?)?([ab]?[tb]dc)$/i;

/** Degrees after a TDC. Each reading is taken in the turn that lies nearest to the one before it. */
export function fromDeadCentres(values: number[], marks: (string | undefined)[]): number[] {
  let last: number | undefined;
  return values.map((value, row) => {
    const mark = marks[row]?.toLowerCase() ?? '';
    const degrees = mark.length === 3 && Number.isNaN(value) ? 0 : value;
    const angle = (mark.endsWith('bdc') ? 180 : 0) + (/^b.dc/.test(mark) ? -degrees : degrees) + 0;
    if (Number.isNaN(angle)) return NaN;
    last = angle + 360 * Math.round(((last ?? angle) - angle) / 360);
    return last;
  });
}
