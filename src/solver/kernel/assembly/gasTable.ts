/** Reads each lane's own row of the gas table, whose columns gas/constants.ts describes. */
import { CELL, mul, mulAdd, splat } from './lanes';

/** The rows' byte offsets, as a 32-bit integer at the bottom of each lane. */
export function rowAddresses(row: v128, rowBytes: v128): v128 {
  // Adding 2^52 leaves a whole number in the low bits.
  return CELL == 8 ? mulAdd(row, rowBytes, splat(4503599627370496.0)) : i32x4.trunc_sat_f32x4_s(mul(row, rowBytes));
}

/** `at` is the column's address in the first row. */
export function gather(rows: v128, at: usize): v128 {
  if (CELL == 8) return f64x2(load<f64>(at + i32x4.extract_lane(rows, 0)), load<f64>(at + i32x4.extract_lane(rows, 2)));
  return f32x4(
    load<f32>(at + i32x4.extract_lane(rows, 0)),
    load<f32>(at + i32x4.extract_lane(rows, 1)),
    load<f32>(at + i32x4.extract_lane(rows, 2)),
    load<f32>(at + i32x4.extract_lane(rows, 3)),
  );
}
