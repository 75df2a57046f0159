import { rounded } from '../arithmetic';
import { parseConnection, statedLength } from '../network';
import { curveAt } from '../table';
import type { Model, ModelDocument, Table, Value, ValveSide } from '../types';
import { EDIT_FIGURES, knobsOf, leavesOf, roundedMean, withLeaves } from './values';

/** A pipe, and the end from which its diameter and taper are taken. */
export interface PipeEnd {
  index: number;
  /** 0 for the pipe's `from` end, 1 for its `to` end. */
  at: 0 | 1;
}

/** The runners or the headers of all cylinders, each by its valve end. */
export function pipesOnValves(model: Model, side: ValveSide): PipeEnd[] {
  return model.pipes.flatMap(({ from, to }, index): PipeEnd[] => {
    if (parseConnection(from).valve === side) return [{ index, at: 0 }];
    return parseConnection(to).valve === side ? [{ index, at: 1 }] : [];
  });
}

function diameterAt(model: Model, index: number, fraction: number): number {
  return curveAt(model.pipes[index].diameter, fraction);
}

export function meanLength(model: Model, pipes: PipeEnd[]): number {
  return roundedMean(pipes.map(({ index }) => statedLength(model.pipes[index])));
}

export function meanDiameter(model: Model, pipes: PipeEnd[]): number {
  return roundedMean(pipes.map(({ index, at }) => diameterAt(model, index, at)));
}

function taperOf(model: Model, { index, at }: PipeEnd): number {
  return rounded(diameterAt(model, index, 1 - at) / diameterAt(model, index, at) - 1, EDIT_FIGURES);
}

/** How much wider the far end is, as a fraction: 0 for a straight pipe. */
export function meanTaper(model: Model, pipes: PipeEnd[]): number {
  return Number(roundedMean(pipes.map((pipe) => taperOf(model, pipe))).toFixed(6));
}

/** Scales a field of several pipes, so that unequal pipes, tables and schedules keep their proportions. */
export function withScaledPipes(
  document: ModelDocument,
  pipes: PipeEnd[],
  field: 'length' | 'diameter',
  factor: number,
): ModelDocument {
  const leaves = pipes.flatMap(({ index }) => leavesOf(document.pipes[index][field], ['pipes', index, field]));
  return withLeaves(document, leaves, (value) => value * factor);
}

/** A taper leaves the near end alone, so a knob may drive that end but no other. */
export function canTaper(document: ModelDocument, { index, at }: PipeEnd): boolean {
  const { diameter } = document.pipes[index];
  return !Array.isArray(diameter) || diameter.every(([x, value]) => x === at || knobsOf(value).length === 0);
}

function taperedDiameter(document: ModelDocument, model: Model, pipe: PipeEnd, taper: number): Value | Table<Value> {
  const { index, at } = pipe;
  const written = document.pipes[index].diameter;
  const resolved = model.pipes[index].diameter;
  const near = diameterAt(model, index, at);
  const nearAsWritten = Array.isArray(written) ? (written.find(([x]) => x === at)?.[1] ?? near) : written;
  const inner = Array.isArray(resolved) ? resolved.map(([x]) => x).filter((x) => x > 0 && x < 1) : [];
  const taperBefore = taperOf(model, pipe);
  const rows = [0, ...inner, 1].map((x): [number, number] => {
    const distance = Math.abs(x - at);
    const diameter = (diameterAt(model, index, x) * (1 + taper * distance)) / (1 + taperBefore * distance);
    return [x, Number(diameter.toFixed(8))];
  });
  if (rows.every(([, diameter]) => Math.abs(diameter - near) < 1e-7)) return nearAsWritten;
  return rows.map(([x, diameter]) => [x, x === at ? nearAsWritten : diameter]);
}

/** Widens or narrows each pipe towards its far end. Bulges and steps along it keep their shape. */
export function withTaper(document: ModelDocument, model: Model, pipes: PipeEnd[], taper: number): ModelDocument {
  const tapered = [...document.pipes];
  for (const pipe of pipes) {
    tapered[pipe.index] = { ...tapered[pipe.index], diameter: taperedDiameter(document, model, pipe, taper) };
  }
  return { ...document, pipes: tapered };
}
