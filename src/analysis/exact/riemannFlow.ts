/**
 * Two gases that meet at a point, which is the Riemann problem of [Toro 2009], chapter 4; and the reflection of a lone
 * shock from a closed or open end [Gottlieb and Groth 1999].
 */
import { type GasState, sampleRiemann, starState } from '../../solver/gas/exactRiemann';
import { Wave } from '../../solver/nodes/wave';
import { type Flow, isQuiet, soundSpeed, type Tube, type TubeEnd } from './solution';

/** States given to four digits leave companions this weak beside a shock. */
const ROUNDING = 2e-3;

function mirrored(gas: GasState): GasState {
  return { ...gas, velocity: -gas.velocity };
}

/** The speed of the front of the wave that takes `gas`, on the right, to this pressure. */
export function frontSpeed(gas: GasState, pressure: number): number {
  const rise = Math.max(0, pressure / gas.pressure - 1);
  return gas.velocity + soundSpeed(gas) * Math.sqrt(1 + ((gas.gamma + 1) / (2 * gas.gamma)) * rise);
}

/** What a right-hand end sends back into the gas that arrives there, by the ray x/t from that end. */
function reflection(gas: GasState, end: Exclude<TubeEnd, 'anechoic'>): { speed: number; at(ray: number): GasState } {
  const wave = new Wave();
  wave.setAhead(gas.density, gas.velocity, gas.pressure, gas.gamma);
  if (end === 'closed') wave.reachVelocity(0);
  else wave.leaveAgainst(end);
  const star = { pressure: wave.pressure, velocity: wave.velocity };
  return {
    speed: -frontSpeed(mirrored(gas), star.pressure),
    at: (ray) => sampleRiemann(gas, gas, star, Math.min(ray, star.velocity)),
  };
}

/** The solution while no end matters, and for as long after as a lone shock's reflection on the right allows. */
function rightwards(left: GasState, right: GasState, split: number, length: number, ends: Tube['ends']): Flow {
  const star = starState(left, right);
  const free = (x: number, time: number): GasState =>
    time > 0 ? sampleRiemann(left, right, star, (x - split) / time) : x <= split ? left : right;
  const arrival = (end: TubeEnd, distance: number, speed: number): number =>
    end === 'anechoic' || speed <= 0 ? Infinity : distance / speed;
  const atRight = arrival(ends[1], length - split, frontSpeed(right, star.pressure));
  const behind = sampleRiemann(left, right, star, star.velocity + 1e-9 * soundSpeed(right));
  const isLoneShock =
    star.pressure > right.pressure * (1 + 10 * ROUNDING) &&
    Math.abs(star.pressure / left.pressure - 1) < ROUNDING &&
    Math.abs(behind.density / left.density - 1) < ROUNDING;
  if (!isLoneShock || ends[0] !== 'anechoic' || ends[1] === 'anechoic') {
    const atLeft = arrival(ends[0], split, frontSpeed(mirrored(left), star.pressure));
    return { method: 'Exact Riemann solution', until: Math.min(atLeft, atRight), at: free };
  }
  const echo = reflection(behind, ends[1]);
  return {
    method: 'Exact shock and its reflection',
    until: Infinity,
    at: (x, time) => {
      const ray = (x - length) / (time - atRight);
      return time > atRight && ray > echo.speed ? echo.at(ray) : free(x, time);
    },
  };
}

export function riemannFlow({ stretches, length, ends }: Tube): Flow | undefined {
  if (stretches.length !== 2) return undefined;
  const [left, right] = stretches;
  if (!isQuiet(ends[0], left) || !isQuiet(ends[1], right)) return undefined;
  if (left.pressure >= right.pressure) return rightwards(left, right, left.upTo, length, ends);
  const flow = rightwards(mirrored(right), mirrored(left), length - left.upTo, length, [ends[1], ends[0]]);
  return { ...flow, at: (x, time) => mirrored(flow.at(length - x, time)) };
}
