/** Measurements on a sampled signal. */
import { mean } from '../model/arithmetic';

export function rms(values: readonly number[]): number {
  return Math.sqrt(mean(values.map((value) => value * value)));
}

/** The slope of the least-squares line. */
export function slope(x: readonly number[], y: readonly number[]): number {
  const middle = mean(x);
  return mean(x.map((at, k) => (at - middle) * y[k])) / mean(x.map((at) => (at - middle) ** 2));
}

export interface Ringing {
  frequency: number;
  /** Per second: the amplitude falls as exp(−decay·t). */
  decay: number;
}

/** Of a signal that swings about `level` at one main frequency, from its upward crossings and each swing's RMS. */
export function ringing(time: readonly number[], values: readonly number[], level: number): Ringing {
  const crossings: number[] = [];
  const energies: number[] = [];
  let energy = 0;
  for (let k = 1; k < time.length; k++) {
    const before = values[k - 1] - level;
    const after = values[k] - level;
    if (before < 0 && after >= 0) {
      if (crossings.length > 0) energies.push(energy);
      crossings.push(time[k - 1] + ((time[k] - time[k - 1]) * before) / (before - after));
      energy = 0;
    }
    energy += after * after * (time[k] - time[k - 1]);
  }
  return {
    frequency:
      1 /
      slope(
        crossings.map((_, k) => k),
        crossings,
      ),
    decay: -0.5 * slope(crossings.slice(1), energies.map(Math.log)),
  };
}
