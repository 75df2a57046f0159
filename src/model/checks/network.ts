import { LIMITS } from '../limits';
import { parseConnection, portsOf } from '../network';
import { kindOf, type NodeSpec } from '../nodes';
import type { PipeCount } from '../nodes/kind';
import { quote, type Problem } from '../result';
import type { ModelDocument, Value } from '../types';

type Node = NodeSpec<Value>;

function* duplicateIds(document: ModelDocument): Generator<Problem> {
  for (const list of ['knobs', 'nodes', 'pipes', 'probes'] as const) {
    const seen = new Set<string>();
    for (const [index, { id }] of (document[list] ?? []).entries()) {
      if (seen.has(id))
        yield { path: [list, index, 'id'], message: `Duplicate id: two ${list} are named ${quote(id)}.` };
      seen.add(id);
    }
  }
}

function* engineOrRig({ engine, duration, nodes, pipes }: ModelDocument): Generator<Problem> {
  const cylinders = nodes.filter(({ type }) => type === 'cylinder');
  if (engine && duration !== undefined) {
    yield { path: ['duration'], message: 'Give either an engine or a duration, not both.' };
  } else if (!engine && cylinders.length > 0) {
    yield { path: ['engine'], message: `Is missing, and the cylinder ${quote(cylinders[0].id)} needs it.` };
  } else if (!engine && duration === undefined) {
    yield { path: ['duration'], message: 'Is missing; give a duration for a rig, or an engine.' };
  } else if (!engine && pipes.length === 0) {
    yield { path: ['pipes'], message: 'A rig needs at least one pipe.' };
  } else if (engine && cylinders.length === 0) {
    yield { path: ['nodes'], message: 'An engine needs at least one node of type "cylinder".' };
  }
  if (cylinders.length > LIMITS.cylinders) {
    yield { path: ['nodes'], message: `Has ${cylinders.length} cylinders; the limit is ${LIMITS.cylinders}.` };
  }
}

function endFault(name: string, nodes: Map<string, Node>, engine: ModelDocument['engine']): string | undefined {
  const { node: id, port } = parseConnection(name);
  const node = nodes.get(id);
  if (!node) return `There is no node or valve named ${quote(name)}.`;
  const ports = portsOf(node.type, engine);
  if (port && !ports.includes(port)) {
    const owner = `${port.isDuctEnd ? "two-stroke's " : ''}${kindOf(port.owner).noun}`;
    return `${quote(id)} is not a ${owner}, so it has no ${port.name} ${port.noun}.`;
  }
  if (port || ports.length === 0) return undefined;
  const names = ports.filter(({ isDuctEnd }) => !isDuctEnd).map((each) => quote(`${id}.${each.name}`));
  return `Name a ${ports[0].noun}: ${names.join(' or ')}.`;
}

/** `pipesAt` holds the ids of the pipes on each connection. */
function* nodeProblems(document: ModelDocument, index: number, pipesAt: Map<string, string[]>): Generator<Problem> {
  const { nodes, pipes, engine } = document;
  const [node, path] = [nodes[index], ['nodes', index]];
  const { joints, problems } = kindOf(node.type);
  const ending = parseConnection(node.id).port;
  if (ending) {
    const message = `Must not end in ".${ending.name}", which names a ${kindOf(ending.owner).noun}'s ${ending.noun}.`;
    yield { path: [...path, 'id'], message };
  }

  const countAt = (name: string): number => pipesAt.get(name)?.length ?? 0;
  const miscount = (what: string, name: string, { words }: PipeCount): Problem => ({
    path,
    message: `The ${what} ${quote(name)} takes ${words}, but has ${countAt(name)}.`,
  });
  if (!joints.ports && (countAt(node.id) < joints.pipes.min || countAt(node.id) > joints.pipes.max)) {
    yield miscount(`${node.type} node`, node.id, joints.pipes);
  }
  // One pipe too many on a port is reported at that pipe.
  const ports = portsOf(node.type, engine).map((port) => ({ ...port, name: `${node.id}.${port.name}` }));
  for (const port of ports) if (countAt(port.name) < port.pipes.min) yield miscount(port.noun, port.name, port.pipes);

  if (!problems) return;
  const names = [node.id, ...ports.map(({ name }) => name)];
  const own = pipes.flatMap(({ id, from, to }, at) =>
    names.includes(from) || names.includes(to) ? [{ id, from, to, path: ['pipes', at] }] : [],
  );
  yield* problems(node as NodeSpec, { path, pipes: own, isTwoStroke: engine?.strokes === 2 });
}

/** How the parts name each other, and each node's own rules. Takes a document whose knobs are already numbers. */
export function* networkProblems(document: ModelDocument): Generator<Problem> {
  yield* duplicateIds(document);
  yield* engineOrRig(document);

  const nodes = new Map(document.nodes.map((node) => [node.id, node]));
  const pipesAt = new Map<string, string[]>();
  for (const [index, pipe] of document.pipes.entries()) {
    for (const end of ['from', 'to'] as const) {
      const path = ['pipes', index, end];
      const name = pipe[end];
      const others = pipesAt.get(name) ?? [];
      const fault = endFault(name, nodes, document.engine);
      const { port } = parseConnection(name);
      if (fault) yield { path, message: fault };
      else if (port && others.length >= port.pipes.max) {
        yield {
          path,
          message: `The ${port.noun} ${quote(name)} already has the pipe ${quote(others[0])}; use a junction.`,
        };
      }
      pipesAt.set(name, [...others, pipe.id]);
    }
  }
  for (const index of document.nodes.keys()) yield* nodeProblems(document, index, pipesAt);

  for (const [index, probe] of (document.probes ?? []).entries()) {
    if ('node' in probe) {
      const { node, duct } = parseConnection(probe.node);
      const isCrankcase =
        duct === 'crankcase' && document.engine?.strokes === 2 && nodes.get(node)?.type === 'cylinder';
      if (!nodes.has(probe.node) && !isCrankcase)
        yield { path: ['probes', index, 'node'], message: `There is no node named ${quote(probe.node)}.` };
    } else if (!document.pipes.some(({ id }) => id === probe.pipe)) {
      yield { path: ['probes', index, 'pipe'], message: `There is no pipe named ${quote(probe.pipe)}.` };
    }
  }
}
