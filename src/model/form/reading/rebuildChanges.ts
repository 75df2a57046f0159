/** What the form cannot say of an engine: all that differs between it and the engine built from its answers. */
import { SIDES } from '../../camSwitch';
import { substituteKnobs } from '../../checks/numbers';
import { isObject, member, type JsonObject } from '../../json';
import { CYCLE_DEGREES } from '../../lobe';
import { parseConnection } from '../../network';
import type { Model, ModelDocument, NodeSpec, PipeSpec, ValveSpec } from '../../types';
import type { Answers } from '../answers';
import { buildEngine, FORM_NOTE } from '../buildEngine';
import { fillForm } from '../fill';
import { withTables, type ValveTable } from '../imported';

export interface RebuildChanges {
  /** Each is a kind, such as "pipe", and the ids of those that go. */
  removed: [kind: string, ids: string[]][];
  added: [kind: string, ids: string[]][];
  /** Each is a field's key, and the parts in which it changes. */
  changed: [field: string, owners: string[]][];
}

/** The form's figures come back to about seven places. */
const ROUND_OFF = 1e-6;
/** Fields that say where a part is, and the speed, which is where the engine runs and not what it is. */
const NOT_COMPARED = ['id', 'from', 'to', 'rpm', 'intake', 'exhaust', 'transfer'];

function isAlike(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= ROUND_OFF * Math.abs(a);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isAlike(member(a, key), member(b, key)));
}

/** Equal valves may be written in several ways. The form's has no advance, since its angles hold that. */
function plainValve(valve: ValveSpec): JsonObject {
  const { advance = 0, lowCam } = valve;
  const fixed = typeof advance === 'number' ? advance : 0;
  const at = (angle: number): number => (angle - fixed + 4 * CYCLE_DEGREES) % CYCLE_DEGREES;
  const plainLobe = <T extends ValveSpec | NonNullable<typeof lowCam>>(lobe: T): JsonObject =>
    'lift' in lobe
      ? { ...lobe, lift: lobe.lift.map(([angle, lift]) => [angle - fixed, lift]) }
      : { timingLift: 0, ...lobe, opens: at(lobe.opens), closes: at(lobe.closes) };
  return {
    count: 1,
    ...plainLobe(valve),
    advance: fixed === advance ? 0 : advance,
    lowCam: lowCam && plainLobe(lowCam),
  };
}

/** Pairs each part with one of the others, by the first test that finds one still free. */
function paired<T>(parts: T[], others: T[], tests: ((a: T, b: T) => boolean)[]): Map<T, T> {
  const pairs = new Map<T, T>();
  const free = new Set(others);
  for (const test of tests) {
    for (const part of parts.filter((each) => !pairs.has(each))) {
      const match = [...free].find((other) => test(part, other));
      if (!match) continue;
      pairs.set(part, match);
      free.delete(match);
    }
  }
  return pairs;
}

function grouped(entries: [string, string][]): [string, string[]][] {
  const keys = [...new Set(entries.map(([key]) => key))];
  return keys.map((key) => [key, entries.filter(([other]) => other === key).map(([, name]) => name)]);
}

function pairedNodes(open: Model, rebuilt: Model): Map<NodeSpec, NodeSpec> {
  return paired(open.nodes, rebuilt.nodes, [(a, b) => a.type === b.type && a.id === b.id, (a, b) => a.type === b.type]);
}

/** Whether a pipe runs between the counterparts of the other's ends. */
function joinsAlike(nodes: Map<NodeSpec, NodeSpec>): (a: PipeSpec, b: PipeSpec) => boolean {
  const ids = new Map([...nodes].map(([node, other]) => [node.id, other.id]));
  function counterpart(end: string): string {
    const { node, port } = parseConnection(end);
    return port ? `${ids.get(node)}.${port.name}` : `${ids.get(node)}`;
  }
  return (a, b) => String([a.from, a.to].map(counterpart).sort()) === String([b.from, b.to].sort());
}

