/**
 * The building blocks of the schema. Each field pairs a zod check of its shape with a description that forms, the
 * range checks and the reference docs can walk.
 */
import * as z from 'zod/mini';
import type { Dimension } from '../dimensions';
import { isObject, member } from '../json';
import { LIMITS } from '../limits';
import type { Curve, Schedule, Table, Value } from '../numberTypes';
import { ENOUGH_PROBLEMS, quote, type Path } from '../result';

// Compiling checks needs eval, which the page's Content-Security-Policy forbids.
z.config({ jitless: true });

export interface Caption {
  label: string;
  help: string;
}

export interface Quantity extends Caption {
  dimension: Dimension;
  /** The hard range, in the model's units. */
  min: number;
  max: number;
  /** The narrower range that suits a slider. */
  usual?: readonly [number, number];
  integer?: boolean;
  /** The editor's first value for it, where neither an example nor the middle of the usual range is a fair one. */
  start?: number;
}

export type Description =
  | { kind: 'number'; quantity: Quantity; takesKnob: boolean }
  | { kind: 'text' | 'flag'; caption: Caption }
  | { kind: 'choice'; caption: Caption; options: readonly (string | number)[] }
  | { kind: 'table'; x: Field; y: Field }
  | { kind: 'list' | 'record'; item: Field }
  | { kind: 'object'; fields: Record<string, Field> }
  /** One of several shapes. `pick` names the one that a value is meant to have. */
  | { kind: 'variants'; variants: Record<string, Field>; pick: (value: unknown) => string };

export type Field<Schema extends z.ZodMiniType = z.ZodMiniType> = Description & {
  schema: Schema;
  optional?: boolean;
  /** Long data that names no knob. A walk over the document does not enter it. */
  isData?: boolean;
};
export type FieldOf<T> = Field<z.ZodMiniType<T>>;
export type TypeOf<F extends Field> = z.output<F['schema']>;
type Shape<Fields extends Record<string, Field>> = { [Key in keyof Fields]: Fields[Key]['schema'] };

const ID_LENGTH = 64;

export function isKnobReference(value: unknown): value is `$${string}` {
  return typeof value === 'string' && value.startsWith('$');
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
}

function expecting(what: string): { error: (issue: { input?: unknown }) => string } {
  return {
    error: ({ input }) =>
      input === undefined ? `Is missing; give ${what}.` : `Must be ${what}, not ${describeValue(input)}.`,
  };
}

export function number(quantity: Quantity): FieldOf<Value> {
  const schema = z.custom<Value>((value) => Number.isFinite(value) || isKnobReference(value), expecting('a number'));
  return { kind: 'number', quantity, takesKnob: true, schema };
}

export function plainNumber(quantity: Quantity): FieldOf<number> {
  return { kind: 'number', quantity, takesKnob: false, schema: z.number(expecting('a number')) };
}

export function text(label: string, help: string, maxLength: number): FieldOf<string> {
  const schema = z.string(expecting('text')).check(z.maxLength(maxLength, `Is longer than ${maxLength} characters.`));
  return { kind: 'text', caption: { label, help }, schema };
}

/** Ids become keys of results, so names that every object inherits are refused. */
export function id(help: string): FieldOf<string> {
  const field = text('Id', help, ID_LENGTH);
  const schema = field.schema.check(
    z.refine((name) => /^\P{Cc}+$/u.test(name), 'Must not be empty or hold control characters.'),
    z.refine((name) => !(name in Object.prototype), { error: ({ input }) => `The name "${input}" is reserved.` }),
  );
  return { ...field, schema };
}

export function flag(label: string, help: string): FieldOf<boolean> {
  return { kind: 'flag', caption: { label, help }, schema: z.boolean(expecting('true or false')) };
}

export function choice<const T extends string | number>(label: string, help: string, options: T[]): FieldOf<T> {
  const names = options.map((option) => JSON.stringify(option)).join(', ');
  const schema = z.literal(options, expecting(options.length > 1 ? `one of ${names}` : names));
  return { kind: 'choice', caption: { label, help }, options, schema };
}

export function optional<S extends z.ZodMiniType>(field: Field<S>): Field<z.ZodMiniOptional<S>> {
  return { ...field, optional: true, schema: z.optional(field.schema) };
}

export function object<Fields extends Record<string, Field>>(
  fields: Fields,
): Field<z.ZodMiniObject<Shape<Fields>, z.core.$strict>> {
  const shape = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field.schema]));
  const schema = z.strictObject(shape as Shape<Fields>, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `Unknown field. The fields here are ${Object.keys(fields).join(', ')}.`
        : expecting('an object').error(issue),
  });
  return { kind: 'object', fields, schema };
}

