import { ductOwner, meetingPlace, parseConnection } from '../../../../model/network';
import { acousticsOf, isDeadEnd } from '../../../../model/nodes';
import { pathThrough, type PathSide } from '../../../../model/path';
import { curveAt } from '../../../../model/table';
import type { Model, NodeSpec, PipeSpec, ValveSide } from '../../../../model/types';

/** A place where pipes end. A node has one for each passage or lone port, and open air has one for each pipe. */
export interface Vertex {
  node: NodeSpec;
  valve?: ValveSide;
  passage?: string;
  /** The pipes towards the cylinders, or towards a rig's start. */
  inner: Edge[];
  outer: Edge[];
  /** On a shortest way from a valve to open air. The rest are side branches. */
  trunk: boolean;
}

export interface Edge {
  pipe: PipeSpec;
  from: Vertex;
  to: Vertex;
  inner: Vertex;
  outer: Vertex;
}

/** The intake, the exhaust or a rig: vertices in an order in which every edge leads outward. */
export interface Wing {
  side: PathSide;
  vertices: Vertex[];
}

export interface Graph {
  wings: Wing[];
  edges: Edge[];
  /** Pipes that lead neither inward nor outward, such as a balance pipe or one from exhaust to intake. */
  links: Edge[];
}

type Adjacency = Map<Vertex, Edge[]>;

const SIDES: ValveSide[] = ['intake', 'exhaust'];

const across = (edge: Edge, vertex: Vertex): Vertex => (edge.from === vertex ? edge.to : edge.from);

export function diameterAt(edge: Edge, vertex: Vertex): number {
  return curveAt(edge.pipe.diameter, edge.from === vertex ? 0 : 1);
}

export function diameters(pipe: PipeSpec): number[] {
  return typeof pipe.diameter === 'number' ? [pipe.diameter] : pipe.diameter.map((row) => row[1]);
}

function connect(model: Model): { adjacency: Adjacency; edges: Edge[] } {
  const adjacency: Adjacency = new Map();
  const named = new Map<string, Vertex>();
  const nodes = new Map(model.nodes.map((node) => [node.id, node]));
  const vertexOf = (connection: string): Vertex => {
    const name = meetingPlace(connection);
    const { node: id, valve, port } = parseConnection(name);
    const node = nodes.get(id)!;
    const known = named.get(name);
    if (known && !isDeadEnd(node.type)) return known;
    const vertex: Vertex = { node, valve, passage: port?.passage, inner: [], outer: [], trunk: false };
    named.set(name, vertex);
    adjacency.set(vertex, []);
    return vertex;
  };
  for (const node of model.nodes) {
    if (node.type === 'cylinder') SIDES.forEach((side) => vertexOf(`${node.id}.${side}`));
  }
  // Transfer ducts lie within their cylinders.
  const edges = model.pipes
    .filter((pipe) => !ductOwner(pipe))
    .map((pipe): Edge => {
      const [from, to] = [vertexOf(pipe.from), vertexOf(pipe.to)];
      const edge = { pipe, from, to, inner: from, outer: to };
      adjacency.get(from)!.push(edge);
      adjacency.get(to)!.push(edge);
      return edge;
    });
  return { adjacency, edges };
}

/** How many pipes lie between each vertex and the nearest source, nearest first. */
function hops(adjacency: Adjacency, sources: Vertex[], allowed: (vertex: Vertex) => boolean): Map<Vertex, number> {
  const found = new Map(sources.map((vertex) => [vertex, 0]));
  for (const [vertex, count] of found) {
    for (const edge of adjacency.get(vertex)!) {
      const next = across(edge, vertex);
      if (!found.has(next) && allowed(next)) found.set(next, count + 1);
    }
  }
  return found;
}

/** Grows both sides from the valves, widest pipe first, so that a thin pipe between them is what parts them. */
function assignSides(adjacency: Adjacency): Map<Vertex, ValveSide> {
  const sides = new Map<Vertex, ValveSide>();
  const frontier: { vertex: Vertex; side: ValveSide; width: number }[] = [];
  for (const vertex of adjacency.keys()) {
    if (vertex.valve) frontier.push({ vertex, side: vertex.valve, width: Infinity });
  }
  while (frontier.length > 0) {
    const widest = frontier.reduce((best, entry, index) => (entry.width > frontier[best].width ? index : best), 0);
    const [{ vertex, side }] = frontier.splice(widest, 1);
    if (sides.has(vertex)) continue;
    sides.set(vertex, side);
    for (const edge of adjacency.get(vertex)!) {
      frontier.push({ vertex: across(edge, vertex), side, width: Math.min(...diameters(edge.pipe)) });
    }
  }
  return sides;
}

