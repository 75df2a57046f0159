import { create } from 'zustand';
import type { Explanation } from '../../../analysis/why/explain';
import { useDocument } from '../../../state/document';
import { usePresentation } from '../../../state/page/presentation';

/** A place on the wave diagram, as shares of the path's length and of the cycle. */
export interface DiagramPoint {
  across: number;
  up: number;
}

interface WaveTrace {
  /** What is followed: the wave that "Why?" blames, or whichever wave passes a point. */
  subject?: 'why' | DiagramPoint;
  /** The id of the point that "Why?" was told to compare with. */
  baseline?: string;
  blamed?: Explanation['wave'];
}

export const useWaveTrace = create<WaveTrace>(() => ({}));

export function pickWave(across: number, up: number): void {
  useWaveTrace.setState({ subject: { across, up } });
}

/** Without a baseline it compares with the last edit, if there is one. */
export function askWhy(baseline?: string): void {
  useWaveTrace.setState({ subject: 'why', baseline, blamed: undefined });
  // The answer stands under the drawing, which a projector may not be showing.
  usePresentation.setState({ view: 'drawing' });
}

export function stopTracing(): void {
  useWaveTrace.setState({ subject: undefined });
}

/** A point means nothing on another model's diagram. */
export function stopTracingOnOpening(): void {
  useDocument.subscribe(({ documentId }, before) => {
    if (documentId === before.documentId) return;
    if (useWaveTrace.getState().subject === 'why') useWaveTrace.setState({ blamed: undefined });
    else stopTracing();
  });
}
