import { useMemo } from 'react';
import { fiveTicks, type Range } from '../../../analysis/scale';
import { pathThrough, type PathSide, type Selection } from '../../../model/path';
import { sidePressures } from '../../../model/sidePressures';
import type { Model } from '../../../model/types';
import { fromDisplay, toDisplay, type UnitSystem } from '../../../model/units';
import type { CycleRecord } from '../../../live/report';
import { useHeldRange, type HeldRange } from '../scales/heldScales';
import { cellsAlong, lessSteadyFlow, readCell, type PipeReading, type SteadyFlow } from './pipeLines';

/** In SI units, counted from each side's `scaleCentres`. */
export type PipeScales = Partial<Record<PathSide, Range>>;

/** Half the narrowest scale, in SI units: still gas must not show its round-off as waves. */
const SMALLEST_SWING = { pressure: 10, velocity: 0.02, temperature: 1 };
const CELLS_SEARCHED = 40;
/** Room for the next edit, as a share of the data's range at each end. */
const HEADROOM = 0.05;

/** Boost moves a pressure scale along with it, and leaves its size to the waves. */
export function scaleCentres(model: Model, { quantity, ambientPressure }: PipeReading): Record<PathSide, number> {
  if (quantity !== 'pressure') return { intake: 0, exhaust: 0, rig: 0 };
  const { intake, exhaust } = sidePressures(model);
  return { intake: intake - ambientPressure, exhaust: exhaust - ambientPressure, rig: 0 };
}

function rangesOverCycle(
  record: CycleRecord,
  selection: Selection | undefined,
  reading: PipeReading,
  steady: SteadyFlow | undefined,
): PipeScales {
  const { rows, columns, pipes, gas } = record.history;
  // The record lags an edit of the ambient pressure.
  const ownReading = { ...reading, ambientPressure: record.model.ambient.pressure };
  const centres = scaleCentres(record.model, ownReading);
  const ranges: PipeScales = {};
  for (const pipe of pathThrough(record.model, selection).pipes) {
    const slice = pipes.find(({ id }) => id === pipe.id);
    if (!slice) continue;
    const range = (ranges[pipe.side] ??= [Infinity, -Infinity]);
    for (const { cell, fraction } of cellsAlong(slice, pipe, CELLS_SEARCHED)) {
      for (let row = 0; row < rows; row += 2) {
        const values = readCell(gas, row * columns + cell, pipe.reversed, ownReading);
        for (const value of lessSteadyFlow(values, steady, pipe.id, fraction, row / (rows - 1))) {
          range[0] = Math.min(range[0], value - centres[pipe.side]);
          range[1] = Math.max(range[1], value - centres[pipe.side]);
        }
      }
    }
  }
  return ranges;
}

function widened([low, high]: Range, { quantity }: PipeReading): Range {
  const swing = SMALLEST_SWING[quantity];
  if (quantity === 'temperature') return [low - swing, high + swing];
  // Centred, so that both sides share one line for their own pressure, or for rest.
  const amplitude = Math.max(swing, -low, high);
  return [-amplitude, amplitude];
}

function useSideScale(side: PathSide, needed: PipeScales, reading: PipeReading, units: UnitSystem): HeldRange {
  const { quantity, lines } = reading;
  const range = needed[side];
  return useHeldRange(`${side} ${quantity} ${lines} ${units}`, range && widened(range, reading), ([low, high]) => {
    const room = HEADROOM * (high - low);
    const ticks = fiveTicks([toDisplay(low - room, quantity, units), toDisplay(high + room, quantity, units)]);
    return [fromDisplay(ticks[0], quantity, units), fromDisplay(ticks[4], quantity, units)];
  });
}

/** A scale for each side that holds the whole cycle, and stays put through edits. */
export function usePipeScales(
  record: CycleRecord | undefined,
  selection: Selection | undefined,
  { reading, units }: { reading: PipeReading; units: UnitSystem },
  steady: SteadyFlow | undefined,
): { scales: PipeScales; isOffScale: boolean } {
  const needed = useMemo(
    () => (record ? rangesOverCycle(record, selection, reading, steady) : {}),
    [record, selection, reading, steady],
  );
  const intake = useSideScale('intake', needed, reading, units);
  const exhaust = useSideScale('exhaust', needed, reading, units);
  const rig = useSideScale('rig', needed, reading, units);
  const scales = useMemo(
    () => ({ intake: intake.range, exhaust: exhaust.range, rig: rig.range }),
    [intake.range, exhaust.range, rig.range],
  );
  return { scales, isOffScale: [intake, exhaust, rig].some(({ isOffScale }) => isOffScale) };
}
