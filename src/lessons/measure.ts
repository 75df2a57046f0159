/** The instruments that lessons hold against a run. */
import { slope } from '../analysis/signal';
import type { CycleRecord } from '../live/report';
import { mean } from '../model/arithmetic';

/** Evenly spaced values from time 0. */
export interface Signal {
  values: number[];
  interval: number;
}

/** A probe's pressure above ambient. */
export function gauge({ probes, model, span }: CycleRecord, id: string): Signal {
  const pressure = probes.find((probe) => probe.id === id)?.pressure ?? [];
  const values = Array.from(pressure, (value) => value - model.ambient.pressure);
  return { values, interval: span.seconds / (values.length - 1) };
}

export function between({ values, interval }: Signal, from: number, to: number = Infinity): Signal {
  return { values: values.slice(Math.round(from / interval), Math.round(to / interval)), interval };
}

export const highest = ({ values }: Signal): number => Math.max(...values);
export const lowest = ({ values }: Signal): number => Math.min(...values);

/** The value furthest from zero, with its sign. */
export function extreme(signal: Signal): number {
  return highest(signal) >= -lowest(signal) ? highest(signal) : lowest(signal);
}

export function area({ values, interval }: Signal): number {
  return mean(values) * values.length * interval;
}

/** Each time at which the signal passes through a level, either way. */
export function crossings({ values, interval }: Signal, level: number): number[] {
  return values.slice(1).flatMap((after, k) => {
    const before = values[k];
    return before < level === after < level ? [] : [(k + (level - before) / (after - before)) * interval];
  });
}

/** When the signal first reaches a share of its highest value. */
export function arrival(signal: Signal, share: number = 0.5): number {
  return crossings(signal, share * highest(signal))[0] ?? NaN;
}

export function timeOf({ values, interval }: Signal, value: number): number {
  return values.indexOf(value) * interval;
}

/** Of a signal that swings about zero. */
export function frequency(signal: Signal): number {
  const times = crossings(signal, 0);
  return 0.5 / slope([...times.keys()], times);
}

/** The gas in one of a pipe's cells, at one instant. */
export interface GasPoint {
  pressure: number;
  velocity: number;
  density: number;
  soundSpeed: number;
}

/** The gas along a pipe, at each recorded instant between two times. */
export function gasInPipe({ history, span }: CycleRecord, id: string, from = 0, to = span.seconds): GasPoint[][] {
  const { rows, columns, pipes, gas } = history;
  const { offset = 0, cells = 0 } = pipes.find((pipe) => pipe.id === id) ?? {};
  const [first, last] = [from, to].map((time) => Math.round((time / span.seconds) * (rows - 1)));
  return Array.from({ length: last - first + 1 }, (_, row) =>
    Array.from({ length: cells }, (_, cell) => {
      const at = (first + row) * columns + offset + cell;
      const [pressure, density] = [gas.pressure[at], gas.density[at]];
      return {
        pressure,
        density,
        velocity: gas.velocity[at],
        soundSpeed: Math.sqrt((gas.gamma[at] * pressure) / density),
      };
    }),
  );
}

export function isWithin(value: number, target: number, tolerance: number): boolean {
  return Math.abs(value - target) <= tolerance;
}
