/**
 * Still gas that its ends set moving: driven pistons, and open ends whose outside pressure follows a table. The shock
 * and simple-wave relations are those of [Toro 2009], chapter 3, and the linear acoustics that of [Rayleigh 1896].
 */
import { curveAt } from '../../model/table';
import type { Curve, Model, NodeSpec } from '../../model/types';
import { type GasState, sampleRiemann } from '../../solver/gas/exactRiemann';
import { Wave } from '../../solver/nodes/wave';
import { isIdealMouth } from './ideal';
import { frontSpeed } from './riemannFlow';
import { acousticLife, WEAK } from './smoothFlows';
import { type Flow, soundSpeed } from './solution';

/** An end that holds either the gas's velocity, positive into the pipe, or its pressure, or that lets waves out. */
type Driver = { holds: 'velocity' | 'pressure'; at: Curve } | { holds: 'nothing'; at: 0 };

export function driverOf(node: NodeSpec | undefined, ambient: Model['ambient']): Driver | undefined {
  if (node?.type === 'anechoic') return { holds: 'nothing', at: 0 };
  if (node?.type === 'closed') return { holds: 'velocity', at: 0 };
  if (node?.type === 'piston' && node.velocity !== undefined) return { holds: 'velocity', at: node.velocity };
  if (node?.type !== 'ambient' || !isIdealMouth(node)) return undefined;
  return { holds: 'pressure', at: node.pressure ?? ambient.pressure };
}

/** The pressure wave that a value held at an end sends into still gas. */
function sent({ holds }: Driver, value: number, rest: GasState): number {
  return holds === 'pressure' ? value - rest.pressure : rest.density * soundSpeed(rest) * value;
}

function tallest(driver: Driver, rest: GasState): number {
  const values = typeof driver.at === 'number' ? [driver.at] : driver.at.map(([, value]) => value);
  return values.reduce((most, value) => Math.max(most, Math.abs(sent(driver, value, rest))), 0);
}

/** What each end has sent, with all its echoes. It is exact in the limit of weak waves. */
function echoes(drivers: Driver[], rest: GasState, length: number): Flow | undefined {
  const c = soundSpeed(rest);
  const height = tallest(drivers[0], rest) + tallest(drivers[1], rest);
  if (height > WEAK * rest.pressure) return undefined;
  const leaving = (start: number, when: number): number => {
    let [sum, gain] = [0, 1];
    for (let [end, time] = [start, when]; time > 0 && drivers[end].holds !== 'nothing'; end = 1 - end) {
      sum += gain * sent(drivers[end], curveAt(drivers[end].at, time), rest);
      if (drivers[end].holds === 'pressure') gain = -gain;
      time -= length / c;
    }
    return sum;
  };
  return {
    method: 'Linear acoustics',
    until: acousticLife(rest, 2 * height, length),
    at: (x, time) => {
      const [rightward, leftward] = [leaving(0, time - x / c), leaving(1, time - (length - x) / c)];
      const rise = rightward + leftward;
      const velocity = (rightward - leftward) / (rest.density * c);
      return { ...rest, pressure: rest.pressure + rise, density: rest.density + rise / (c * c), velocity };
    },
  };
}

/** A piston on the left at a steady speed drives a shock, or draws an expansion, until that meets the far end. */
function steadyPiston([left, right]: Driver[], rest: GasState, length: number): Flow | undefined {
  const velocity = left.at;
  if (left.holds !== 'velocity' || typeof velocity !== 'number' || velocity === 0 || tallest(right, rest) > 0)
    return undefined;
  const wave = new Wave();
  wave.setAhead(rest.density, 0, rest.pressure, rest.gamma);
  wave.reachVelocity(-velocity);
  if (wave.pressure <= 0) return undefined;
  const star = { pressure: wave.pressure, velocity };
  const nearest = velocity + 1e-9 * soundSpeed(rest);
  return {
    method: velocity > 0 ? 'Exact shock' : 'Exact expansion',
    until: right.holds === 'nothing' ? Infinity : length / frontSpeed(rest, star.pressure),
    at: (x, time) => (time > 0 ? sampleRiemann(rest, rest, star, Math.max(nearest, x / time)) : rest),
  };
}

/**
 * A piston on the left that starts from rest sends a simple wave of any height: each velocity v leaves it at its own
 * speed c + (γ + 1)v/2. That holds until one overtakes another, or the first meets a far end that reflects.
 */
function movingPiston([left, right]: Driver[], rest: GasState, length: number): Flow | undefined {
  if (left.holds !== 'velocity' || typeof left.at === 'number' || tallest(right, rest) > 0) return undefined;
  const { gamma } = rest;
  const c = soundSpeed(rest);
  const times = [0, ...left.at.map(([time]) => time).filter((time) => time > 0)];
  const speeds = times.map((time) => curveAt(left.at, time));
  if (speeds[0] !== 0 || speeds.some((speed) => speed < -c)) return undefined;
  const places = [0];
  let until =
    right.holds === 'nothing'
      ? Infinity
      : times[Math.max(0, speeds.findIndex((speed) => speed !== 0) - 1)] + length / c;
  for (let k = 1; k < times.length; k++) {
    const interval = times[k] - times[k - 1];
    places.push(places[k - 1] + 0.5 * (speeds[k - 1] + speeds[k]) * interval);
    const gaining = (0.5 * (gamma + 1) * (speeds[k] - speeds[k - 1])) / interval;
    if (gaining > 0) until = Math.min(until, times[k - 1] + (c + 0.5 * (gamma - 1) * speeds[k - 1]) / gaining);
  }
  const reach = (sentAt: number, time: number): number => {
    const k = times.findLastIndex((row) => row <= sentAt);
    const speed = curveAt(left.at, sentAt);
    return (
      places[k] + 0.5 * (speeds[k] + speed) * (sentAt - times[k]) + (c + 0.5 * (gamma + 1) * speed) * (time - sentAt)
    );
  };
  return {
    method: 'Exact simple wave',
    until,
    at: (x, time) => {
      let [early, late] = [0, time];
      for (let pass = 0; pass < 24; pass++) {
        const middle = 0.5 * (early + late);
        if (reach(middle, time) > x) early = middle;
        else late = middle;
      }
      const velocity = curveAt(left.at, early);
      const ratio = 1 + (0.5 * (gamma - 1) * velocity) / c;
      const squeeze = ratio ** (2 / (gamma - 1));
      return { gamma, velocity, density: rest.density * squeeze, pressure: rest.pressure * squeeze * ratio * ratio };
    },
  };
}

export function drivenFlows(drivers: (Driver | undefined)[], rest: GasState, length: number): (Flow | undefined)[] {
  if (!drivers.every((driver) => driver !== undefined)) return [];
  return [steadyPiston, movingPiston, echoes].map((flow) => flow(drivers, rest, length));
}
