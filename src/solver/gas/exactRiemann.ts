/**
 * The exact solution of the Riemann problem for perfect gases [Toro 2009, chapter 4]. The star pressure p solves
 *
 *   f(p, left) + f(p, right) + uR − uL = 0
 *
 * where f is the velocity change across a shock if p is above that side's pressure, and across a rarefaction if not.
 */

export interface GasState {
  density: number;
  velocity: number;
  pressure: number;
  gamma: number;
}

export interface StarState {
  pressure: number;
  velocity: number;
}

function soundSpeed({ gamma, pressure, density }: GasState): number {
  return Math.sqrt((gamma * pressure) / density);
}

function velocityChange(pressure: number, side: GasState): number {
  const { gamma } = side;
  if (pressure > side.pressure) {
    return (
      (pressure - side.pressure) /
      Math.sqrt(0.5 * side.density * ((gamma + 1) * pressure + (gamma - 1) * side.pressure))
    );
  }
  return ((2 * soundSpeed(side)) / (gamma - 1)) * ((pressure / side.pressure) ** ((gamma - 1) / (2 * gamma)) - 1);
}

function velocityChangeSlope(pressure: number, side: GasState): number {
  const { gamma } = side;
  if (pressure > side.pressure) {
    const sum = (gamma + 1) * pressure + (gamma - 1) * side.pressure;
    return (1 - (0.5 * (gamma + 1) * (pressure - side.pressure)) / sum) / Math.sqrt(0.5 * side.density * sum);
  }
  return (pressure / side.pressure) ** (-(gamma + 1) / (2 * gamma)) / (side.density * soundSpeed(side));
}

/** The state between the two waves. Where the gases part fast enough to leave a vacuum, its pressure is 0. */
export function starState(left: GasState, right: GasState): StarState {
  const gap = (pressure: number): number =>
    velocityChange(pressure, left) + velocityChange(pressure, right) + right.velocity - left.velocity;
  let pressure = gap(0) >= 0 ? 0 : 0.5 * (left.pressure + right.pressure);
  for (let pass = 0; pressure > 0 && pass < 100; pass++) {
    // The gap is concave, so Newton's method closes in from below once it is there.
    const change = -gap(pressure) / (velocityChangeSlope(pressure, left) + velocityChangeSlope(pressure, right));
    pressure = Math.max(0.01 * pressure, pressure + change);
    if (!(Math.abs(change) > 1e-9 * pressure)) break;
  }
  const velocity =
    0.5 * (left.velocity + right.velocity + velocityChange(pressure, right) - velocityChange(pressure, left));
  return { pressure, velocity };
}

/** The gas on the ray x/t = `speed`. */
export function sampleRiemann(left: GasState, right: GasState, star: StarState, speed: number): GasState {
  const side = speed <= star.velocity ? left : right;
  // Mirrors the right side, so that one set of formulas serves both.
  const sign = speed <= star.velocity ? 1 : -1;
  const { gamma, density, pressure } = side;
  const [ray, u, c] = [sign * speed, sign * side.velocity, soundSpeed(side)];
  const ratio = star.pressure / pressure;
  if (ratio > 1) {
    if (ray <= u - c * Math.sqrt(((gamma + 1) * ratio + gamma - 1) / (2 * gamma))) return side;
    const compression = ((gamma + 1) * ratio + gamma - 1) / ((gamma - 1) * ratio + gamma + 1);
    return { density: density * compression, velocity: star.velocity, pressure: star.pressure, gamma };
  }
  if (ray <= u - c) return side;
  const fanSpeed = (2 * c + (gamma - 1) * (u - ray)) / (gamma + 1);
  if (fanSpeed <= c * ratio ** ((gamma - 1) / (2 * gamma)))
    return { density: density * ratio ** (1 / gamma), velocity: star.velocity, pressure: star.pressure, gamma };
  const thinning = (fanSpeed / c) ** (2 / (gamma - 1));
  return {
    density: density * thinning,
    velocity: sign * (ray + fanSpeed),
    pressure: pressure * thinning ** gamma,
    gamma,
  };
}
