/**
 * A hand on a rig's piston. The worker follows it live. Once it lets go of a driven piston, its motion is written into
 * the document, and is from then on charted, replayed, shared and undone like any edit.
 */
import { create } from 'zustand';
import { roundBound } from '../../../analysis/scale';
import { withHandMotion } from '../../../model/bench/handMotion';
import { describeProblems } from '../../../model/result';
import type { Table } from '../../../model/types';
import type { Frame } from '../../../live/frame';
import type { Grip } from '../../../live/handRun';
import { useDocument } from '../../../state/document';
import { seekTo, setGrip, setPlaying, useLive } from '../../../state/live';
import { showNotice } from '../../../state/page/notices';

/** Seconds on screen between two looks at the hand. */
const REACTION = 0.12;

interface HandState {
  /** The picture shows a run that a hand has changed, and not the recorded one. */
  isByHand: boolean;
  /** The piston last held is a free one, whose motion no document can hold. */
  isFree: boolean;
  /** Pa from ambient: a round bound on what the hand has stirred up. */
  swing: number;
}

export const useHand = create<HandState>(() => ({ isByHand: false, isFree: false, swing: 0 }));

let grip: Grip | undefined;
let isLettingGo = false;

function changeGrip(next: Grip | undefined): void {
  grip = next;
  isLettingGo = false;
  setGrip(next);
}

/** Where the hand is taking this piston, if it holds it. */
export function handTarget(piston: string): number | undefined {
  return grip?.piston === piston ? grip.target : undefined;
}

/** `target` is in metres into the pipe. Time must run for a piston to move, so this plays. */
export function movePiston(piston: string, target: number): void {
  const { speed, playing } = useLive.getState();
  const node = useDocument.getState().model.nodes.find(({ id }) => id === piston);
  useHand.setState({ isFree: node?.type === 'piston' && node.mass !== undefined });
  changeGrip({ piston, target, interval: REACTION * speed });
  if (!playing) setPlaying(true);
}

/** The piston first arrives where it was being taken. */
export function letGo(): void {
  isLettingGo = grip !== undefined;
}

function keepMotion(piston: string, motion: Table, time: number): void {
  const { document, model, edit } = useDocument.getState();
  const result = edit(withHandMotion(document, model, piston, motion));
  if (!result.ok)
    showNotice({ topic: 'hand', title: 'That motion was not kept', text: describeProblems(result.problems) });
  seekTo(result.ok ? time / Number(result.value.model.duration) : 0);
}

function makeRoom({ gas }: Frame): void {
  const ambient = useDocument.getState().model.ambient.pressure;
  const peak = gas.pressure.reduce((most, pressure) => Math.max(most, Math.abs(pressure - ambient)), 0);
  const { amplitudes } = useLive.getState();
  if (peak <= Math.max(...Object.values(amplitudes))) return;
  const swing = roundBound(1.6 * peak);
  useHand.setState({ swing });
  useLive.setState({ amplitudes: Object.fromEntries(Object.keys(amplitudes).map((id) => [id, swing])) });
}

/** Call it with every frame of a rig. */
export function followHand(frame: Frame): void {
  const { isByHand = false, hand } = frame.rig ?? {};
  if (isByHand !== useHand.getState().isByHand) {
    useHand.setState({ isByHand });
    if (!isByHand) changeGrip(undefined);
  }
  if (!isByHand) return;
  makeRoom(frame);
  if (!grip || !isLettingGo || hand?.restsAt !== grip.target) return;
  const { piston } = grip;
  changeGrip(undefined);
  if (!useHand.getState().isFree) keepMotion(piston, hand.velocity, frame.progress * frame.span.seconds);
}

export function resetHandOnChange(): void {
  useDocument.subscribe(({ model }, before) => {
    if (model === before.model) return;
    changeGrip(undefined);
    useHand.setState({ isByHand: false });
  });

  // The next record brings scales of its own.
  useLive.subscribe(({ record }, before) => {
    if (record !== before.record && useHand.getState().swing > 0) useHand.setState({ swing: 0 });
  });
}
