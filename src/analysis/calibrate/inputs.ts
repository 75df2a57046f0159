/**
 * The unknowns that one document has. Each has a place: its distance from its start, in standard deviations. So before a
 * fit every place is 0 ± 1, and the same places can be given to several builds of an engine.
 */
import { rounded } from '../../model/arithmetic';
import { rawValueAt, withValue } from '../../model/edit';
import { resolveModel } from '../../model/resolve';
import type { Path } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { UNKNOWNS, type Subject, type Unknown, type UnknownName } from './unknowns';

/** Of the numbers that a fit writes. */
export const FIT_FIGURES = 4;
/** An input within this many deviations of what a calibration gave it has only been rounded since. */
const UNTOUCHED = 0.03;

export type Places = Partial<Record<UnknownName, number>>;

export interface Input {
  name: UnknownName;
  unknown: Unknown;
  numbers: { path: Path; value: number }[];
  deviation: number;
  start: number;
  value: number;
  min: number;
  max: number;
  /** What the last calibration left of its uncertainty, unless the input has been edited since. */
  spread?: number[];
}

type Scale = Pick<Input, 'unknown' | 'deviation' | 'start'>;

export function placeOf({ unknown, deviation, start }: Scale, value: number): number {
  return (unknown.isOffset ? value - start : Math.log(value / start)) / deviation;
}

export function valueOf({ unknown, deviation, start }: Scale, place: number): number {
  return unknown.isOffset ? start + deviation * place : start * Math.exp(deviation * place);
}

function inputOf(name: UnknownName, subject: Subject): Input[] {
  const unknown: Unknown = UNKNOWNS[name];
  const { document } = subject;
  const sites = unknown.sites(subject).flatMap((site) => {
    const value = rawValueAt(document, site.path) ?? site.fallback;
    return value === undefined ? [] : [{ ...site, value }];
  });
  // What a knob drives is the user's to set.
  if (sites.length === 0 || sites.some(({ value }) => typeof value !== 'number')) return [];
  const numbers = sites.map(({ path, value }) => ({ path, value: Number(value) }));
  const sum = sites.reduce((total, { value, weight = 1 / sites.length }) => total + weight * Number(value), 0);
  const value = rounded(sum, 9);
  if (!unknown.isOffset && !(value > 0)) return [];

  const deviation = unknown.deviation * (unknown.isMeasured?.(subject) ? 0.5 : 1);
  const stored = document.calibration?.inputs.find((input) => input.name === name);
  const distanceFrom = (start: number): number => Math.abs(placeOf({ unknown, deviation, start }, value));
  const kept =
    stored && distanceFrom(stored.value) < UNTOUCHED && distanceFrom(stored.start) < Infinity ? stored : undefined;
  const start = kept?.start ?? value;
  const [min, max] = unknown.range(start);
  const range = { min: Math.min(min, start, value), max: Math.max(max, start, value) };
  return [{ name, unknown, numbers, deviation, start, value, ...range, spread: kept?.spread }];
}

/** None for a document that does not run. */
export function inputsOf(document: ModelDocument): Input[] {
  const model = resolveModel(document);
  if (!model.ok || !model.value.engine) return [];
  return (Object.keys(UNKNOWNS) as UnknownName[]).flatMap((name) => inputOf(name, { document, model: model.value }));
}

export function withPlace(document: ModelDocument, input: Input, place: number): ModelDocument {
  if (Math.abs(place - placeOf(input, input.value)) < 1e-9) return document;
  const target = valueOf(input, place);
  const moved = (value: number): number =>
    input.unknown.isOffset ? value + target - input.value : (value * target) / input.value;
  return input.numbers.reduce(
    (edited, { path, value }) => withValue(edited, path, rounded(moved(value), FIT_FIGURES)),
    document,
  );
}

/** Each input stays within its own range, which in another build may not be that of the fit. */
export function withPlaces(document: ModelDocument, places: Places): ModelDocument {
  return inputsOf(document).reduce((edited, input) => {
    const place = places[input.name];
    if (place === undefined) return edited;
    return withPlace(edited, input, Math.max(placeOf(input, input.min), Math.min(placeOf(input, input.max), place)));
  }, document);
}