/** Numbers the members so that the trunk rises from roots to mouths and each branch rises from where it leaves. */
function rank(adjacency: Adjacency, members: Set<Vertex>, roots: Vertex[], mouths: Vertex[]): Map<Vertex, number> {
  const toMouth = hops(adjacency, mouths, (vertex) => members.has(vertex) && !roots.includes(vertex));
  const levels = new Map(roots.map((vertex) => [vertex, Infinity]));
  for (const [vertex] of levels) {
    vertex.trunk = true;
    const neighbours = adjacency.get(vertex)!.map((edge) => across(edge, vertex));
    const nearest = Math.min(...neighbours.map((next) => toMouth.get(next) ?? Infinity));
    if (toMouth.get(vertex) === 0) continue;
    for (const next of neighbours) if (toMouth.get(next) === nearest) levels.set(next, nearest);
  }
  const ranks = new Map<Vertex, number>();
  [...new Set(levels.values())]
    .sort((a, b) => b - a)
    .forEach((level, index) => {
      const anchors = [...levels.keys()].filter((vertex) => levels.get(vertex) === level);
      const reached = hops(adjacency, anchors, (next) => members.has(next) && !levels.has(next) && !ranks.has(next));
      for (const [vertex, depth] of reached) ranks.set(vertex, index * members.size + depth);
    });
  return ranks;
}

/** The two ends of the path that the charts follow along a rig. */
function rigEnds(model: Model, edges: Edge[], first: Edge): [Vertex, Vertex] {
  const { pipes } = pathThrough(model, { kind: 'pipe', id: first.pipe.id });
  const [head, tail] = [pipes[0], pipes[pipes.length - 1]];
  const edgeOf = (id: string): Edge => edges.find(({ pipe }) => pipe.id === id)!;
  return [edgeOf(head.id)[head.reversed ? 'to' : 'from'], edgeOf(tail.id)[tail.reversed ? 'from' : 'to']];
}

/** Gives every pipe a side and a direction from how the network is joined, whichever way the pipe itself points. */
export function buildGraph(model: Model): Graph {
  const { adjacency, edges } = connect(model);
  const graph: Graph = { wings: [], edges: [], links: [] };
  const placed = new Map<Vertex, { wing: Wing; rank: number }>();
  const addWing = (side: PathSide, members: Vertex[], roots: Vertex[], mouths: Vertex[]): void => {
    const ranks = [...rank(adjacency, new Set(members), roots, mouths)].sort((a, b) => a[1] - b[1]);
    const wing = { side, vertices: ranks.map(([vertex]) => vertex) };
    for (const [vertex, value] of ranks) placed.set(vertex, { wing, rank: value });
    graph.wings.push(wing);
  };

  const sides = assignSides(adjacency);
  for (const side of sides.size > 0 ? SIDES : []) {
    const members = [...adjacency.keys()].filter((vertex) => sides.get(vertex) === side);
    const valves = members.filter((vertex) => vertex.valve);
    const mouths = members.filter((vertex) => acousticsOf(vertex.node, vertex.passage).kind === 'mouth');
    addWing(side, members, valves, mouths);
  }
  for (const edge of edges) {
    if (placed.has(edge.from)) continue;
    const members = [...hops(adjacency, [edge.from], () => true).keys()];
    const [start, end] = rigEnds(model, edges, edge);
    addWing('rig', members, [start], end === start ? [] : [end]);
  }

  for (const edge of edges) {
    const [from, to] = [placed.get(edge.from)!, placed.get(edge.to)!];
    if (from.wing !== to.wing || from.rank === to.rank) {
      graph.links.push(edge);
      continue;
    }
    if (from.rank > to.rank) [edge.inner, edge.outer] = [edge.to, edge.from];
    edge.inner.outer.push(edge);
    edge.outer.inner.push(edge);
    graph.edges.push(edge);
  }
  return graph;
}

/** The vertex and all that lie inward, or outward, of it. */
export function reach(vertex: Vertex, way: 'inner' | 'outer'): Set<Vertex> {
  const found = new Set([vertex]);
  for (const member of found) member[way].forEach((edge) => found.add(edge[way]));
  return found;
}
