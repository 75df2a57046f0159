/**
 * Solutions that carry the starting gas along characteristics: the contact and the simple wave of [Toro 2009],
 * chapters 2 and 3, and the linear acoustics of [Rayleigh 1896].
 */
import type { GasState } from '../../solver/gas/exactRiemann';
import { type Flow, isQuiet, soundSpeed, type Tube, type TubeEnd } from './solution';

/** The largest pressure swing, as a share of the pressure, that counts as sound. */
export const WEAK = 0.01;

function spread(values: number[]): number {
  return Math.max(...values) - Math.min(...values);
}

/** At one pressure and one velocity, hot and cold gas only drift. */
export function driftFlow({ stretches, start, ends }: Tube): Flow | undefined {
  const [gas] = stretches;
  const isUniform = stretches.every(({ pressure, velocity }) => pressure === gas.pressure && velocity === gas.velocity);
  if (!isUniform || !ends.every((end) => isQuiet(end, gas))) return undefined;
  return { method: 'Exact drift', until: Infinity, at: (x, time) => start(x - gas.velocity * time) };
}

/** A wave of any height that runs one way: each state travels at its own u ± c, until a crest overtakes a trough. */
export function simpleWaveFlow({ stretches, start, ends, length }: Tube): Flow | undefined {
  const { gamma } = stretches[0];
  const swing = spread(stretches.map((gas) => gas.velocity));
  const entropy = spread(stretches.map((gas) => Math.log(gas.pressure / gas.density ** gamma)));
  const direction = [1, -1].find(
    (sign) => spread(stretches.map((gas) => gas.velocity - (2 * sign * soundSpeed(gas)) / (gamma - 1))) < 1e-4 * swing,
  );
  if (!direction || entropy > (1e-4 * swing) / soundSpeed(stretches[0])) return undefined;
  const [behind, ahead] = direction > 0 ? [0, 1] : [1, 0];
  const tolerance = (1e-4 * swing) / soundSpeed(stretches[0]);
  if (!isQuiet(ends[behind], start(behind * length), tolerance)) return undefined;

  const speedOf = (gas: GasState): number => gas.velocity + direction * soundSpeed(gas);
  const speeds = stretches.map(speedOf);
  const steepest = Math.max(0, ...speeds.slice(1).map((speed, k) => speeds[k] - speed));
  let until = length / stretches.length / steepest;
  if (ends[ahead] !== 'anechoic') {
    const disturbed = stretches.filter((gas) => !isQuiet(ends[ahead], gas, tolerance));
    until = Math.min(until, ...disturbed.map((gas) => Math.abs((ahead * length - gas.upTo) / speedOf(gas))));
  }
  const [slowest, fastest] = [Math.min(...speeds) - swing, Math.max(...speeds) + swing];
  return {
    method: 'Exact simple wave',
    until,
    at: (x, time) => {
      let [low, high] = [x - fastest * time, x - slowest * time];
      for (let pass = 0; pass < 40; pass++) {
        const middle = 0.5 * (low + high);
        if (middle + speedOf(start(middle)) * time < x) low = middle;
        else high = middle;
      }
      return start(low);
    },
  };
}

function reflectionOf(end: TubeEnd): number {
  if (end === 'anechoic') return 0;
  return end === 'closed' ? 1 : -1;
}

/** Seconds for which linear acoustics describes waves that span `swing` pascals. */
export function acousticLife(rest: GasState, swing: number, length: number): number {
  // The neglected steepening moves a crest by this share of the way that it travels. A fiftieth of the pipe is allowed.
  const creep = (((rest.gamma + 1) / (4 * rest.gamma)) * swing) / rest.pressure;
  return Math.min(0.02 / creep, 1000) * (length / soundSpeed(rest));
}

/** D'Alembert's two waves with all their echoes. It is exact in the limit of weak waves. */
export function acousticFlow({ stretches, start, ends, length }: Tube): Flow | undefined {
  const rest = stretches[0];
  const c = soundSpeed(rest);
  const impedance = rest.density * c;
  const outside = ends.filter((end) => typeof end === 'number');
  const swing =
    spread([...stretches.map((gas) => gas.pressure), ...outside]) +
    impedance * Math.max(...stretches.map((gas) => Math.abs(gas.velocity)));
  const unevenness = spread(stretches.map(soundSpeed)) / c;
  if (swing > 2 * WEAK * rest.pressure || unevenness > (2 * swing) / rest.pressure) return undefined;

  const startingWave = (x: number, direction: number): number =>
    0.5 * (start(x).pressure - rest.pressure + direction * impedance * start(x).velocity);
  // Follows a wave back in time from echo to echo. `origin` is where it would have started in an endless pipe.
  const wave = (from: number, heading: number): number => {
    let [origin, direction, gain, sum] = [from, heading, 1, 0];
    while (origin < 0 || origin > length) {
      const end = ends[origin < 0 ? 0 : 1];
      if (end === 'anechoic') break;
      if (end !== 'closed') sum += gain * (end - rest.pressure);
      gain *= reflectionOf(end);
      origin = origin < 0 ? -origin : 2 * length - origin;
      direction = -direction;
    }
    return sum + gain * startingWave(origin, direction);
  };
  return {
    method: 'Linear acoustics',
    until: acousticLife(rest, swing, length),
    at: (x, time) => {
      const [rightward, leftward] = [wave(x - c * time, 1), wave(x + c * time, -1)];
      const pressure = rest.pressure + rightward + leftward;
      const density = start(x).density + (pressure - start(x).pressure) / (c * c);
      return { pressure, density, velocity: (rightward - leftward) / impedance, gamma: rest.gamma };
    },
  };
}
