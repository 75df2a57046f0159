import { useMemo } from 'react';
import { create } from 'zustand';
import { pathThrough, type FlowPath, type Selection } from '../../model/path';
import { useDocument } from '../../state/document';

export type ColourBy = 'pressure' | 'temperature' | 'burntFraction';
export type PipeQuantity = 'pressure' | 'velocity' | 'temperature';

/** What the Lab shows of the model. Change it with `useLabView.setState`. */
export interface LabView {
  /** Picks the path that the charts follow; see `pathThrough`. */
  selection: Selection | undefined;
  colourBy: ColourBy;
  pipeQuantity: PipeQuantity;
  /** Whether the pipe chart adds the right- and left-running waves. */
  showWaves: boolean;
  /** Whether a rig's pipe chart adds the exact solution, where there is one. */
  showExact: boolean;
  probeQuantity: PipeQuantity;
  /** A model that has no such tab shows its first. */
  cycleTab: string;
  logarithmicLoop: boolean;
}

export const useLabView = create<LabView>(() => ({
  selection: undefined,
  colourBy: 'pressure',
  pipeQuantity: 'pressure',
  showWaves: false,
  cycleTab: 'quasi3d',
  showExact: false,
  probeQuantity: 'pressure',
  logarithmicLoop: false,
}));

export function usePath(): FlowPath {
  const model = useDocument((state) => state.model);
  const selection = useLabView((view) => view.selection);
  return useMemo(() => pathThrough(model, selection), [model, selection]);
}
