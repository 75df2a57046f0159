/** The walk that a first visit is offered. */
import { create } from 'zustand';
import { DEFAULT_EXAMPLE } from '../../../model/examples';
import { pathThrough } from '../../../model/path';
import type { Model } from '../../../model/types';
import { useDocument } from '../../../state/document';
import { setPlaying, useLive } from '../../../state/live';
import { isGuest } from '../../../state/page/embedding';
import { useScreen } from '../../../state/page/screen';
import { storageSlot } from '../../../state/persistence/storage';
import { useLabView } from '../labView';
import { stopTracing } from '../tracing/tracedWave';
import { STEPS, type WalkStep } from './steps';

/** `place` counts the steps from 0. At `offered` the whole Lab is still on show. */
export const useWalk = create<{ place?: 'offered' | number }>(() => ({}));

const seen = storageSlot({ area: 'localStorage', name: 'walk', version: 1, restore: () => true });
let restoreView: (() => void) | undefined;

export function useWalkStep(): WalkStep | undefined {
  return useWalk(({ place }) => (typeof place === 'number' ? STEPS[place] : undefined));
}

/** The walk speaks of a four-stroke with a runner, at a set speed. */
export function suitsWalk(model: Model): boolean {
  const { engine } = model;
  return engine?.strokes === 4 && !engine.crank && pathThrough(model).pipes.some(({ side }) => side === 'intake');
}

export function offerWalk(): void {
  putViewBack();
  useScreen.getState().showScreen('lab');
  useWalk.setState({ place: 'offered' });
}

export function startWalk(): void {
  const { model, open } = useDocument.getState();
  if (!suitsWalk(model)) open(DEFAULT_EXAMPLE.document);
  const { colourBy, cycleTab } = useLabView.getState();
  const { playing } = useLive.getState();
  restoreView = (): void => {
    useLabView.setState({ colourBy, cycleTab });
    setPlaying(playing);
  };
  useLabView.setState({ colourBy: 'pressure', cycleTab: 'pressures' });
  stopTracing();
  seen.write(true);
  useWalk.setState({ place: 0 });
}

function putViewBack(): void {
  restoreView?.();
  restoreView = undefined;
}

export function endWalk(): void {
  putViewBack();
  seen.write(true);
  useWalk.setState({ place: undefined });
}

/** `isBlank` says that the page began with no link and no stored work. */
export function offerWalkOnFirstVisit(isBlank: boolean): void {
  if (isBlank && !isGuest() && !seen.read()) useWalk.setState({ place: 'offered' });
  useDocument.subscribe(({ documentId }, before) => {
    if (documentId === before.documentId || useWalk.getState().place === undefined) return;
    putViewBack();
    useWalk.setState({ place: undefined });
  });
}
