/** Ids, and the fields that refer to them. */
import { mapMeasurements, withMeasurements } from '../measurements';
import { parseConnection, portsOf } from '../network';
import { kindOf } from '../nodes';
import { failure, quote, success, type Result } from '../result';
import { DOCUMENT } from '../schema/document';
import { mapFields } from '../schema/walk';
import type { ModelDocument, Value } from '../types';

export const PART_LISTS = ['nodes', 'pipes', 'knobs', 'probes'] as const;
export type PartList = (typeof PART_LISTS)[number];

/** The wanted id if it is free, or else the next in its series: runner4 is followed by runner5. */
export function freeId(wanted: string, parts: { id: string }[] = []): string {
  const isFree = (name: string): boolean => !(name in Object.prototype) && parts.every(({ id }) => id !== name);
  if (isFree(wanted)) return wanted;
  const stem = wanted.replace(/\d+$/, '').slice(0, 60);
  let count = 2;
  while (!isFree(`${stem}${count}`)) count++;
  return `${stem}${count}`;
}

/** Everything that a pipe's `from` or `to` may name. */
export function connectionsOf({ engine, nodes }: ModelDocument): string[] {
  return nodes.flatMap(({ id, type }) => {
    const ports = portsOf(type, engine);
    return ports.length > 0 ? ports.map(({ name }) => `${id}.${name}`) : [id];
  });
}

/** A pipe's end on another node, at the same port if it names one. */
export function movedEnd(end: string, node: string): string {
  return node + end.slice(parseConnection(end).node.length);
}

export function withKnobUses(document: ModelDocument, id: string, replacement: Value): ModelDocument {
  return mapFields(DOCUMENT, document, (field, value) =>
    field.kind === 'number' && value === `$${id}` ? replacement : value,
  ) as ModelDocument;
}

function withTiesRenamed(document: ModelDocument, old: string, id: string): ModelDocument {
  const renamed = mapMeasurements(document.measurements ?? {}, (one) => {
    const values = Object.entries(one.knobs ?? {}).map(([knob, value]) => [knob === old ? id : knob, value]);
    return one.knobs ? { ...one, knobs: Object.fromEntries(values) } : one;
  });
  return withMeasurements(document, renamed);
}

function withReferences(document: ModelDocument, list: PartList, old: string, id: string): ModelDocument {
  if (list === 'probes') return document;
  if (list === 'knobs') return withTiesRenamed(withKnobUses(document, old, `$${id}`), old, id);
  const follow = (end: string): string => (parseConnection(end).node === old ? movedEnd(end, id) : end);
  const probes = document.probes?.map((probe) => {
    if ('node' in probe) return list === 'nodes' ? { ...probe, node: follow(probe.node) } : probe;
    return list === 'pipes' && probe.pipe === old ? { ...probe, pipe: id } : probe;
  });
  const next = probes ? { ...document, probes } : document;
  if (list === 'nodes') {
    return { ...next, pipes: next.pipes.map((pipe) => ({ ...pipe, from: follow(pipe.from), to: follow(pipe.to) })) };
  }
  const nodes = next.nodes.map((node) => {
    if (node.type !== 'junction' || !node.angles) return node;
    const angles = Object.entries(node.angles).map(([pipe, angle]) => [pipe === old ? id : pipe, angle]);
    return { ...node, angles: Object.fromEntries(angles) };
  });
  return { ...next, nodes };
}

/** Gives a part another id, and everything that named it follows. */
export function withId(document: ModelDocument, list: PartList, index: number, id: string): Result<ModelDocument> {
  const parts: { id: string }[] = document[list] ?? [];
  const old = parts[index].id;
  if (id === old) return success(document);
  if (parts.some((part) => part.id === id)) return failure(`One of the ${list} is already named ${quote(id)}.`);
  const { port } = parseConnection(id);
  if (list === 'nodes' && port) return failure(`That ending names a ${kindOf(port.owner).noun}'s port.`);
  const renamed = { ...document, [list]: parts.map((part, at) => (at === index ? { ...part, id } : part)) };
  return success(withReferences(renamed, list, old, id));
}
