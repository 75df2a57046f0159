/** The shape of the gas table, and how it is inverted. The kernel's compiler reads this file too. */

export const GAS_ROWS = 241;
export const GAS_ROW_KELVIN = 25.0;
/** Each row holds e, cv and dcv/dT for air, and then each scalar's excess over those. */
export const GAS_COLUMNS = 3;
/** A cell's temperature is refined until Newton's step is smaller than this, which leaves under 0.05 K. */
export const NEWTON_KELVIN = 20.0;
/** Smaller mass fractions count as none, or they would decay into subnormal numbers, which are slow. */
export const TRACE = 1e-30;
