/**
 * Keeps the live worker on the current model and pulls its frames. It works only while someone subscribes to frames and
 * the tab is visible.
 */
import { shallow } from 'zustand/shallow';
import { LiveClient } from '../../workers/live/client';
import type { Frame } from '../../live/frame';
import type { Grip } from '../../live/handRun';
import type { CrankCommand } from '../../live/freeRun';
import type { Report } from '../../live/report';
import { useDocument, type Work } from '../document';
import { countEdit, showFailure, takeReport } from './results';
import { useLive } from './store';

export { SPEEDS, useLive } from './store';

/** After a stall, playing goes on from where it was instead of leaping. */
const LONGEST_FRAME_MS = 100;
const SPEED_WINDOW_MS = 1000;
/** Workers that may be lost in a row before the Lab gives up until the next edit. */
const RESTARTS = 3;

const listeners = new Set<(frame: Frame) => void>();
let client: LiveClient | undefined;
let losses = 0;
let isActive = false;
/** What the worker was last given. */
let sent: Pick<Work, 'model' | 'documentId'> | undefined;
let gestureHasEdited = false;

let shown: Frame | undefined;
let arrived: Frame | undefined;
/** Where the picture is, or is about to be. */
let progress = 0;
let seekTarget: number | undefined;
let grip: Grip | undefined;
/** The picture is out of date, even if paused. */
let isStale = false;
let isPulling = false;
let isTickDue = false;
let lastPull: number | undefined;
let speedWindow: { since: number; time: number } | undefined;

function refresh(): void {
  isStale = true;
  scheduleTick();
}

function scheduleTick(): void {
  if (isTickDue || !isActive) return;
  isTickDue = true;
  requestAnimationFrame(tick);
}

function tick(now: number): void {
  isTickDue = false;
  const { playing, status } = useLive.getState();
  const isMoving = playing && status !== 'failed';
  if (!isMoving) lastPull = speedWindow = undefined;
  // Ask first, so that the worker computes the next frame while this one is drawn.
  if (isActive && client && !isPulling && (isMoving || isStale)) pull(client, isMoving, now);
  if (isMoving) scheduleTick();
  if (!arrived) return;
  const frame = (shown = arrived);
  arrived = undefined;
  if (!shallow(frame.span, useLive.getState().span)) useLive.setState({ span: frame.span });
  if (isMoving) measureSpeed(frame.time, now);
  for (const listener of listeners) {
    try {
      listener(frame);
    } catch (error) {
      reportError(error);
    }
  }
}

function pull(from: LiveClient, isMoving: boolean, now: number): void {
  const elapsed = isMoving ? Math.min(now - (lastPull ?? now), LONGEST_FRAME_MS) / 1000 : 0;
  lastPull = now;
  isPulling = true;
  isStale = false;
  const request = from.remote.frame({ seek: seekTarget, advance: elapsed * useLive.getState().speed, grip });
  seekTarget = undefined;
  from.send(
    request.then((answer) => {
      if (from !== client) return;
      isPulling = false;
      if (answer === 'seeking') isStale = true;
      else if (answer) {
        arrived = answer;
        progress = seekTarget ?? answer.progress;
      }
      scheduleTick();
    }),
  );
}

function measureSpeed(time: number, now: number): void {
  speedWindow ??= { since: now, time };
  if (now - speedWindow.since < SPEED_WINDOW_MS) return;
  useLive.setState({ speedReached: (1000 * (time - speedWindow.time)) / (now - speedWindow.since) });
  speedWindow = { since: now, time };
}

function onReport(report: Report): void {
  if (report.converged) losses = 0;
  takeReport(report);
  refresh();
}

function onLost(cause: string): void {
  client = undefined;
  isPulling = false;
  if (++losses > RESTARTS) return showFailure(`The simulation could not be kept running: ${cause}.`);
  if (isActive) sendModel('drag');
}

function startClient(): LiveClient {
  const started = new LiveClient({ onReport, onLost });
  started.setActive(true);
  seekTarget = progress;
  speedWindow = undefined;
  return started;
}

function sendModel(kind: 'document' | 'edit' | 'drag'): void {
  const { model, documentId } = useDocument.getState();
  sent = { model, documentId };
  countEdit(kind, model.engine?.crank !== undefined);
  client ??= startClient();
  const { edit, settleAfterEdits } = useLive.getState();
  client.send(client.remote.load({ edit, model, settle: settleAfterEdits, keepGas: kind !== 'document' }));
  refresh();
}

function followDocument(): void {
  const { model, documentId, isInGesture } = useDocument.getState();
  if (!isInGesture) gestureHasEdited = false;
  if (!isActive || (client && model === sent?.model)) return;
  if (model !== sent?.model) losses = 0;
  else if (losses > RESTARTS) return;
  sendModel(documentId !== sent?.documentId ? 'document' : gestureHasEdited ? 'drag' : 'edit');
  gestureHasEdited = isInGesture;
}

function updateActivity(): void {
  const shouldRun = listeners.size > 0 && !document.hidden;
  if (shouldRun === isActive) return;
  isActive = shouldRun;
  lastPull = speedWindow = undefined;
  client?.setActive(isActive);
  followDocument();
  refresh();
}

useDocument.subscribe(followDocument);
useDocument.subscribe(({ model, documentId }, before) => {
  if (documentId !== before.documentId && !model.engine) seekTo(0);
});
document.addEventListener('visibilitychange', updateActivity);

/** Calls `listener` with the latest frame, if there is one, and then with each new one, inside an animation frame. */
export function subscribeToFrames(listener: (frame: Frame) => void): () => void {
  if (shown) listener(shown);
  listeners.add(listener);
  updateActivity();
  return () => {
    listeners.delete(listener);
    // An effect that subscribes again at once must not stop the worker.
    queueMicrotask(updateActivity);
  };
}

export function latestFrame(): Frame | undefined {
  return shown;
}

/** Where the picture is in the cycle, from 0 to 1. */
export function playhead(): number {
  return progress;
}

export function setPlaying(playing: boolean): void {
  useLive.setState({ playing, speedReached: undefined });
  scheduleTick();
}

/** Turns a free crank's key. It plays, or nothing would seem to happen. */
export function commandCrank(command: CrankCommand): void {
  client?.send(client.remote.command(command));
  setPlaying(true);
}

export function setSpeed(speed: number): void {
  speedWindow = undefined;
  useLive.setState({ speed, speedReached: undefined });
}

export function setSettleAfterEdits(settleAfterEdits: boolean): void {
  useLive.setState({ settleAfterEdits });
  client?.send(client.remote.setSettle(settleAfterEdits));
}

/** Puts a hand on a rig's piston, moves it, or takes it off. */
export function setGrip(next: Grip | undefined): void {
  grip = next;
}

/** Jumps to a place in the cycle, from 0 to 1. That takes any hand off its piston. */
export function seekTo(target: number): void {
  grip = undefined;
  progress = seekTarget = Math.max(0, Math.min(1, target));
  refresh();
}

export function scrubTo(target: number): void {
  setPlaying(false);
  seekTo(target);
}

/** Pauses, and moves by a number of a cycle's `divisions`, onto a whole one. It wraps around the cycle's ends. */
export function stepBy(count: number, divisions: number): void {
  const division = Math.round(progress * divisions) + count;
  scrubTo((((division % divisions) + divisions) % divisions) / divisions);
}
