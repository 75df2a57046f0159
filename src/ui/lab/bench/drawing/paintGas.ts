import type { Frame, PipeMotion } from '../../../../live/frame';
import { INK } from '../../../charts/palette';
import type { Colouring } from '../../drawing/paint/motion';
import type { Context } from '../../drawing/paint/pen';
import { placeColumns } from './dots';
import { pixelOf, radiusAt, type DrawnPipe, type Shape } from './shape';

export interface Look {
  shape: Shape;
  colouring: Colouring;
  /** The colour of a level from 0 to 1. */
  colourAt(level: number): string;
  magnification: number;
  /** How many times further apart than usual the dots rest. */
  sparseness: number;
  /** Gas above this temperature is marked as hot. */
  hot: number;
}

/** A pipe at one instant. */
export interface PipeNow {
  pipe: DrawnPipe;
  motion: PipeMotion;
  /** Its first cell in the frame's gas. */
  offset: number;
  /** Where its two ends are drawn, in metres: pistons are magnified as the dots are. */
  faces: [number, number];
}

const DOT = { spacing: 10, rowHeight: 8, radius: 1.7, tracerEvery: 10, tracerRadius: 4 };
export const TRACER_COLOUR = { light: '#0b8a3c', dark: '#5ee88a' };
const OUTLINE_POINTS = 60;
const STRIP_PIXELS = 2;

export function pipeNow({ pipes, rig }: Frame, pipe: DrawnPipe, magnification: number): PipeNow | undefined {
  const index = pipes.findIndex(({ id }) => id === pipe.spec.id);
  const motion = rig?.pipes[index];
  if (!motion) return undefined;
  const { length } = pipe.spec;
  const travels = [motion.origin, length - motion.origin - motion.length].map((travel, end) =>
    pipe.nodes[end].type === 'piston' ? Math.max(-pipe.barrels[end], Math.min(length, magnification * travel)) : 0,
  );
  return { pipe, motion, offset: pipes[index].offset, faces: [travels[0], length - travels[1]] };
}

/** Points along a wall, above the axis for a `side` of −1 and below it for 1. */
export function wall(shape: Shape, pipe: DrawnPipe, [from, to]: number[], side: number, gap = 0): [number, number][] {
  const intervals = typeof pipe.spec.diameter === 'number' ? 1 : OUTLINE_POINTS;
  return Array.from({ length: intervals + 1 }, (_, point) => {
    const metres = from + ((to - from) * point) / intervals;
    return [pixelOf(pipe, metres), pipe.axis + side * (radiusAt(shape, pipe, metres) + gap)];
  });
}

export function trace(context: Context, points: [number, number][]): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
}

export function colourOf({ colouring, colourAt }: Look, value: number): string {
  const [low, high] = colouring.bounds.rig;
  return colourAt((value - low) / (high - low));
}

/** Colours stand where the gas truly is, under the ruler and over the chart. */
function paintColours(context: Context, look: Look, { gas }: Frame, { pipe, motion, offset, faces }: PipeNow): void {
  const cells = motion.displacement.length - 1;
  const [left, right] = faces.map((metres) => pixelOf(pipe, metres)).sort((a, b) => a - b);
  const values = gas[look.colouring.colourBy];
  const colourAt = (x: number): string => {
    const along = ((x + STRIP_PIXELS / 2 - pipe.origin) / pipe.scale - motion.origin) / motion.length;
    return colourOf(look, values[offset + Math.max(0, Math.min(cells - 1, Math.floor(along * cells)))]);
  };
  for (let x = Math.floor(left); x < right;) {
    const [start, colour] = [x, colourAt(x)];
    while (x < right && colourAt(x) === colour) x += STRIP_PIXELS;
    context.fillStyle = colour;
    // Each strip runs under the next, which leaves no seam on a zoomed page.
    context.fillRect(start, 0, x - start + 1, look.shape.height);
  }
}

function paintDots(
  context: Context,
  { shape, magnification, sparseness, colouring }: Look,
  { pipe, motion }: PipeNow,
): void {
  const { length } = pipe.spec;
  const rows = Math.max(1, Math.round((radiusAt(shape, pipe, 0) + radiusAt(shape, pipe, length)) / DOT.rowHeight));
  const tracers: number[] = [];
  const dot = (x: number, y: number, radius: number): void => {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  };
  context.fillStyle = INK[colouring.scheme].text;
  const spacing = (sparseness * DOT.spacing) / Math.abs(pipe.scale);
  placeColumns(motion, { spacing, magnification, margin: spacing + Math.max(...pipe.barrels) }, (column, metres) => {
    const [x, radius] = [pixelOf(pipe, metres), radiusAt(shape, pipe, metres)];
    context.beginPath();
    for (let row = 0; row < rows; row++) {
      dot(x, pipe.axis + radius * ((2 * (row + 0.5)) / rows - 1), DOT.radius);
    }
    context.fill();
    if (Math.abs(column % DOT.tracerEvery) === DOT.tracerEvery / 2) tracers.push(x);
  });
  context.beginPath();
  for (const x of tracers) dot(x, pipe.axis, DOT.tracerRadius);
  context.fillStyle = TRACER_COLOUR[colouring.scheme];
  context.strokeStyle = INK[colouring.scheme].paper;
  context.lineWidth = 2.5;
  context.stroke();
  context.fill();
}

export function paintGas(context: Context, look: Look, frame: Frame, now: PipeNow): void {
  const { pipe, faces } = now;
  context.save();
  trace(context, [...wall(look.shape, pipe, faces, -1), ...wall(look.shape, pipe, faces, 1).reverse()]);
  context.clip();
  paintColours(context, look, frame, now);
  paintDots(context, look, now);
  context.restore();
}
