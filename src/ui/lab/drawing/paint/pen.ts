import type { PathSide } from '../../../../model/path';
import type { UnitSystem } from '../../../../model/units';
import { usePresentation } from '../../../../state/page/presentation';
import { FRESH_COLOUR, INK, SIDE_COLOURS, type ColourScheme } from '../../../charts/palette';
import { wall, type Band, type Point } from '../layout/band';

export type Context = CanvasRenderingContext2D;

export interface Inks {
  line: string;
  text: string;
  faint: string;
  /** Walls and castings. */
  metal: string;
  /** Moving parts. */
  steel: string;
  particle: string;
  fresh: string;
  sides: Record<PathSide, string>;
}

const MATERIALS: Record<ColourScheme, Omit<Inks, 'text' | 'fresh' | 'sides'>> = {
  light: { line: '#39414b', faint: '#8f99a4', metal: '#dde2e7', steel: '#b6bfc9', particle: 'rgb(20 26 34 / 0.62)' },
  dark: { line: '#b4bcc6', faint: '#757e8a', metal: '#434a53', steel: '#69737f', particle: 'rgb(255 255 255 / 0.66)' },
};

export function inksOf(scheme: ColourScheme): Inks {
  return { ...MATERIALS[scheme], text: INK[scheme].muted, fresh: FRESH_COLOUR[scheme], sides: SIDE_COLOURS[scheme] };
}

/** What the still layer is painted with. */
export interface Pen {
  context: Context;
  inks: Inks;
  units: UnitSystem;
  /** The thickness of a pipe's wall, in pixels. */
  wall: number;
}

export const HAIRLINE = 0.8;

export const points = (...pairs: [number, number][]): Point[] => pairs.map(([x, y]) => ({ x, y }));

export function polyline(points: Point[]): Path2D {
  const path = new Path2D();
  for (const { x, y } of points) path.lineTo(x, y);
  return path;
}

export function polygon(points: Point[]): Path2D {
  const path = polyline(points);
  path.closePath();
  return path;
}

export function rectangle(left: number, top: number, right: number, bottom: number, radius: number = 0): Path2D {
  const path = new Path2D();
  path.roundRect(Math.min(left, right), Math.min(top, bottom), Math.abs(right - left), Math.abs(bottom - top), radius);
  return path;
}

export function circle({ x, y }: Point, radius: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

export function fill(context: Context, path: Path2D, style: string | CanvasGradient): void {
  context.fillStyle = style;
  context.fill(path);
}

export function stroke(context: Context, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  context.strokeStyle = colour;
  context.lineWidth = width * usePresentation.getState().lineWeight;
  context.setLineDash(dashes);
  context.stroke(path);
}

/** Opens a window in the still layer, through which the gas shows. */
export function cutOut({ context }: Pen, path: Path2D): void {
  context.globalCompositeOperation = 'destination-out';
  fill(context, path, '#000');
  context.globalCompositeOperation = 'source-over';
}

/** Metal, in the colour of the selected path where `accent` is given. */
export function solid({ context, inks }: Pen, path: Path2D, accent?: string): void {
  fill(context, path, accent ?? inks.metal);
  stroke(context, path, accent ?? inks.line, accent ? 1.2 : HAIRLINE);
}

/** Metal that the section cuts through. */
export function hatched(pen: Pen, path: Path2D, { x, y }: Point, reach: number): void {
  const { context, inks } = pen;
  solid(pen, path);
  const lines = new Path2D();
  for (let offset = -2 * reach; offset < 2 * reach; offset += 4.5) {
    lines.moveTo(x + offset - reach, y + reach);
    lines.lineTo(x + offset + reach, y - reach);
  }
  context.save();
  context.clip(path);
  stroke(context, lines, inks.faint, 0.6);
  context.restore();
}

export function ductWalls(pen: Pen, band: Band, accent?: string): void {
  for (const side of [-1, 1]) {
    const path = polygon([...wall(band, side), ...wall(band, side, pen.wall).reverse()]);
    if (accent) {
      solid(pen, path, accent);
    } else {
      // Walls off the selected path recede.
      fill(pen.context, path, pen.inks.metal);
      stroke(pen.context, path, pen.inks.faint, HAIRLINE);
    }
  }
}

export function label({ context, inks }: Pen, text: string, { x, y }: Point, align: CanvasTextAlign = 'center'): void {
  context.fillStyle = inks.text;
  context.textAlign = align;
  context.textBaseline = 'middle';
  context.fillText(text, x, y);
}
