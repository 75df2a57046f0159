/** Loops that are generic over these are compiled once for each, so that a model pays only for what it has. */

/** Straight pipes of a perfect gas, with no passive scalar. */
export type Plain = i8;
export type Straight = i16;
export type Tapered = i32;
