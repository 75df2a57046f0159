import { useMemo } from 'react';
import type { SpeedRange } from '../../../analysis/sweep/speedRange';
import { usePins } from '../../../state/tune/pins';
import { PRIORITY } from '../../../state/tune/pool';
import { useSpeeds } from '../../../state/tune/speeds';
import { curvePlan, useSweeps, type Sweep } from '../../../state/tune/sweeps';
import { SERIES_COLOURS, type ColourScheme } from '../../charts/palette';
import { useTuneView } from '../tuneView';
import { useRestedWork } from '../useTunable';
import { pinColour } from './PinList';
import type { ComparedDesign } from './TraceComparison';

const NEWS_MS = 700;

/** The present design, and then the pinned ones. */
export function useComparedDesigns(scheme: ColourScheme): ComparedDesign[] {
  const pins = usePins((state) => state.pins);
  const { document } = useRestedWork();
  return useMemo(
    () => [
      { name: 'Now', colour: SERIES_COLOURS[scheme][0], document },
      ...pins.map((pin) => ({ ...pin, colour: pinColour(pin, scheme) })),
    ],
    [pins, document, scheme],
  );
}

export function useCurvesOf(designs: Pick<ComparedDesign, 'document'>[]): (Sweep | undefined)[] {
  const speeds = useSpeeds((state) => state.speeds);
  return useSweeps(
    designs.map(({ document }) => curvePlan(document, speeds)),
    PRIORITY.comparison,
    NEWS_MS,
  );
}

/** The chosen band while the curves cover it, and otherwise all their speeds. */
export function useBand(): SpeedRange {
  const speeds = useSpeeds((state) => state.speeds);
  const band = useTuneView((view) => view.band);
  const whole = { from: speeds[0], to: speeds[speeds.length - 1] };
  return band && band.from >= whole.from && band.to <= whole.to ? band : whole;
}
