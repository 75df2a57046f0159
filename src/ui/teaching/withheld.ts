/**
 * What an exercise withholds: every field of its model that no offered control changes. Each control is tried out to
 * learn its fields, so a new slider needs no entry here.
 */
import type { Datum } from '../../io/teaching/worksheet';
import { rawValueAt, withValue } from '../../model/edit';
import { member } from '../../model/json';
import { resolveModel } from '../../model/resolve';
import { formatPath, type Path } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { guardEdits } from '../../state/document';
import { useSettings } from '../../state/persistence/settings';
import { openExercise } from '../../state/teaching/exercise';
import type { Subject } from '../lab/panel/controls';
import { controlsOf, valuesOf, variantsOf } from './controlValues';
import { datumText } from './datumText';

/** An edit rounds the values that it passes through, and a taper by this much. */
const ROUND_OFF = { field: 1e-8, control: 1e-4 };

interface FixedValue {
  /** The control's id, and the value's place among its own. */
  key: string;
  datum: Datum;
  fields: Path[];
}

interface Division {
  free: Path[];
  /** Without those that follow an offered control, as a timed spark follows the speed. */
  fixed: FixedValue[];
}

export interface WithheldChange {
  given: Datum;
  now: Datum;
}

function isClose(a: unknown, b: unknown, share: number): boolean {
  return a === b || (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= share * (Math.abs(a) + 0.01));
}

function changedFields(a: unknown, b: unknown, path: Path = []): Path[] {
  if (isClose(a, b, ROUND_OFF.field)) return [];
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return [path];
  if (Array.isArray(a) !== Array.isArray(b) || (member(a, 'length') !== member(b, 'length') && Array.isArray(a)))
    return [path];
  const keys = Array.isArray(a) ? [...a.keys()] : Object.keys({ ...a, ...b });
  return keys.flatMap((key) => changedFields(member(a, key), member(b, key), [...path, key]));
}

const contains = (outer: Path, inner: Path): boolean => outer.every((key, depth) => key === inner[depth]);
const isAmong = (paths: Path[], path: Path): boolean => paths.some((outer) => contains(outer, path));
const overlaps = (paths: Path[], path: Path): boolean =>
  paths.some((other) => contains(other, path) || contains(path, other));

export function subjectOf(document: ModelDocument): Subject | undefined {
  const model = resolveModel(document);
  return model.ok ? { document, model: model.value } : undefined;
}

function valuesByKey(subject: Subject): Map<string, Datum> {
  return new Map(
    controlsOf(subject).flatMap((control) =>
      valuesOf(control, subject).map((datum, k) => [`${control.id} ${k}`, datum]),
    ),
  );
}

function divide(document: ModelDocument, offered: string[]): Division {
  const subject = subjectOf(document);
  if (!subject) return { free: [], fixed: [] };
  const controls = controlsOf(subject).map((control) => {
    const variants = variantsOf(control, subject);
    return { control, variants, fields: variants.flatMap((variant) => changedFields(document, variant)) };
  });
  const open = controls.filter(({ control }) => offered.includes(control.id));
  const tried = open
    .flatMap(({ variants }) => variants.flatMap((variant) => subjectOf(variant) ?? []))
    .map(valuesByKey);
  const fixed = controls
    .filter(({ control }) => !offered.includes(control.id))
    .flatMap(({ control, fields }) =>
      valuesOf(control, subject).map((datum, k) => ({ key: `${control.id} ${k}`, datum, fields })),
    )
    .filter(({ key, datum }) =>
      tried.every((values) => isClose(datum.value, values.get(key)?.value, ROUND_OFF.control)),
    );
  // Words change no result, and nor do an engine's probes. A rig's results are read at its probes.
  const harmless = ['name', 'notes', 'measurements', ...(document.engine ? ['probes'] : [])].map((key) => [key]);
  return { free: [...harmless, ...open.flatMap(({ fields }) => fields)], fixed };
}

const divisions = new WeakMap<ModelDocument, { offered: string; division: Division }>();

