/** The shapes that the symbols of nodes are made from. */
import type { NodeType, SpecOf } from '../../../../model/nodes';
import { ease, evenFractions, mix, type Band } from '../layout/band';
import { middle, type Range } from '../layout/range';
import type { DrawnNode } from '../layout/layout';
import { cutOut, HAIRLINE, rectangle, solid, stroke, type Pen } from './pen';

export type Drawn<T extends NodeType> = DrawnNode & { spec: SpecOf<T> };

export interface NodeSymbol<N extends DrawnNode = DrawnNode> {
  /** The gas inside it. `girth` is pixels per metre of diameter. */
  cavity?(node: N, girth: number): Path2D | undefined;
  /** `accent` is given where the node lies on the selected path. */
  paint(pen: Pen, node: N, girth: number, accent?: string): void;
}

export const halfOf = ({ top, bottom }: Range): number => (bottom - top) / 2;

/** The rows that the pipes take on the left and on the right. */
export function faces(node: DrawnNode): [Range, Range] {
  const [left, right] = [node.leftOpenings, node.rightOpenings].map((openings) =>
    openings.length > 0 ? { top: openings[0].top, bottom: openings[openings.length - 1].bottom } : node,
  );
  return [left, right];
}

/** A duct from face to face, drawn in to `throat` pixels from its axis at the fraction `throatAt`, if given. */
export function passage(node: DrawnNode, throat?: number, throatAt: number = 0.5): Band {
  const [left, right] = faces(node);
  const waist = throat ?? mix(halfOf(left), halfOf(right), throatAt);
  const half = (at: number): number =>
    throat === undefined
      ? mix(halfOf(left), halfOf(right), ease(at))
      : at < throatAt
        ? mix(halfOf(left), waist, ease(at / throatAt))
        : mix(waist, halfOf(right), ease((at - throatAt) / (1 - throatAt)));
  return evenFractions(20).map((at) => {
    const y = mix(middle(left), middle(right), ease(at));
    return { at, x: mix(node.left, node.right, at), y, normalX: 0, normalY: 1, half: half(at) };
  });
}

export const chamber = ({ left, top, right, bottom }: DrawnNode, margin: number = 0): Path2D =>
  rectangle(left - margin, top - margin, right + margin, bottom + margin, Math.min(6, (bottom - top) / 8) + margin);

/** Opens a wall of this thickness where each pipe meets it. */
export function cutOpenings(pen: Pen, node: DrawnNode, thickness: number): void {
  const reach = thickness + 1;
  for (const [x, openings] of [[node.left, node.leftOpenings] as const, [node.right, node.rightOpenings] as const]) {
    for (const { top, bottom } of openings) cutOut(pen, rectangle(x - reach, top + 0.4, x + reach, bottom - 0.4));
  }
}

export function chamberWalls(pen: Pen, node: DrawnNode, accent?: string): void {
  solid(pen, chamber(node, pen.wall), accent);
  cutOut(pen, chamber(node));
  if (!accent) stroke(pen.context, chamber(node), pen.inks.line, HAIRLINE);
  cutOpenings(pen, node, pen.wall);
}
