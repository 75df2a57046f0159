import { ductOwner, meetingPlace, parseConnection } from './network';
import { acousticsOf, isDeadEnd } from './nodes';
import type { Model, PipeSpec, ValveSide } from './types';

export interface Selection {
  kind: 'cylinder' | 'pipe';
  id: string;
}

export type PathSide = ValveSide | 'rig';

export interface PathPipe {
  id: string;
  /** The path runs from the pipe's `to` end to its `from` end. */
  reversed: boolean;
  side: PathSide;
  /** Metres of pipe before this one. A cylinder or a volume takes up no length. */
  start: number;
  length: number;
}

/** One way through the network: from an inlet through one cylinder to a tailpipe, or along a rig. */
export interface FlowPath {
  pipes: PathPipe[];
  /** Node ids. `pipes[i]` runs from `nodes[i]` to `nodes[i + 1]`. */
  nodes: string[];
  cylinder?: string;
  length: number;
}

/** A pipe walked from one connection to the other. */
interface Leg {
  pipe: PipeSpec;
  from: string;
  to: string;
}

const turned = (legs: Leg[]): Leg[] => legs.map((leg) => ({ ...leg, from: leg.to, to: leg.from })).reverse();
const isValve = (connection: string): boolean => parseConnection(connection).valve !== undefined;
const endOf = (route: Leg[], start: string): string => route.at(-1)?.to ?? start;

/** Several pipes may name one such node, yet no gas passes from one to another. */
function deadEndsOf(model: Model): Set<string> {
  return new Set(model.nodes.filter(({ type }) => isDeadEnd(type)).map(({ id }) => id));
}

/** Gives one name to the ports that are joined inside a node, so that routes pass between those and no others. */
function withPassagesJoined(model: Model): Model {
  const pipes = model.pipes.map((pipe) => ({ ...pipe, from: meetingPlace(pipe.from), to: meetingPlace(pipe.to) }));
  return { ...model, pipes };
}

/** The route with the fewest pipes to everything that `start` reaches, nearest first. No route crosses a cylinder. */
function routesFrom(model: Model, start: string, avoided: string[]): Leg[][] {
  const seen = new Set([start, ...avoided]);
  const deadEnds = deadEndsOf(model);
  const routes: Leg[][] = [[]];
  for (const route of routes) {
    const from = endOf(route, start);
    if (deadEnds.has(from)) continue;
    for (const pipe of model.pipes) {
      const to = pipe.from === from ? pipe.to : pipe.to === from ? pipe.from : undefined;
      if (to === undefined || (seen.has(to) && !deadEnds.has(to))) continue;
      seen.add(to);
      routes.push([...route, { pipe, from, to }]);
    }
  }
  return routes;
}

/** Continues a route to the nearest open air or, where there is none, as far as the pipes go. */
function ledOut(model: Model, start: string, route: Leg[]): Leg[] {
  const from = endOf(route, start);
  const behind = route.map((leg) => leg.from);
  const ahead = { ...model, pipes: model.pipes.filter((pipe) => !route.some((leg) => leg.pipe === pipe)) };
  const onward = routesFrom(ahead, from, behind).filter((legs) => legs.length === 0 || !isValve(endOf(legs, from)));
  const isOpen = (legs: Leg[]): boolean =>
    model.nodes.some((node) => node.id === endOf(legs, from) && acousticsOf(node).kind === 'mouth');
  return [...route, ...(onward.find(isOpen) ?? onward[onward.length - 1])];
}

/** The route from the nearest valve through `pipe`. */
function fromNearestValve(model: Model, pipe: PipeSpec): Leg[] | undefined {
  const forward: Leg = { pipe, from: pipe.from, to: pipe.to };
  return [forward, ...turned([forward])]
    .flatMap((leg) => {
      const back = routesFrom(model, leg.from, [leg.to]).find((route) => isValve(endOf(route, leg.from)));
      return back ? [[...turned(back), leg]] : [];
    })
    .sort((a, b) => a.length - b.length)[0];
}

function assemble(stretches: [PathSide, Leg[]][], cylinder?: string): FlowPath {
  const pipes: PathPipe[] = [];
  const nodes: string[] = [];
  let length = 0;
  for (const [side, legs] of stretches) {
    for (const { pipe, from, to } of legs) {
      if (nodes.length === 0) nodes.push(parseConnection(from).node);
      nodes.push(parseConnection(to).node);
      pipes.push({ id: pipe.id, reversed: from !== pipe.from, side, start: length, length: pipe.length });
      length += pipe.length;
    }
  }
  if (nodes.length === 0 && cylinder !== undefined) nodes.push(cylinder);
  return { pipes, nodes, cylinder, length };
}

function throughCylinder(model: Model, cylinder: string, given: Leg[] = []): FlowPath {
  const outward = (side: ValveSide): Leg[] => {
    const valve = `${cylinder}.${side}`;
    return ledOut(model, valve, given[0]?.from === valve ? given : []);
  };
  return assemble(
    [
      ['intake', turned(outward('intake'))],
      ['exhaust', outward('exhaust')],
    ],
    cylinder,
  );
}

function alongRig(model: Model, pipe: PipeSpec): FlowPath {
  const downstream = ledOut(model, pipe.from, [{ pipe, from: pipe.from, to: pipe.to }]);
  return assemble([['rig', turned(ledOut(model, pipe.from, turned(downstream)))]]);
}

/** Without a selection, or with one that the model no longer holds, the path takes the first cylinder or pipe. */
export function pathThrough(given: Model, selection?: Selection): FlowPath {
  const model = withPassagesJoined(given);
  const pipe = selection?.kind === 'pipe' ? model.pipes.find(({ id }) => id === selection.id) : undefined;
  if (pipe) {
    const owner = ductOwner(pipe);
    if (owner !== undefined) return throughCylinder(model, owner);
    const route = fromNearestValve(model, pipe);
    return route ? throughCylinder(model, parseConnection(route[0].from).node, route) : alongRig(model, pipe);
  }
  const cylinders = model.nodes.filter((node) => node.type === 'cylinder');
  const cylinder = cylinders.find(({ id }) => id === selection?.id) ?? cylinders[0];
  if (cylinder) return throughCylinder(model, cylinder.id);
  return model.pipes.length > 0 ? alongRig(model, model.pipes[0]) : assemble([]);
}

/** By pipe id: the valves that a pipe leads to. One that leads to both kinds counts as exhaust, a transfer duct as intake. */
export function pipeSides(given: Model): Record<string, PathSide> {
  const model = withPassagesJoined(given);
  const sides = new Map(model.pipes.map((pipe): [string, PathSide] => [pipe.id, ductOwner(pipe) ? 'intake' : 'rig']));
  const deadEnds = deadEndsOf(model);
  for (const side of ['intake', 'exhaust'] as const) {
    const valves = model.nodes.filter((node) => node.type === 'cylinder').map(({ id }) => `${id}.${side}`);
    const ends = valves.flatMap((valve) => routesFrom(model, valve, []).map((legs) => endOf(legs, valve)));
    const reached = new Set(ends.filter((end) => !deadEnds.has(end)));
    for (const { id, from, to } of model.pipes) if (reached.has(from) || reached.has(to)) sides.set(id, side);
  }
  return Object.fromEntries(sides);
}