function divisionOf(document: ModelDocument, offered: string[]): Division {
  if (divisions.get(document)?.offered !== offered.join()) {
    divisions.set(document, { offered: offered.join(), division: divide(document, offered) });
  }
  return divisions.get(document)!.division;
}

/** In the order of the Lab's panel. */
export function fixedValues(given: ModelDocument, offered: string[]): Datum[] {
  return divisionOf(given, offered).fixed.map(({ datum }) => datum);
}

function fieldDatum(document: ModelDocument, path: Path): Datum {
  const value = rawValueAt(document, path);
  return { label: formatPath(path), value: typeof value === 'number' || typeof value === 'string' ? value : null };
}

function changesWithin({ free, fixed }: Division, given: ModelDocument, subject: Subject): WithheldChange[] {
  const fields = changedFields(given, subject.document).filter((path) => !isAmong(free, path));
  const values = valuesByKey(subject);
  // Two controls may share a field, as a pipe's taper and its diameter do.
  const moved = fixed.filter(({ key, datum, fields: own }) => {
    const now = values.get(key);
    return (
      now &&
      !isClose(datum.value, now.value, ROUND_OFF.control) &&
      own.some((path) => overlaps(fields, path) || overlaps(free, path))
    );
  });
  const unnamed = fields.filter((path) => !moved.some((value) => overlaps(value.fields, path)));
  return [
    ...moved.map(({ key, datum }) => ({ given: datum, now: values.get(key)! })),
    ...unnamed.map((path) => ({ given: fieldDatum(given, path), now: fieldDatum(subject.document, path) })),
  ];
}

/** How a document differs from the given one in what was withheld. */
export function withheldChanges(given: ModelDocument, offered: string[], document: ModelDocument): WithheldChange[] {
  const subject = subjectOf(document);
  if (!subject) return [];
  const division = divisionOf(given, offered);
  if (changesWithin(division, given, subject).length === 0) return [];
  // One control may have led another to other fields, as the speed does with a cam that switches.
  const here = divisionOf(document, offered);
  const fixed = division.fixed.filter(({ key }) => here.fixed.some((value) => value.key === key));
  return changesWithin({ free: [...division.free, ...here.free], fixed }, given, subject);
}

/** The document with the withheld values put back, and as much of the student's own as fits them. */
export function withGivenValues(given: ModelDocument, offered: string[], document: ModelDocument): ModelDocument {
  const { free } = divisionOf(given, offered);
  const own = changedFields(given, document).filter((path) => isAmong(free, path));
  const kept = own.reduce((next, path) => withValue(next, path, rawValueAt(document, path)), given);
  const isSound = subjectOf(kept) && withheldChanges(given, offered, kept).length === 0;
  return isSound ? kept : withValue(given, ['measurements'], document.measurements);
}

/** The given model without what students may change: the same for all who work on one exercise. */
export function withheldPart(given: ModelDocument, offered: string[]): string {
  const { free } = divisionOf(given, offered);
  const leaves = (value: unknown, path: Path): string[] => {
    if (isAmong(free, path) || value === undefined) return [];
    if (typeof value !== 'object' || value === null) return [`${path.join('.')}=${String(value)}`];
    return Object.entries(value).flatMap(([key, inner]) =>
      leaves(inner, [...path, Array.isArray(value) ? Number(key) : key]),
    );
  };
  return leaves(given, []).sort().join();
}

/** From now on no screen, chart or handle can change what the open exercise withholds. */
export function keepWithheldFixed(): void {
  guardEdits((next, now) => {
    const open = openExercise();
    if (!open || open.mode === 'unlocked') return undefined;
    const changesOf = (document: ModelDocument): WithheldChange[] =>
      withheldChanges(open.given, open.exercise.controls, document);
    // An undo may have brought back a value from before the exercise, which must not block the offered controls.
    const change = changesOf(next).find(
      (one) => !changesOf(now).some((old) => old.now.label === one.now.label && old.now.value === one.now.value),
    );
    if (!change) return undefined;
    const { given } = change;
    const place = given.value === null ? '' : ` at ${datumText(given, useSettings.getState().units)}`;
    return `The exercise keeps “${given.label}” fixed${place}.`;
  });
}
