/** Cuts a pipe in two and puts a node in the cut. The pieces together are the pipe as it was. */
import { rounded } from '../arithmetic';
import { substituteKnobs } from '../checks/numbers';
import { knobAt, withValue } from '../edit';
import { mapMeasurements, withMeasurements } from '../measurements';
import { headPortAt, parseConnection } from '../network';
import type { NodeType } from '../nodes';
import { knobUses } from '../quantities';
import { scheduleAt } from '../resolve';
import { tableAt } from '../table';
import type { Curve, Knob, Model, ModelDocument, PipeSpec, Table, Value, VelocityProfile } from '../types';
import { withoutOrphanedKnobs, withWidenedKnob } from './knobs';
import { freeId } from './names';
import { withJunctionAngles, withNode, type Addition, type Pipe } from './parts';
import { EDIT_FIGURES, leavesOf, numberAt } from './values';

/** A much shorter piece would shorten every time step. */
const SHORTEST_PIECE = 0.005;

export interface SplitRoom {
  /** At the present speed. */
  length: number;
  /** How far from the `from` end the cut may lie. */
  min: number;
  max: number;
  /** The piece that keeps the pipe's id, and the knob or schedule of its length: the one at a valve. */
  keeps: 'from' | 'to';
  /** The length of the port in the cylinder head at that end, which is not cut. */
  port: number;
  /** A knob that sets the length. If it sets more than that, the pipe must leave it. */
  knob?: Knob & { isShared: boolean };
}

/** A stretch of the pipe, as fractions of its length. */
type Stretch = [start: number, end: number];

const tidy = (value: number): number => rounded(value, EDIT_FIGURES);
const within = (x: number, [start, end]: Stretch): number => tidy((x - start) / (end - start));
const holds = (x: number, [start, end]: Stretch): boolean => x <= end && (x > start || start === 0);

/** Nothing if the pipe's length is not known, as in a draft that names a missing knob. */
export function splitRoom(document: ModelDocument, pipeId: string): SplitRoom | undefined {
  const index = document.pipes.findIndex(({ id }) => id === pipeId);
  const pipe = document.pipes[index];
  const { numeric } = substituteKnobs(document);
  const { engine, pipes } = numeric;
  const length = scheduleAt(pipes[index].length, Number(engine?.rpm ?? 0));
  const leaves = leavesOf(pipe.length, ['pipes', index, 'length']);
  const shortest = Math.min(...leaves.map(({ path }) => numberAt(document, path)));
  if (!(length > 0 && shortest > 0)) return undefined;

  const keeps = parseConnection(pipe.to).valve ? 'to' : 'from';
  const margin = Math.min(SHORTEST_PIECE, shortest / 4);
  // A port in the head lines only the pipe at its valve, so a cut within it would take hot wall away.
  const port = headPortAt(numeric as Model, pipe[keeps])?.length ?? 0;
  const mostCut = Math.max(margin, shortest - Math.max(margin, port));
  const [min, max] = keeps === 'to' ? [margin, mostCut] : [length - mostCut, length - margin];
  const knob = leaves.map(({ path }) => knobAt(document, path)).find(Boolean);
  const isShared = knob !== undefined && knobUses(document, knob.id).length > 1;
  return { length, min: tidy(min), max: tidy(max), keeps, port, knob: knob && { ...knob, isShared } };
}

/** A value along the pipe, over one stretch of it. Rows that name knobs go on naming them. */
function curveOver(written: Curve<Value>, numeric: Curve, stretch: Stretch): Curve<Value> {
  if (!Array.isArray(written)) return written;
  const table = numeric as Table;
  function valueAt(x: number): Value {
    const before = written as Table<Value>;
    const [low, high] = [table.findLastIndex(([at]) => at <= x), table.findIndex(([at]) => at >= x)];
    const [first, second] = [before[Math.max(0, low)][1], before.at(high)![1]];
    return first === second ? first : tidy(tableAt(table, x));
  }
  const [start, end] = stretch;
  const places = [start, ...table.map(([x]) => x).filter((x) => x > start + 1e-6 && x < end - 1e-6), end];
  const rows = places.map((x): [number, Value] => [within(x, stretch), valueAt(x)]);
  return rows.every(([, value]) => value === rows[0][1]) ? rows[0][1] : rows;
}

function profileOver(
  written: VelocityProfile<Value>,
  numeric: VelocityProfile,
  stretch: Stretch,
): VelocityProfile<Value> {
  const curves = Object.entries(written).map(([name, curve]) => [
    name,
    curveOver(curve, (numeric as Record<string, Curve>)[name], stretch),
  ]);
  return Object.fromEntries(curves);
}

