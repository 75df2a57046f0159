/** Sorts a class's entries by lesson and exercise, and holds each hand-in against its exercise and its recomputed result. */
import type { Entry } from '../../../io/teaching/collect';
import { questionsOf, storedExercise, type Exercise } from '../../../io/teaching/exercise';
import type { HandIn } from '../../../io/teaching/handIn';
import type { Datum } from '../../../io/teaching/worksheet';
import type { Outcome } from '../../../lessons/lesson';
import { describeProblems, type Result } from '../../../model/result';
import type { ModelDocument } from '../../../model/types';
import type { UnitSystem } from '../../../model/units';
import { readingText } from '../../learn/readingText';
import { changesText, datumText } from '../datumText';
import { assignmentOf, type Assignment } from '../handIn/assignment';
import { withheldChanges, type WithheldChange } from '../withheld';

/** A claimed reading may be off by this share, or by less than shows. Browsers differ by far less. */
const CLAIM_TOLERANCE = 0.001;

interface Original {
  exercise: Exercise;
  given: ModelDocument;
}

export interface Row {
  entry: Entry;
  handIn: HandIn;
  assignment: Assignment;
  changes: WithheldChange[];
  isOtherTask: boolean;
  isNameShared: boolean;
}

export interface Group {
  key: string;
  rows: Row[];
  /** What an exercise's withheld values are held against: the teacher's link, or what most hand-ins were given. */
  standard?: 'link' | 'class';
}

export interface Unread {
  entry: Entry;
  fault: string;
}

export interface Review {
  groups: Group[];
  unread: Unread[];
  /** The teacher's own links. */
  originals: Entry[];
}

export type Recomputed = Result<{ outcome: Outcome; isSettled: boolean }>;

/** By what the teacher wrote, so that a hand-in with other values, controls or target stays with its class. */
function exerciseKey({ exercise, given }: Original): string {
  return JSON.stringify([
    exercise.note,
    questionsOf(exercise),
    exercise.note.trim() ? '' : [given.name, exercise.controls],
  ]);
}

function termsOf({ exercise }: Original): string {
  return JSON.stringify([exercise.controls.toSorted(), storedExercise(exercise).target]);
}

function commonest(originals: Original[]): Original {
  const texts = originals.map((original) => JSON.stringify([termsOf(original), original.given]));
  const counts = texts.map((text) => texts.filter((other) => other === text).length);
  return originals[counts.indexOf(Math.max(...counts))];
}

/** A teacher may have given several links with the same words. The hand-in is held against the nearest. */
function heldAgainst(standards: Original[], row: Row): Row {
  const { task } = row.handIn;
  if ('lesson' in task) return row;
  const [{ standard, ...verdict }] = standards
    .map((one) => ({
      standard: one,
      changes: withheldChanges(one.given, one.exercise.controls, task.model),
      isOtherTask: termsOf(one) !== termsOf(task),
    }))
    .sort((a, b) => a.changes.length - b.changes.length || Number(a.isOtherTask) - Number(b.isOtherTask));
  // The teacher's target is the one that counts.
  const assignment = assignmentOf({ ...row.handIn, task: { ...task, ...standard } });
  return { ...row, ...verdict, assignment: assignment.ok ? assignment.value : row.assignment };
}

function grouped(key: string, rows: Row[], links: Original[]): Group {
  const given = rows.flatMap(({ handIn: { task } }) =>
    'lesson' in task ? [] : [{ exercise: task.exercise, given: task.given }],
  );
  const own = links.filter((link) => exerciseKey(link) === key);
  const standards = own.length > 0 || given.length === 0 ? own : [commonest(given)];
  const names = new Intl.Collator('en', { sensitivity: 'accent', numeric: true });
  const checked = rows
    .map((row) => heldAgainst(standards, row))
    .map((row, _, all) => ({
      ...row,
      isNameShared: all.filter((other) => names.compare(other.handIn.name, row.handIn.name) === 0).length > 1,
    }))
    .sort((a, b) => names.compare(a.handIn.name, b.handIn.name) || a.handIn.time.localeCompare(b.handIn.time));
  return { key, rows: checked, standard: given.length === 0 ? undefined : own.length > 0 ? 'link' : 'class' };
}

