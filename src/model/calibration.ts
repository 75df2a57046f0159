/** What a calibration leaves in a document, beside the fields that it has set. It changes no result. */

/** One input that was fitted. Its figures are in the input's own SI unit. */
export interface FittedInput {
  name: string;
  /** Before any calibration. Every later fit is drawn towards this too, so that repeating one does not drift. */
  start: number;
  value: number;
  min: number;
  max: number;
}

export interface Calibration {
  /**
   * `spread` is the input's row of the lower Cholesky factor of the covariance that the fit leaves, in units of each
   * input's standard deviation before the fit. Unlike a covariance, such a factor stays sound when it is rounded.
   */
  inputs: (FittedInput & { spread: number[] })[];
  /** The standard deviation of what no input explains and the dyno's scatter does not either. All are shares of torque. */
  misfit: number;
  rmsBefore: number;
  rmsAfter: number;
  rmsLeftOut: number;
  /** Computed over measured torque, less one: its mean, and its largest size with the speed of that. */
  meanError: number;
  worstError: number;
  worstRpm: number;
}