/** The parts that both engines have, each under the name by which a user knows it. */
function counterparts(open: Model, rebuilt: Model): [name: string, JsonObject, JsonObject][] {
  const views = [open, rebuilt].map(({ engine, gas, solver }): JsonObject => {
    const { strokes, intake, exhaust } = engine!;
    const openings =
      strokes === 4
        ? SIDES.map((side) => [`the ${side} valve`, plainValve(engine![side] as ValveSpec)])
        : Object.entries({ intake, exhaust, transfer: member(engine, 'transfer') }).map(([name, port]) => [
            `the ${name} port`,
            port,
          ]);
    return { 'the engine': engine, ...Object.fromEntries(openings), 'the model': { gas, ...solver } };
  });
  return Object.keys(views[0]).map((name) => [name, views[0][name] as JsonObject, views[1][name] as JsonObject]);
}

/** A junction names its pipes, whose ids say nothing of the engine. */
function plainNode(node: NodeSpec): JsonObject {
  if (node.type === 'cylinder') return { phase: 0, ...node };
  if (node.type !== 'junction' || !isObject(node.angles)) return { ...node };
  return { ...node, angles: Object.values(node.angles).sort((a, b) => a - b) };
}

function differences(openDocument: ModelDocument, rebuiltDocument: ModelDocument): RebuildChanges {
  // Schedules stay as they are written, so that one which the form would fix counts as a change.
  const [open, rebuilt] = [openDocument, rebuiltDocument].map((each) => substituteKnobs(each).numeric as Model);
  const nodes = pairedNodes(open, rebuilt);
  const isJoinedAlike = joinsAlike(nodes);
  const pipes = paired(open.pipes, rebuilt.pipes, [
    (a, b) => a.id === b.id && isJoinedAlike(a, b),
    isJoinedAlike,
    (a, b) => a.id === b.id,
  ]);
  const compared = [
    ...counterparts(open, rebuilt),
    ...[...nodes].map(([a, b]) => [a.id, plainNode(a), plainNode(b)] as const),
    ...[...pipes].map(([a, b]) => [a.id, { ...a, ends: true }, { ...b, ends: isJoinedAlike(a, b) }] as const),
  ];
  const changed = compared.flatMap(([name, a, b]) =>
    Object.keys({ ...a, ...b })
      .filter((key) => !NOT_COMPARED.includes(key) && !isAlike(member(a, key), member(b, key)))
      .map((key): [string, string] => [key, name]),
  );
  if ((open.notes ?? FORM_NOTE) !== FORM_NOTE) changed.push(['notes', 'the model']);

  const unpaired = (model: Model, kept: Set<unknown>): [string, string][] => [
    ...model.nodes.filter((node) => !kept.has(node)).map(({ type, id }): [string, string] => [type, id]),
    ...model.pipes.filter((pipe) => !kept.has(pipe)).map(({ id }): [string, string] => ['pipe', id]),
  ];
  const lacking = (list: 'knobs' | 'probes'): [string, string][] =>
    (open[list] ?? [])
      .filter(({ id }) => !rebuilt[list]?.some((other) => other.id === id))
      .map(({ id }) => [list.slice(0, -1), id]);
  return {
    removed: grouped([
      ...unpaired(open, new Set([...nodes.keys(), ...pipes.keys()])),
      ...lacking('knobs'),
      ...lacking('probes'),
    ]),
    added: grouped(unpaired(rebuilt, new Set([...nodes.values(), ...pipes.values()]))),
    changed: grouped(changed),
  };
}

/** `answers` are those read from the document. One that the form refuses counts as left blank. */
export function rebuildChanges(
  document: ModelDocument,
  answers: Answers,
  kept: ValveTable[],
): RebuildChanges | undefined {
  const refused = fillForm(answers).problems.map(({ path: [key] }) => [
    key,
    typeof member(answers, key) === 'string' ? '' : undefined,
  ]);
  const rebuilt = buildEngine({ ...answers, ...Object.fromEntries(refused) });
  return rebuilt.ok ? differences(document, withTables(rebuilt.value, document, kept)) : undefined;
}
