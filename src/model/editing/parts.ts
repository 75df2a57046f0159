/** Adds, joins, copies and deletes the parts of a network. The results are well shaped, but may have faults. */
import { withValue } from '../edit';
import { member } from '../json';
import { ductOwner, parseConnection } from '../network';
import { kindOf, type NodeType } from '../nodes';
import { ENGINE } from '../schema/engine';
import type { ModelDocument, Value } from '../types';
import { blankValue } from './blank';
import { withoutOrphanedKnobs } from './knobs';
import { freeId, movedEnd } from './names';

export type Node = ModelDocument['nodes'][number];
export type Pipe = ModelDocument['pipes'][number];

/** Some of a network's parts, by id. */
export interface Selection {
  nodes: string[];
  pipes: string[];
}

export interface Addition {
  document: ModelDocument;
  added: Selection;
}

const NEW_PIPE = { length: 0.3, diameter: 0.04 };
const NEW_DUCT = { length: 0.1, diameter: 0.035 };
const BRANCH_ANGLES = [168, 192];

function nodesOf({ from, to }: Pipe): string[] {
  return [from, to].map((end) => parseConnection(end).node);
}

/** Keeps a junction's angles in step with its pipes. A new one joins as in a collector: side by side, or straight on. */
export function withJunctionAngles(document: ModelDocument): ModelDocument {
  const nodes = document.nodes.map((node) => {
    if (node.type !== 'junction' || !node.angles) return node;
    const meeting = document.pipes.filter((pipe) => nodesOf(pipe).includes(node.id));
    const angles = meeting.map(({ id, to }, index): [string, Value] => [
      id,
      (member(node.angles, id) as Value | undefined) ?? (to === node.id ? BRANCH_ANGLES[index % 2] : 0),
    ]);
    return { ...node, angles: Object.fromEntries(angles) };
  });
  return { ...document, nodes };
}

/** Gives each cylinder of a two-stroke its transfer duct, and takes them from any other engine. */
export function withDucts(document: ModelDocument): ModelDocument {
  const ducts = document.pipes.filter(ductOwner);
  if (document.engine?.strokes !== 2) return withoutParts(document, { nodes: [], pipes: ducts.map(({ id }) => id) });
  const pipes = [...document.pipes];
  for (const { id, type } of document.nodes) {
    if (type !== 'cylinder' || ducts.some((duct) => ductOwner(duct) === id)) continue;
    const ends = { from: `${id}.crankcase`, to: `${id}.transfer` };
    pipes.push({ ...(ducts.at(0) ?? NEW_DUCT), id: freeId('transfer1', pipes), ...ends });
  }
  return { ...document, pipes };
}

/** The first cylinder turns a rig into an engine. */
export function withNode(document: ModelDocument, type: NodeType): Addition {
  const { schema, idStem = type } = kindOf(type);
  const id = freeId(`${idStem}1`, document.nodes);
  const node = { ...(blankValue(schema, ['nodes', 0]) as Node), id };
  let next = { ...document, nodes: [...document.nodes, node] };
  if (type === 'cylinder' && !next.engine) {
    next = withValue(withValue(next, ['duration'], undefined), ['engine'], blankValue(ENGINE, ['engine']));
  }
  return { document: type === 'cylinder' ? withDucts(next) : next, added: { nodes: [id], pipes: [] } };
}

function diameterAt({ diameter }: Pipe, end: 'from' | 'to'): Value {
  return Array.isArray(diameter) ? diameter[end === 'from' ? 0 : diameter.length - 1][1] : diameter;
}

/** A straight pipe with the walls of another, and the diameter of one of its ends. */
function continuing(pipe: Pipe, end: 'from' | 'to'): Pick<Pipe, 'diameter' | 'roughness' | 'wallTemperature'> {
  const { roughness, wallTemperature } = pipe;
  return {
    diameter: diameterAt(pipe, end),
    ...(roughness !== undefined && { roughness }),
    ...(wallTemperature !== undefined && { wallTemperature }),
  };
}

/** A new pipe, which points the way the gas goes and takes after a pipe that it meets. */
export function withPipe(document: ModelDocument, start: string, end: string): Addition {
  const isBackwards = parseConnection(start).port?.flow === 'in' || parseConnection(end).port?.flow === 'out';
  const [from, to] = isBackwards ? [end, start] : [start, end];
  const [sibling] = [
    ...document.pipes.filter((pipe) => pipe.to === to).map((pipe) => continuing(pipe, 'to')),
    ...document.pipes.filter((pipe) => pipe.from === from).map((pipe) => continuing(pipe, 'from')),
    ...document.pipes.filter((pipe) => pipe.to === from).map((pipe) => continuing(pipe, 'to')),
    ...document.pipes.filter((pipe) => pipe.from === to).map((pipe) => continuing(pipe, 'from')),
  ];
  const id = freeId('pipe1', document.pipes);
  const pipes = [...document.pipes, { id, from, to, ...NEW_PIPE, ...sibling }];
  return { document: withJunctionAngles({ ...document, pipes }), added: { nodes: [], pipes: [id] } };
}

/** Copies take along the pipes between them, and a node with ports its own. Pipes stay joined to what was not copied. */
export function withCopies(document: ModelDocument, selection: Selection): Addition & { copies: Map<string, string> } {
  const nodes = [...document.nodes];
  const copies = new Map<string, string>();
  for (const node of document.nodes.filter(({ id }) => selection.nodes.includes(id))) {
    copies.set(node.id, freeId(node.id, nodes));
    nodes.push({ ...node, id: copies.get(node.id)! });
  }
  const follow = (end: string): string => {
    const copy = copies.get(parseConnection(end).node);
    return copy === undefined ? end : movedEnd(end, copy);
  };
  const comesAlong = (pipe: Pipe): boolean =>
    selection.pipes.includes(pipe.id) ||
    nodesOf(pipe).every((id) => copies.has(id)) ||
    [pipe.from, pipe.to].some((end) => parseConnection(end).port && follow(end) !== end);

  const pipes = [...document.pipes];
  for (const pipe of document.pipes.filter(comesAlong)) {
    const copy = { ...pipe, id: freeId(pipe.id, pipes), from: follow(pipe.from), to: follow(pipe.to) };
    pipes.push(copy);
    nodes.forEach((node, index) => {
      if (node.type !== 'junction' || !node.angles || !Object.hasOwn(node.angles, pipe.id)) return;
      nodes[index] = { ...node, angles: { ...node.angles, [copy.id]: node.angles[pipe.id] } };
    });
  }
  const added = { nodes: [...copies.values()], pipes: pipes.slice(document.pipes.length).map(({ id }) => id) };
  return { document: withJunctionAngles({ ...document, nodes, pipes }), added, copies };
}

/** With a node go its pipes, and with either their probes and the knobs that moved nothing else. */
export function withoutParts(document: ModelDocument, selection: Selection): ModelDocument {
  const nodes = document.nodes.filter(({ id }) => !selection.nodes.includes(id));
  const pipes = document.pipes.filter(
    (pipe) => !selection.pipes.includes(pipe.id) && !nodesOf(pipe).some((id) => selection.nodes.includes(id)),
  );
  const probes = document.probes?.filter((probe) =>
    'node' in probe
      ? nodes.some(({ id }) => id === parseConnection(probe.node).node)
      : pipes.some(({ id }) => id === probe.pipe),
  );
  const next = withValue({ ...document, nodes, pipes }, ['probes'], probes);
  return withoutOrphanedKnobs(document, withJunctionAngles(next));
}
