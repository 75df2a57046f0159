/** Distances along a rig's path, in metres: to and from the drawing's pixels, and the waves that lie there. */
import { landmarks } from '../../../../analysis/waves/landmarks';
import type { FlowPath, PathPipe } from '../../../../model/path';
import type { PipeSpan } from '../../pathAxis';
import type { Frame } from '../../../../live/frame';
import { movedFraction } from '../../charts/pipeLines';

/** Pa. Less than this is round-off. */
const FAINTEST = 0.05;

export function pipeAt({ pipes }: FlowPath, distance: number): PathPipe {
  return pipes.findLast(({ start }) => start <= distance) ?? pipes[0];
}

export function pixelAt(path: FlowPath, spans: PipeSpan[], distance: number): number {
  const pipe = pipeAt(path, distance);
  const { start = 0, end = 0 } = spans.find(({ id }) => id === pipe.id) ?? {};
  return start + ((distance - pipe.start) / pipe.length) * (end - start);
}

export function distanceAt(path: FlowPath, spans: PipeSpan[], pixel: number): number {
  const span = spans.findLast(({ start }) => start <= pixel) ?? spans[0];
  const pipe = path.pipes.find(({ id }) => id === span.id) ?? path.pipes[0];
  return pipe.start + pipe.length * Math.max(0, Math.min(1, (pixel - span.start) / (span.end - span.start)));
}

/** The crests, troughs and fronts in a frame. */
export function wavesIn(frame: Frame, path: FlowPath, ambientPressure: number): number[] {
  const places: number[] = [];
  const heights: number[] = [];
  for (const pipe of path.pipes) {
    const { offset = 0, cells = 0 } = frame.pipes.find(({ id }) => id === pipe.id) ?? {};
    for (let k = 0; k < cells; k++) {
      places.push(pipe.start + pipe.length * movedFraction(frame, pipe, (k + 0.5) / cells));
      heights.push(frame.gas.pressure[offset + (pipe.reversed ? cells - 1 - k : k)] - ambientPressure);
    }
  }
  return heights.some((height) => Math.abs(height) > FAINTEST) ? landmarks(places, heights) : [];
}

export function nearest(places: number[], to: number): number | undefined {
  return places.toSorted((a, b) => Math.abs(a - to) - Math.abs(b - to)).at(0);
}
