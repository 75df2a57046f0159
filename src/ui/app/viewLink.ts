/** What is on show travels in the link. Keys are one letter and defaults are left out, to keep its QR code coarse. */
import { isObject, type JsonObject } from '../../model/json';
import type { Selection } from '../../model/path';
import { refreshAddress } from '../../state/link/address';
import { useDocument } from '../../state/document';
import { openExercise, useExerciseStore } from '../../state/teaching/exercise';
import { useLabView, type LabView } from '../lab/labView';
import { registerLinkExtra } from '../../state/link/linkExtras';
import {
  playhead,
  scrubTo,
  setPlaying,
  setSettleAfterEdits,
  setSpeed,
  SPEEDS,
  useLive,
  usualSpeed,
} from '../../state/live';
import { LEARN_SCREEN, useScreen } from '../../state/page/screen';
import { borrowUnits, useSettings } from '../../state/persistence/settings';

const LAB_KEYS = {
  c: 'colourBy',
  q: 'pipeQuantity',
  w: 'showWaves',
  t: 'cycleTab',
  l: 'logarithmicLoop',
  o: 'showExact',
  b: 'probeQuantity',
} as const;
const QUANTITIES = ['pressure', 'velocity', 'temperature'] as const;
const ID_LENGTH = 200;

const isId = (value: unknown): value is string => typeof value === 'string' && value.length <= ID_LENGTH;

function oneOf<T>(value: unknown, options: readonly T[], otherwise: T): T {
  return options.find((option) => option === value) ?? otherwise;
}

function restoreSelection(value: unknown): Selection | undefined {
  const [kind, id]: unknown[] = Array.isArray(value) ? value : [];
  return (kind === 'cylinder' || kind === 'pipe') && isId(id) ? { kind, id } : undefined;
}

function restoreLabView(view: JsonObject): Partial<LabView> {
  const { p, c, q, w, t, l, o, b } = view;
  const usual = useLabView.getInitialState();
  return {
    selection: restoreSelection(p),
    colourBy: oneOf(c, ['pressure', 'temperature', 'burntFraction'], usual.colourBy),
    pipeQuantity: oneOf(q, QUANTITIES, usual.pipeQuantity),
    probeQuantity: oneOf(b, QUANTITIES, usual.probeQuantity),
    showExact: oneOf(o, [true, false], usual.showExact),
    // Release 0.1.0 began with the split on, and left that out of a view that it stored.
    showWaves: oneOf(w, [true, false], Object.keys(view).length > 0),
    cycleTab: isId(t) ? t : usual.cycleTab,
    logarithmicLoop: oneOf(l, [true, false], usual.logarithmicLoop),
  };
}

function writeView(): JsonObject | undefined {
  const view: JsonObject = {};
  const { screen } = useScreen.getState();
  if (screen !== useScreen.getInitialState().screen) view.s = screen;

  const lab = useLabView.getState();
  if (lab.selection) view.p = [lab.selection.kind, lab.selection.id];
  for (const [key, name] of Object.entries(LAB_KEYS)) {
    if (lab[name] !== useLabView.getInitialState()[name]) view[key] = lab[name];
  }

  const [live, usual] = [useLive.getState(), useLive.getInitialState()];
  if (live.speed !== usualSpeed(useDocument.getState().model)) view.x = Math.round(1 / live.speed);
  if (!live.settleAfterEdits) view.e = false;
  // A Lab that began paused for reduced motion, and was left so, should not pause everyone else's.
  if (!live.playing && (usual.playing || playhead() > 0)) view.a = Number(playhead().toFixed(6));
  return Object.keys(view).length > 0 ? { ...view, w: lab.showWaves } : undefined;
}

function readView(value: unknown): void {
  const view = isObject(value) ? value : {};
  const { s, x, e, a } = view;
  useScreen.getState().showScreen(isId(s) && s !== LEARN_SCREEN ? s : useScreen.getInitialState().screen);
  useLabView.setState(restoreLabView(view));
  const usual = useLive.getInitialState();
  setSpeed(SPEEDS.find((speed) => Math.round(1 / speed) === x) ?? usualSpeed(useDocument.getState().model));
  setSettleAfterEdits(e !== false);
  if (typeof a === 'number' && a >= 0 && a <= 1) scrubTo(a);
  else setPlaying(usual.playing);
}

export function linkView(): void {
  registerLinkExtra('v', { write: writeView, read: readView });
  registerLinkExtra('u', { write: () => useSettings.getState().units, read: borrowUnits });
}

/** Keeps the address bar on the view from now on, so that a reload comes back to it. */
export function followView(): void {
  const summary = (): string =>
    JSON.stringify([
      writeView(),
      useScreen.getState().page,
      openExercise()?.exercise,
      openExercise()?.mode,
      useSettings.getState().units,
    ]);
  let written = summary();
  function check(): void {
    const now = summary();
    if (now !== written) refreshAddress();
    written = now;
  }
  // One action may set several stores in turn.
  for (const store of [useScreen, useLabView, useLive, useExerciseStore, useSettings])
    store.subscribe(() => queueMicrotask(check));
}