/** Checks one part of a value, and files its issues under the part's path. */
function checkPart(schema: z.ZodMiniType, part: unknown, path: Path, issues: z.core.$ZodRawIssue[]): void {
  for (const issue of schema.safeParse(part).error?.issues ?? []) {
    issues.push({ ...issue, input: part, path: [...path, ...issue.path] } as z.core.$ZodRawIssue);
  }
}

/** Checks the length before any item and stops after enough faults, so that a huge list is refused at once. */
function boundedArray<T>(item: z.ZodMiniType<T>, min: number, max: number, what: string): z.ZodMiniType<T[]> {
  const bounded = z
    .custom<T[]>(Array.isArray, expecting(`a list of ${what}`))
    .check(z.minLength(min, 'Must not be empty.'), z.maxLength(max, `Has more than the limit of ${max} ${what}.`));
  const items = z.custom<T[]>().check(({ value, issues }) => {
    for (let i = 0; i < value.length && issues.length < ENOUGH_PROBLEMS; i++) checkPart(item, value[i], [i], issues);
  });
  return z.pipe(bounded, items);
}

export function list<T>(item: FieldOf<T>, what: string, max: number, min = 0): FieldOf<T[]> {
  return { kind: 'list', item, schema: boundedArray(item.schema, min, max, what) };
}

export function record<T>(item: FieldOf<T>): FieldOf<Record<string, T>> {
  const schema = z.custom<Record<string, T>>(isObject, expecting('an object')).check(({ value, issues }) => {
    for (const [key, part] of Object.entries(value)) {
      if (issues.length < ENOUGH_PROBLEMS) checkPart(item.schema, part, [key], issues);
    }
  });
  return { kind: 'record', item, schema };
}

export function variants<Variants extends Record<string, Field>>(
  options: Variants,
  pick: (value: unknown) => keyof Variants & string,
): FieldOf<TypeOf<Variants[keyof Variants]>> {
  // A zod union would report why every shape fails; people need to hear only about the one they meant.
  const schema = z.custom<TypeOf<Variants[keyof Variants]>>().check(({ value, issues }) => {
    checkPart(options[pick(value)].schema, value, [], issues);
  });
  return { kind: 'variants', variants: options, pick, schema };
}

/** Objects told apart by the value of one field: the variant's name, or its entry in `tags`. */
export function tagged<Variants extends Record<string, Field>>(
  tag: string,
  options: Variants,
  tags: (string | number)[] = Object.keys(options),
): FieldOf<TypeOf<Variants[keyof Variants]>> {
  const names = Object.keys(options);
  const field = variants(options, (value) => names[Math.max(0, tags.indexOf(member(value, tag) as string))]);
  const known = z.looseObject({ [tag]: choice(tag, '', tags).schema }, expecting('an object'));
  return { ...field, schema: z.pipe(known as z.ZodMiniType, field.schema) };
}

function tableOf<N>(x: FieldOf<N>, y: FieldOf<N>): FieldOf<Table<N>> {
  const row = z.tuple([x.schema, y.schema], 'Must be a row of two numbers, [x, y].');
  return { kind: 'table', x, y, schema: boundedArray(row, 1, LIMITS.tableRows, 'rows') };
}

export function table(over: Quantity, quantity: Quantity): FieldOf<Table<Value>> {
  return tableOf(number(over), number(quantity));
}

export function plainTable(over: Quantity, quantity: Quantity): FieldOf<Table> {
  return tableOf(plainNumber(over), plainNumber(quantity));
}

export function curve(over: Quantity, quantity: Quantity): FieldOf<Curve<Value>> {
  const shapes = { number: number(quantity), table: table(over, quantity) };
  return variants(shapes, (value) => (Array.isArray(value) ? 'table' : 'number'));
}

/** A value that resolving fixes at the engine's speed. */
export function schedule(speed: Quantity, quantity: Quantity): FieldOf<Schedule> {
  const shapes = {
    number: number(quantity),
    table: table(speed, quantity),
    switch: object({ switchRpm: number(speed), below: number(quantity), above: number(quantity) }),
  };
  return variants(shapes, (value) => (Array.isArray(value) ? 'table' : isObject(value) ? 'switch' : 'number'));
}

export function quantity(
  label: string,
  dimension: Dimension,
  [min, max]: readonly [number, number],
  usual: readonly [number, number] | undefined,
  help: string,
): Quantity {
  return { label, help, dimension, min, max, usual, integer: dimension === 'count' };
}

export function startingAt(start: number, quantity: Quantity): Quantity {
  return { ...quantity, start };
}