export function review(entries: Entry[]): Review {
  const [unread, originals, links]: [Unread[], Entry[], Original[]] = [[], [], []];
  const byTask = new Map<string, Row[]>();
  for (const entry of entries) {
    const { content } = entry;
    if (!content.ok) {
      unread.push({ entry, fault: describeProblems(content.problems) });
    } else if ('handIn' in content.value) {
      const { handIn } = content.value;
      const assignment = assignmentOf(handIn);
      if (!assignment.ok) {
        unread.push({ entry, fault: describeProblems(assignment.problems) });
        continue;
      }
      const key = 'lesson' in handIn.task ? handIn.task.lesson : exerciseKey(handIn.task);
      const row = { entry, handIn, assignment: assignment.value, changes: [], isOtherTask: false, isNameShared: false };
      byTask.set(key, [...(byTask.get(key) ?? []), row]);
    } else {
      originals.push(entry);
      links.push(content.value);
    }
  }
  const groups = [...byTask]
    .map(([key, rows]) => grouped(key, rows, links))
    .sort((a, b) => b.rows.length - a.rows.length);
  return { groups, unread, originals };
}

function agrees(claim: Datum['value'], { value, dimension }: Outcome['readings'][number]): boolean {
  if (typeof claim !== 'number') return !Number.isFinite(value);
  const shown = (reading: number): string => readingText(reading, dimension, 'metric');
  return Math.abs(claim - value) <= CLAIM_TOLERANCE * Math.abs(value) || shown(claim) === shown(value);
}

function claimRemarks({ handIn, assignment }: Row, { readings }: Outcome, units: UnitSystem): string[] {
  // An engine lesson's further readings come from the charts' cycle, which the page stops renewing once it looks the same.
  const compared = 'lesson' in handIn.task && assignment.document.engine ? readings.slice(0, 1) : readings;
  const claims = compared.flatMap((reading) => {
    const claim = handIn.claimed.find(({ label }) => label === reading.label);
    return claim ? [{ reading, value: claim.value }] : [];
  });
  if (claims.length === 0) return ['It claims no result.'];
  const wrong = claims.find(({ reading, value }) => !agrees(value, reading));
  if (!wrong) return [];
  const { reading, value } = wrong;
  const [claimed, found] = [{ ...reading, value }, reading].map((datum) => datumText(datum, units, true));
  return [`Claimed result differs: ${reading.label} is ${found}, not ${claimed}.`];
}

function resultRemarks(row: Row, recomputed: Recomputed | undefined, units: UnitSystem): string[] {
  if (!recomputed) return [];
  if (!recomputed.ok) return [`Its model could not be run. ${describeProblems(recomputed.problems)}`];
  const { engine } = row.assignment.document;
  if (engine?.crank) return ['Its crank runs free, and was held at its starting speed for this result.'];
  const { outcome, isSettled } = recomputed.value;
  return isSettled
    ? claimRemarks(row, outcome, units)
    : ['Its cycles do not repeat, so the result is only that of the last one.'];
}

/** Whole sentences. A sound hand-in has none. */
export function remarksOn(row: Row, recomputed: Recomputed | undefined, units: UnitSystem): string[] {
  return [
    ...(row.changes.length > 0 ? [`Withheld values differ: ${changesText(row.changes, units)}`] : []),
    ...(row.isOtherTask ? ['Its exercise had other controls or another target.'] : []),
    ...resultRemarks(row, recomputed, units),
    ...(row.isNameShared ? ['Another hand-in has this name.'] : []),
    ...(row.entry.warning ? [row.entry.warning] : []),
  ];
}
