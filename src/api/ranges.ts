/** The values that a sweep takes along one axis, as programs and the command line give them. */
import { rangeCount, rangeValues, type Range } from '../analysis/sweep/range';
import { describeValue, isObject } from '../model/json';
import { readPlainNumber } from '../model/numberText';
import { failure, success, type Result } from '../model/result';

/** One value, a list of values, `'from:to:step'`, or the same three as an object. */
export type SweepRange = number | readonly number[] | string | Range;

/** A range whose step may be left to the program. */
export type Span = Omit<Range, 'step'> & Partial<Range>;

/** It is counted before its values are made, so that a huge range can be refused. */
export interface Axis {
  count: number;
  values(): number[];
}

export function parsePlainNumber(text: string): Result<number> {
  const value = readPlainNumber(text.trim());
  return Number.isFinite(value) ? success(value) : failure('Give a plain number in SI units, such as 0.35.');
}

function checkSpan(span: Span): Result<Span> {
  if (span.to < span.from) return failure('FROM must not be above TO.');
  return span.step !== undefined && span.step <= 0 ? failure('STEP must be above zero.') : success(span);
}

/** FROM, FROM:TO or FROM:TO:STEP. */
export function parseSpan(text: string): Result<Span> {
  const parts = text.split(':').map(parsePlainNumber);
  if (parts.length > 3) return failure('Give FROM:TO:STEP.');
  const [from, to = from, step] = parts.flatMap((part) => (part.ok ? [part.value] : []));
  return parts.find((part) => !part.ok) ?? checkSpan({ from, to, step });
}

/** Splits `knob=rest`. */
export function splitKnob(text: string): [id: string, rest?: string] {
  const equals = text.lastIndexOf('=');
  return equals < 0 ? [text.trim()] : [text.slice(0, equals).trim(), text.slice(equals + 1)];
}

function steppedAxis(span: Result<Span>): Result<Axis> {
  if (!span.ok) return span;
  const { from, to, step } = span.value;
  if (step === undefined && to > from) return failure('Give FROM:TO:STEP; the step is missing.');
  const range = { from, to, step: step ?? 1 };
  return success({ count: rangeCount(range), values: () => rangeValues(range) });
}

function listedAxis(values: number[]): Result<Axis> {
  if (values.length === 0) return failure('The list has no values.');
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) return failure(`Must be a number, not ${describeValue(values[bad])}.`, [bad]);
  const [from, to, step] = values;
  if (values.length === 3 && from < to && step > 0 && step < to && from + step <= to) {
    return failure(
      `These could be three values or a range. Give the values in rising order, or the range as "${values.join(':')}".`,
    );
  }
  return success({ count: values.length, values: () => values });
}

function isRange(value: unknown): value is Range {
  return (
    isObject(value) && Object.keys(value).length === 3 && [value.from, value.to, value.step].every(Number.isFinite)
  );
}

export function readRange(range: unknown): Result<Axis> {
  if (typeof range === 'string') return steppedAxis(parseSpan(range));
  if (Array.isArray(range)) return listedAxis([...range]);
  if (Number.isFinite(range)) return listedAxis([range as number]);
  if (isRange(range)) return steppedAxis(checkSpan(range));
  return failure(
    `Must be a number, a list of numbers, "from:to:step" or { from, to, step }, not ${describeValue(range)}.`,
  );
}

/** `knob=FROM:TO:STEP`. */
export function parseVaried(text: string): Result<Axis & { id: string }> {
  const [id, range] = splitKnob(text);
  if (!id || !range) return failure('Give a knob and its range, such as runnerLength=0.2:0.6:0.05.');
  const axis = readRange(range);
  return axis.ok ? success({ id, ...axis.value }) : axis;
}
