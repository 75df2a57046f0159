/** What the network editor and the inspector do to the work. Each call is one undo step. */
import { COLUMN_WIDTH, freePlace, layOut, ROW_HEIGHT, type Place, type Places } from '../../model/editing/layout';
import { withId, type PartList } from '../../model/editing/names';
import { withCopies, withNode, withoutParts, withPipe } from '../../model/editing/parts';
import type { Addition, Selection } from '../../model/editing/parts';
import { withInsertedNode } from '../../model/editing/split';
import { member } from '../../model/json';
import { parseConnection } from '../../model/network';
import type { NodeType } from '../../model/nodes';
import { describeProblems, type Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { editedDocument, useDocument } from '../../state/document';
import { showNotice } from '../../state/page/notices';
import { select, useBuildView } from './buildView';

function edited(): ModelDocument {
  return editedDocument(useDocument.getState());
}

/** Where the nodes are now. Passing these on with an edit keeps them from being laid out afresh. */
function shownPlaces(): Places {
  return layOut(edited(), useDocument.getState().places);
}

export function revise(edit: (document: ModelDocument) => ModelDocument, places?: Places): Result<unknown> {
  return useDocument.getState().revise(edit(edited()), places);
}

/** For an action that has no field of its own in which to show a refusal. */
export function announced(result: Result<unknown>): boolean {
  if (!result.ok)
    showNotice({ topic: 'build', title: 'That change was not made', text: describeProblems(result.problems) });
  return result.ok;
}

function add({ document, added }: Addition, wanted: [id: string, place: Place][] = []): void {
  let places = shownPlaces();
  for (const [id, place] of wanted) places = { ...places, [id]: freePlace(place, Object.values(places)) };
  if (announced(useDocument.getState().revise(document, places))) select(added);
}

export function addNode(type: NodeType, place: Place): void {
  const addition = withNode(edited(), type);
  add(addition, [[addition.added.nodes[0], place]]);
}

export function addPipe(from: string, to: string): void {
  add(withPipe(edited(), from, to));
}

export function insertNode(pipeId: string, type: NodeType, distance: number): void {
  const { from, to } = edited().pipes.find(({ id }) => id === pipeId)!;
  const places = shownPlaces();
  const [start, end] = [from, to].map((name) => (member(places, parseConnection(name).node) as Place) ?? [0, 0]);
  const addition = withInsertedNode(edited(), pipeId, type, distance);
  const middle: Place = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
  // The new node needs a column of its own, so all beyond it moves over.
  const moved = Object.entries(places).map(([id, [x, y]]) => [
    id,
    [x + (Math.sign(x - middle[0]) * COLUMN_WIDTH) / 2, y],
  ]);
  const spaced: Places = Object.fromEntries(moved);
  const place = { [addition.added.nodes[0]]: freePlace(middle, Object.values(spaced)) };
  if (announced(useDocument.getState().revise(addition.document, { ...spaced, ...place }))) select(addition.added);
}

export function copyParts(selection: Selection): void {
  const { copies, ...addition } = withCopies(edited(), selection);
  const places = shownPlaces();
  add(
    addition,
    [...copies].map(([id, copy]) => [copy, [places[id][0], places[id][1] + ROW_HEIGHT]]),
  );
}

export function deleteParts(selection: Selection): void {
  add({ document: withoutParts(edited(), selection), added: { nodes: [], pipes: [] } });
}

export function moveNodes(moved: Places): void {
  useDocument.getState().revise(edited(), { ...shownPlaces(), ...moved });
}

export function tidyUp(): void {
  useDocument.getState().revise(edited(), {});
}

export function discardDraft(): void {
  revise(() => useDocument.getState().document);
}

export function rename(list: PartList, index: number, id: string): Result<unknown> {
  const old = edited()[list]![index].id;
  const renamed = withId(edited(), list, index, id);
  if (!renamed.ok) return renamed;
  const { places, revise: take } = useDocument.getState();
  const follow = (name: string): string => (name === old ? id : name);
  const others = Object.entries(places).filter(([name]) => name === old || name !== id);
  const moved = Object.fromEntries(others.map(([name, place]) => [follow(name), place]));
  const result = take(renamed.value, list === 'nodes' ? moved : places);
  const { selection } = useBuildView.getState();
  if (result.ok && (list === 'nodes' || list === 'pipes'))
    select({ ...selection, [list]: selection[list].map(follow) });
  return result;
}
