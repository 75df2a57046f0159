/** The chosen cylinder drawn large, and a V seen from the end of its crankshaft. In CSS pixels. */
import { ductOwner } from '../../../../model/network';
import { pathThrough } from '../../../../model/path';
import { curveAt } from '../../../../model/table';
import type { EngineSpec, Model, ValveSide } from '../../../../model/types';
import type { Point } from '../layout/band';
import { cylinderShape, portBand } from '../layout/cylinderShape';
import { drawDuct, type DrawnCylinder, type Layout } from '../layout/layout';
import type { Size } from '../layout/plan';
import type { CylinderShape } from '../layout/shapeTypes';
import { veeOf } from './vee';

/** One cylinder, laid out upright about its crankshaft, and then placed. */
export interface Placed {
  layout: Layout;
  crank: Point;
  /** Radians clockwise. */
  tilt: number;
  /** So that both banks of a V have their intakes inside it. */
  isMirrored: boolean;
}

export interface Scene {
  cylinders: Placed[];
  captions: (Point & { text: string })[];
}

const CAPTION_HEIGHT = 22;
const PADDING = 7;
/** In bores: beside the axis, with the ports, and the widest that a port is drawn. */
const HALF_BREADTH = 0.86;
const WIDEST_PORT = 0.24;

function uprightLayout(model: Model, id: string, shape: CylinderShape, size: number): Layout {
  const path = pathThrough(model, { kind: 'cylinder', id });
  const port = (side: ValveSide): DrawnCylinder['ports'][ValveSide] => {
    const pipe = path.pipes.filter((each) => each.side === side).at(side === 'intake' ? -1 : 0);
    if (!pipe) return { band: portBand(shape, side, shape.valveRadius[side]) };
    const at = (side === 'intake') === pipe.reversed ? 0 : 1;
    const half = curveAt(model.pipes.find((spec) => spec.id === pipe.id)!.diameter, at) / shape.bore / 2;
    return {
      band: portBand(shape, side, Math.min(half, WIDEST_PORT)),
      opening: { pipe: pipe.id, at, top: 0, bottom: 0 },
    };
  };
  const number = model.nodes.filter(({ type }) => type === 'cylinder').findIndex((node) => node.id === id) + 1;
  const ports = { intake: port('intake'), exhaust: port('exhaust') };
  const cylinders = [{ id, number, x: 0, y: -shape.crankY * size, size, shape, ports }];
  const pipes = model.pipes.filter((pipe) => ductOwner(pipe)).flatMap((pipe) => drawDuct(pipe, cylinders));
  return { width: 0, height: 0, scale: 1, girth: size / shape.bore, pipes, nodes: [], cylinders };
}

export function sceneOf(model: Model, engine: EngineSpec, chosen: string, { width, height }: Size): Scene {
  const shape = cylinderShape(engine, 1);
  const [above, below] = [shape.crankY - shape.box.top, shape.box.bottom - shape.crankY];
  const breadth = Math.max(HALF_BREADTH, -shape.box.left, shape.box.right);
  const scene: Scene = { cylinders: [], captions: [] };

  /** Fits cylinders on one crankshaft into a box, over a caption. */
  function place(tilts: [id: string, tilt: number][], box: Point & Size, caption: (numbers: number[]) => string): void {
    const lean = Math.abs(tilts[0][1]);
    const half = above * Math.sin(lean) + breadth * Math.cos(lean);
    const top = above * Math.cos(lean) + breadth * Math.sin(lean);
    const room = box.height - CAPTION_HEIGHT - PADDING;
    const size = Math.max(1, Math.min((box.width - 2 * PADDING) / (2 * half), room / (top + below)));
    const crank = { x: box.x + box.width / 2, y: box.y + PADDING + (room + (top - below) * size) / 2 };
    const placed = tilts.map(([id, tilt]) => ({
      layout: uprightLayout(model, id, shape, size),
      crank,
      tilt,
      isMirrored: tilt < 0,
    }));
    scene.cylinders.push(...placed);
    const text = caption(placed.map(({ layout }) => layout.cylinders[0].number));
    scene.captions.push({ text, x: crank.x, y: crank.y + below * size + CAPTION_HEIGHT / 2 });
  }

  const vee = veeOf(model);
  const isWide = width > 1.2 * height;
  const veeHeight = vee && !isWide ? Math.min(0.36 * height, 0.65 * width + CAPTION_HEIGHT) : 0;
  const ownWidth = vee && isWide ? 0.4 * width : width;
  place([[chosen, 0]], { x: 0, y: 0, width: ownWidth, height: height - veeHeight }, ([number]) => `Cylinder ${number}`);
  if (!vee) return scene;

  const row = Math.max(...vee.banks.map((bank) => bank.indexOf(chosen)));
  const half = (vee.angle * Math.PI) / 360;
  const pair = vee.banks.map((bank, index): [string, number] => [bank[row] ?? bank.at(-1), index ? half : -half]);
  const box = isWide
    ? { x: ownWidth, y: 0, width: width - ownWidth, height }
    : { x: 0, y: height - veeHeight, width, height: veeHeight };
  const name = vee.sharesPins ? `${Math.round(Math.abs(vee.angle))}° V` : 'The V';
  place(
    pair.sort((a, b) => a[1] - b[1]),
    box,
    (numbers) => `${name}: ${numbers.join(' and ')}`,
  );
  return scene;
}
