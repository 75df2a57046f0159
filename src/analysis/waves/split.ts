/**
 * Splits a pipe's pressure into its right- and left-running waves, by eqs. 18-24 of [Thompson and Yoon 2020], who
 * follow [Blair 1999].
 *
 *   X = (p / p₀)^((γ − 1) / 2γ)       pressure amplitude ratio
 *   X = X_R + X_L − 1                 superposition
 *   u = 2 a₀ (X_R − X_L) / (γ − 1)    with a₀ = a / X, the local gas's sound speed at p₀
 *
 * Each wave is given as the pressure that it would have alone, p₀ X^(2γ / (γ − 1)).
 */

export interface GasPoint {
  pressure: number;
  density: number;
  /** Positive to the right. */
  velocity: number;
  gamma: number;
}

export interface WavePair {
  right: number;
  left: number;
}

function amplitudeRatios({ pressure, density, velocity, gamma }: GasPoint, reference: number): WavePair {
  const ratio = (pressure / reference) ** ((gamma - 1) / (2 * gamma));
  const referenceSoundSpeed = Math.sqrt((gamma * pressure) / density) / ratio;
  const difference = ((gamma - 1) * velocity) / (2 * referenceSoundSpeed);
  return { right: (ratio + 1 + difference) / 2, left: (ratio + 1 - difference) / 2 };
}

/** Absolute pressures. A wave that expands the gas to nothing, as only hypersonic flow can, has pressure 0. */
export function wavePressures(gas: GasPoint, reference: number): WavePair {
  const { right, left } = amplitudeRatios(gas, reference);
  const power = (2 * gas.gamma) / (gas.gamma - 1);
  return { right: reference * Math.max(0, right) ** power, left: reference * Math.max(0, left) ** power };
}
