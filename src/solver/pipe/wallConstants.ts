/** The constants of wall.ts, which cites their sources. The kernel's compiler reads this file too. */

// Air's viscosity by Sutherland's law, and powers of its Prandtl number, 0.71.
export const SUTHERLAND_SCALE = 1.458e-6;
export const SUTHERLAND_KELVIN = 110.4;
export const PRANDTL_TO_MINUS_HALF = 1.18678;
export const PRANDTL_TO_MINUS_TWO_THIRDS = 1.2565;
export const LAMINAR_REYNOLDS = 2300.0;
export const TURBULENT_REYNOLDS = 4000.0;

// √s ≈ Σ weight·s/(s + rate): the trapezoid rule on √s = ∫ s/(s + λ)·dλ/(π√λ), at rates 2.5² times apart. A weight is
// (ln 2.5²/π)·√rate, and the slowest also takes all those below it.
export const LAYER_RATE_0 = 100.0;
export const LAYER_RATE_1 = 625.0;
export const LAYER_RATE_2 = 3906.25;
export const LAYER_RATE_3 = 24414.0625;
export const LAYER_WEIGHT_0 = 5.83329 / (1.0 - 1.0 / 2.5);
export const LAYER_WEIGHT_1 = 5.83329 * 2.5;
export const LAYER_WEIGHT_2 = LAYER_WEIGHT_1 * 2.5;
export const LAYER_WEIGHT_3 = LAYER_WEIGHT_2 * 2.5;
