import { useMemo, useRef } from 'react';
import { steadyRange, type Range } from '../../../analysis/scale';
import { pathThrough, type PathSide, type Selection } from '../../../model/path';
import type { CycleRecord } from '../../../live/report';
import { cellsAlong, readCell, type PipeReading } from './pipeLines';

export type PipeScales = Partial<Record<PathSide, Range>>;

/** Half the narrowest scale, in SI units: still gas must not show its round-off as waves. */
const SMALLEST_SWING = { pressure: 10, velocity: 0.02, temperature: 1 };
const CELLS_SEARCHED = 40;

function rangesOverCycle(record: CycleRecord, selection: Selection | undefined, reading: PipeReading): PipeScales {
  const { rows, columns, pipes, gas } = record.history;
  const ranges: PipeScales = {};
  for (const pipe of pathThrough(record.model, selection).pipes) {
    const slice = pipes.find(({ id }) => id === pipe.id);
    if (!slice) continue;
    const range = (ranges[pipe.side] ??= [Infinity, -Infinity]);
    for (const { cell } of cellsAlong(slice, pipe, CELLS_SEARCHED)) {
      for (let row = 0; row < rows; row += 2) {
        for (const value of readCell(gas, row * columns + cell, pipe.reversed, reading)) {
          range[0] = Math.min(range[0], value);
          range[1] = Math.max(range[1], value);
        }
      }
    }
  }
  return ranges;
}

function framed([low, high]: Range, { quantity }: PipeReading): Range {
  const swing = SMALLEST_SWING[quantity];
  if (quantity === 'temperature') return [low - swing, high + swing];
  // Centred, so that both sides share one line for ambient pressure or rest.
  const amplitude = Math.max(swing, -low, high);
  return [-amplitude, amplitude];
}

/** A scale for each side that holds the whole cycle, and stays put through small edits. */
export function usePipeScales(
  record: CycleRecord | undefined,
  selection: Selection | undefined,
  reading: PipeReading,
): PipeScales {
  const held = useRef<{ reading?: PipeReading; scales: PipeScales }>({ scales: {} });
  return useMemo(() => {
    const before = record && held.current.reading === reading ? held.current.scales : {};
    const needed = record ? rangesOverCycle(record, selection, reading) : {};
    const sides = Object.keys(needed) as PathSide[];
    const scales = Object.fromEntries(
      sides.map((side) => [side, steadyRange(before[side], framed(needed[side]!, reading))]),
    );
    const isSame = sides.length === Object.keys(before).length && sides.every((side) => scales[side] === before[side]);
    held.current = { reading, scales: isSame ? before : scales };
    return held.current.scales;
  }, [record, selection, reading]);
}
