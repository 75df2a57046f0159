import { useComputedColorScheme } from '@mantine/core';
import { useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { PathSide } from '../../../model/path';
import { sidePressures } from '../../../model/sidePressures';
import type { Model, PipeSpec } from '../../../model/types';
import { useDocument } from '../../../state/document';
import { useLabView } from '../labView';
import { subscribeToFrames, useLive } from '../../../state/live';
import type { Frame } from '../../../live/frame';
import { widened, type Bounds } from './paint/colourScales';
import type { Colouring } from './paint/motion';

const SIDES: PathSide[] = ['intake', 'exhaust', 'rig'];
/** Pa, for a side with no pipe, and until the first waves have been measured. */
const USUAL_AMPLITUDE = 20_000;

/** The first frames after another model is opened are still those of the last one. */
function isOf({ pipes }: Frame, model: Model): boolean {
  return pipes.length === model.pipes.length && pipes.every(({ id }, index) => id === model.pipes[index].id);
}

/** From ambient to the coldest and hottest gas that the pipes have held since the scales were fitted. */
function useTemperatureBounds(ambient: number, wanted: boolean): Bounds {
  const fit = useLive((live) => live.fit);
  const start = useMemo((): Bounds => [ambient - 5, ambient + 5], [ambient]);
  const [seen, setSeen] = useState({ fit, start, bounds: start });
  useEffect(() => {
    if (!wanted) return undefined;
    let bounds = start;
    return subscribeToFrames((frame) => {
      if (!isOf(frame, useDocument.getState().model)) return;
      const next = widened(bounds, frame.gas.temperature);
      if (next !== bounds) setSeen({ fit, start, bounds: next });
      bounds = next;
    });
  }, [fit, start, wanted]);
  return seen.fit === fit && seen.start === start ? seen.bounds : start;
}

export function useColouring(model: Model, layout: { pipes: { side: PathSide; spec: PipeSpec }[] }): Colouring {
  const scheme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const colourBy = useLabView((view) => view.colourBy);
  const temperatures = useTemperatureBounds(model.ambient.temperature, colourBy === 'temperature');
  const amplitudes = useLive(
    useShallow((live) =>
      SIDES.map((side) => {
        const pipes = layout.pipes.filter((pipe) => pipe.side === side);
        return Math.max(0, ...pipes.map(({ spec }) => live.amplitudes[spec.id] ?? 0)) || USUAL_AMPLITUDE;
      }),
    ),
  );
  const centres = useMemo(() => sidePressures(model), [model]);
  return useMemo(() => {
    const [intake, exhaust, rig] = amplitudes.map((amplitude, index): Bounds => {
      const centre = centres[SIDES[index]];
      if (colourBy === 'pressure') return [centre - amplitude, centre + amplitude];
      return colourBy === 'temperature' ? temperatures : [0, 1];
    });
    return { colourBy, scheme, bounds: { intake, exhaust, rig } };
  }, [colourBy, scheme, amplitudes, centres, temperatures]);
}