/** The pipe's fields over one stretch, but for its id, ends and length. A bend goes with its middle. */
function pieceOf(pipe: Pipe, numeric: PipeSpec, stretch: Stretch): Pipe {
  const [start, end] = stretch;
  const bends = pipe.bends?.flatMap((bend, index) => {
    const { at } = numeric.bends![index];
    return holds(at, stretch) ? [{ ...bend, at: within(at, stretch) }] : [];
  });
  const initial = pipe.initial?.flatMap((gas, index) => {
    const [from, upTo] = [numeric.initial![index - 1]?.upTo ?? 0, numeric.initial![index].upTo];
    return upTo > start && from < end ? [{ ...gas, upTo: Math.min(1, within(upTo, stretch)) }] : [];
  });
  const profiles = Object.entries(pipe.quasi3d ?? {}).map(([direction, profile]) => [
    direction,
    profileOver(profile, numeric.quasi3d![direction as 'forward' | 'reverse']!, stretch),
  ]);
  const piece = {
    ...pipe,
    diameter: curveOver(pipe.diameter, numeric.diameter, stretch),
    cells: numeric.cells && Math.max(1, Math.round(numeric.cells * end) - Math.round(numeric.cells * start)),
    bends: bends?.length ? bends : undefined,
    initial,
    wave: start === 0 ? pipe.wave : undefined,
    quasi3d: pipe.quasi3d && Object.fromEntries(profiles),
  };
  return Object.fromEntries(Object.entries(piece).filter(([, value]) => value !== undefined)) as unknown as Pipe;
}

/** The knob now sets only a piece, and each measurement's design must keep its whole length. */
function withTiesShortened(document: ModelDocument, id: string, cut: number): ModelDocument {
  const moved = mapMeasurements(document.measurements ?? {}, (one) =>
    one.knobs && Object.hasOwn(one.knobs, id)
      ? { ...one, knobs: { ...one.knobs, [id]: tidy(one.knobs[id] - cut) } }
      : one,
  );
  return withMeasurements(document, moved);
}

/** Takes `cut` off each of a pipe's lengths. A knob that sets nothing else moves; a shared one is left. */
function shortened(document: ModelDocument, index: number, cut: number): ModelDocument {
  return leavesOf(document.pipes[index].length, ['pipes', index, 'length']).reduce((next, { path }) => {
    const [knob, length] = [knobAt(document, path), tidy(numberAt(document, path) - cut)];
    if (!knob) return withValue(next, path, length);
    if (knobUses(document, knob.id).length === 1)
      return withTiesShortened(withWidenedKnob(next, knob.id, length), knob.id, cut);
    // Through a value that names no knob, or the number would move the shared one.
    return withValue(withValue(next, path, null), path, length);
  }, document);
}

/** `distance` is from the pipe's `from` end, and within its `splitRoom`. */
export function withInsertedNode(document: ModelDocument, pipeId: string, type: NodeType, distance: number): Addition {
  const { length, keeps } = splitRoom(document, pipeId)!;
  const { document: next, added } = withNode(document, type);
  const { numeric } = substituteKnobs(next);
  const index = next.pipes.findIndex(({ id }) => id === pipeId);
  const pipe = next.pipes[index];
  const share = tidy(distance / length);
  const id = freeId('pipe1', next.pipes);
  const cut = tidy(keeps === 'to' ? distance : length - distance);

  const stretches: Record<'from' | 'to', Stretch> = { from: [0, share], to: [share, 1] };
  const far = keeps === 'to' ? 'from' : 'to';
  const piece = (end: 'from' | 'to'): Pipe => ({
    ...pieceOf(pipe, numeric.pipes[index] as PipeSpec, stretches[end]),
    [end === 'from' ? 'to' : 'from']: added.nodes[0],
  });
  const pipes = [...next.pipes.with(index, piece(keeps)), { ...piece(far), id, length: cut }];

  const probes = next.probes?.map((probe, place) => {
    if (!('pipe' in probe) || probe.pipe !== pipeId) return probe;
    const { at } = numeric.probes![place] as { at: number };
    const end = holds(at, stretches.from) ? 'from' : 'to';
    return { ...probe, pipe: end === keeps ? pipeId : id, at: within(at, stretches[end]) };
  });
  // The new piece meets a junction as the pipe did.
  const nodes = next.nodes.map((node) =>
    node.id === pipe[far] && node.type === 'junction' && node.angles
      ? { ...node, angles: { ...node.angles, [id]: node.angles[pipeId] } }
      : node,
  );
  const split = withJunctionAngles({ ...next, nodes, pipes, ...(probes && { probes }) });
  return { document: withoutOrphanedKnobs(document, shortened(split, index, cut)), added };
}
