import { create } from 'zustand';

/** CSS pixels that the drawing leaves free at each side, for the y axes of the chart below it. */
export const AXIS_MARGIN = 56;

/** Where one pipe of the selected path lies, in CSS pixels from the left edge of the drawing's box. */
export interface PipeSpan {
  id: string;
  /** The end that the path enters by. Always left of `end`, whichever way the pipe itself points. */
  start: number;
  end: number;
}

interface PathAxis {
  /** Of the drawing's box, in CSS pixels; 0 until it has been laid out. */
  width: number;
  /** In the path's order, left to right, never overlapping. The gaps between them are the path's nodes. */
  spans: PipeSpan[];
}

/** The drawing's x axis, which the chart below it shares. Only the drawing writes it. */
export const usePathAxis = create<PathAxis>(() => ({ width: 0, spans: [] }));
