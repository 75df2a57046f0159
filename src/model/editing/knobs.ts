import { knobAt, valueAt, withValue } from '../edit';
import { member } from '../json';
import { knobQuantity, knobUses, quantityAt } from '../quantities';
import type { Path } from '../result';
import { DOCUMENT } from '../schema/document';
import { mapFields } from '../schema/walk';
import type { Knob, ModelDocument } from '../types';
import { freeId, withKnobUses } from './names';

/** Words for a knob: the part or valve that owns the number, and what the number is. */
function knobWords(document: ModelDocument, path: Path, label: string): string[] {
  const [list, key] = path;
  const partId = member(member(member(document, list), key), 'id');
  const owner = partId ?? (list === 'engine' && path.length > 2 && /^(intake|exhaust)$/.test(`${key}`) ? key : '');
  const row = path.slice(2).find((step) => typeof step === 'number');
  const last = path[path.length - 1];
  const detail = row === undefined ? (last === 'below' || last === 'above' ? last : '') : row + 1;
  return `${owner} ${label.toLowerCase()} ${detail}`.trim().split(/\s+/);
}

/** Puts the number at a path on a new knob, with a range that suits it. */
export function withNewKnob(document: ModelDocument, path: Path): ModelDocument {
  const value = valueAt(document, path) as number;
  const { label, min, max, usual = [min, max] } = quantityAt(document, path)!;
  const isUsual = value >= usual[0] && value <= usual[1];
  const around = [value / 2, 2 * value].sort((a, b) => a - b);
  const [low, high] = isUsual ? usual : value === 0 ? [Math.min(0, usual[0]), Math.max(0, usual[1])] : around;

  const words = knobWords(document, path, label);
  const capitalised = words.map((word) => word[0].toUpperCase() + word.slice(1));
  const wanted = [words[0], ...capitalised.slice(1)].join('').replace(/[^\p{L}\p{N}]/gu, '');
  const knob: Knob = {
    id: freeId(wanted.slice(0, 60), document.knobs),
    label: [capitalised[0], ...words.slice(1)].join(' '),
    value,
    min: Math.max(min, low),
    max: Math.min(max, high),
  };
  return withValue({ ...document, knobs: [...(document.knobs ?? []), knob] }, path, `$${knob.id}`);
}

/** The knobs that the number at a path could follow: those of its unit, and those that nothing uses. */
export function knobsFor(document: ModelDocument, path: Path): Knob[] {
  const { dimension } = quantityAt(document, path)!;
  return (document.knobs ?? []).filter(
    ({ id }) =>
      id !== knobAt(document, path)?.id &&
      (knobQuantity(document, id)!.dimension === dimension || knobUses(document, id).length === 0),
  );
}

/** Moves a knob, whose range grows if it must. */
export function withWidenedKnob(document: ModelDocument, id: string, value: number): ModelDocument {
  const knobs = document.knobs?.map((knob) =>
    knob.id === id ? { ...knob, value, min: Math.min(knob.min, value), max: Math.max(knob.max, value) } : knob,
  );
  return { ...document, knobs };
}

/** Sets a number. A knob that it names moves, and its range grows if it must. */
export function withNumber(document: ModelDocument, path: Path, value: number): ModelDocument {
  const knob = knobAt(document, path);
  return knob ? withWidenedKnob(document, knob.id, value) : withValue(document, path, value);
}

/** The numbers that followed the knob keep its value. */
export function withoutKnob(document: ModelDocument, { id, value }: Knob): ModelDocument {
  const knobs = document.knobs!.filter((knob) => knob.id !== id);
  return withValue(withKnobUses(document, id, value), ['knobs'], knobs.length > 0 ? knobs : undefined);
}

function usedKnobs(document: ModelDocument): Set<string> {
  const used = new Set<string>();
  mapFields(DOCUMENT, document, (field, value) => {
    if (field.kind === 'number' && typeof value === 'string') used.add(value.slice(1));
    return value;
  });
  return used;
}

/** Removes the knobs that an edit has left with nothing to move. */
export function withoutOrphanedKnobs(before: ModelDocument, after: ModelDocument): ModelDocument {
  const [wasUsed, isUsed] = [usedKnobs(before), usedKnobs(after)];
  return (after.knobs ?? []).filter(({ id }) => wasUsed.has(id) && !isUsed.has(id)).reduce(withoutKnob, after);
}
