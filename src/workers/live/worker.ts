import { expose, transfer } from 'comlink';
import type { Frame, GasField } from '../../live/frame';
import { FreeRun } from '../../live/freeRun';
import { LiveSimulation } from '../../live/liveSimulation';
import type { Report } from '../../live/report';
import type { CrankCommand, Edit, FrameRequest } from '../../live/requests';
import { defer } from '../defer';

/** Short enough that a frame or an edit never waits long. */
const SLICE_MS = 5;
/** A frame that would take longer is sent as far as it has got, and the Lab plays slower. */
const FRAME_MS = 11;

const held = new LiveSimulation(() => performance.now());
const free = new FreeRun(() => performance.now());
let live: LiveSimulation | FreeRun = held;
let listener: ((report: Report) => void) | undefined;
let isActive = false;
let isSliceDue = false;

function buffersOf(gas: GasField): ArrayBuffer[] {
  return Object.values(gas).map((values: Float32Array<ArrayBuffer>) => values.buffer);
}

function proceed(): void {
  const report = live.takeReport();
  if (report) listener?.(transfer(report, report.record ? buffersOf(report.record.history.gas) : []));
  if (isSliceDue || !isActive || !live.hasWork) return;
  isSliceDue = true;
  defer(slice);
}

function slice(): void {
  isSliceDue = false;
  if (isActive) live.work(SLICE_MS);
  proceed();
}

const endpoint = {
  connect(onReport: (report: Report) => void): void {
    listener = onReport;
  },
  ping(): void {},
  setActive(active: boolean): void {
    isActive = active;
    proceed();
  },
  load(edit: Edit): void {
    const last = live;
    live = edit.model.engine?.crank ? free : held;
    live.load({ ...edit, keepGas: edit.keepGas && live === last });
    proceed();
  },
  setSettle(settle: boolean): void {
    held.setSettle(settle);
    proceed();
  },
  command(command: CrankCommand): void {
    free.command(command);
  },
  frame(request: FrameRequest): Frame | 'seeking' | undefined {
    const frame = live.frame(request, FRAME_MS);
    proceed();
    return typeof frame === 'object' ? transfer(frame, buffersOf(frame.gas)) : frame;
  },
};

export type LiveEndpoint = typeof endpoint;

expose(endpoint);
