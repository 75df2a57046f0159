/** The forms that a number takes in a model. */

export type KnobReference = `$${string}`;
export type Value = number | KnobReference;

/** Rows of [x, y] with rising x: linear between rows, constant beyond them. */
export type Table<N = number> = [N, N][];
export type Curve<N = number> = N | Table<N>;

export interface SpeedSwitch {
  switchRpm: Value;
  below: Value;
  above: Value;
}
/** A value that is fixed, varies over rpm, or switches at one speed. */
export type Schedule = Curve<Value> | SpeedSwitch;
