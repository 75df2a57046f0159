import { create } from 'zustand';

/** The ruler's two ends, as fractions of the path, so that it stays on a pipe whose length is edited. */
export const useRuler = create<{ ends: [number, number] }>(() => ({ ends: [0.25, 0.75] }));

export function moveRulerEnd(end: number, fraction: number): void {
  const ends: [number, number] = [...useRuler.getState().ends];
  ends[end] = Math.max(0, Math.min(1, fraction));
  useRuler.setState({ ends });
}
