import { create } from 'zustand';
import { useDocument } from '../../../state/document';

/** A place on the wave diagram, as shares of the path's length and of the cycle. */
export interface DiagramPoint {
  across: number;
  up: number;
}

/** What the wave diagram follows: the wave that tunes the engine, or whichever wave passes a point. */
export const useWaveTrace = create<{ subject?: 'why' | DiagramPoint }>(() => ({}));

export function pickWave(across: number, up: number): void {
  useWaveTrace.setState({ subject: { across, up } });
}

export function explainPeak(): void {
  useWaveTrace.setState({ subject: 'why' });
}

export function stopTracing(): void {
  useWaveTrace.setState({ subject: undefined });
}

/** A point means nothing on another model's diagram. */
export function stopTracingOnOpening(): void {
  useDocument.subscribe(({ documentId }, before) => {
    if (documentId !== before.documentId && useWaveTrace.getState().subject !== 'why') stopTracing();
  });
}
