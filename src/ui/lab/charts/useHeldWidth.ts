import { useMemo } from 'react';
import type { Figure } from '../../charts/figure';
import { useRigReach } from '../scales/rigReach';
import type { RecordedCycle } from './useRecordedCycle';

/** Pixels: the narrowest diagram, and the least between two of its ticks. */
const LEAST = { width: 60, tick: 40 };

/** A rig's wave diagram, narrowed to the share of the drawing's scale that its pipes take. */
export function useHeldWidth(figure: Figure, { record: { model }, path }: RecordedCycle, width: number): Figure {
  const { length } = useRigReach(model, path);
  const share = model.engine ? 1 : path.length / length;
  return useMemo(() => {
    const { margin, xaxis } = figure.layout;
    const whole = width - margin.l - margin.r;
    if (share > 0.99 || whole <= LEAST.width || !xaxis?.tickvals) return figure;
    const used = Math.max(LEAST.width, share * whole);
    const stride = Math.ceil((LEAST.tick * (xaxis.tickvals.length - 1)) / used);
    const thinned = <T>(ticks: T[] = []): T[] => ticks.filter((_, index) => index % stride === 0);
    const ticks = { tickvals: thinned(xaxis.tickvals), ticktext: thinned(xaxis.ticktext) };
    const layout = { margin: { ...margin, r: margin.r + Math.round(whole - used) }, xaxis: { ...xaxis, ...ticks } };
    return { ...figure, layout: { ...figure.layout, ...layout } };
  }, [figure, share, width]);
}
