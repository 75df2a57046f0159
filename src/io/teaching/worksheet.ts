/** What a student writes and records, in a lesson or an exercise. */
import * as z from 'zod/mini';
import { rounded } from '../../model/arithmetic';
import { DIMENSIONS, type Dimension } from '../../model/dimensions';
import { EXERCISE_LIMITS, listUpTo, textUpTo } from './exercise';

export const WORKSHEET_LIMITS = { name: 80, text: 2000, label: 200, trials: 50, columns: 200 };
const RECORDED_FIGURES = 6;

/** A setting or a reading. A number is in the model's units, and a choice is in words. */
export interface Datum {
  label: string;
  dimension?: Dimension;
  value: number | string | null;
}

export interface TrialColumn extends Omit<Datum, 'value'> {
  isSetting: boolean;
}

export interface Trials {
  columns: TrialColumn[];
  /** A row is shorter than `columns` if some of them came after it. */
  rows: Datum['value'][][];
}

export interface Worksheet {
  /** In a lesson: the index of the option first predicted. */
  choice?: number;
  /** In a lesson: where its controls stand. */
  settings?: Record<string, number | string>;
  prediction: string;
  /** One for each question. */
  answers: string[];
  trials: Trials;
}

export const BLANK_WORKSHEET: Worksheet = { prediction: '', answers: [], trials: { columns: [], rows: [] } };

const LABEL = textUpTo(WORKSHEET_LIMITS.label);
const VALUE = z.union([z.number(), LABEL, z.null()]);
const HEADING = { label: LABEL, dimension: z.optional(z.enum(Object.keys(DIMENSIONS) as Dimension[])) };

export const DATA = listUpTo(WORKSHEET_LIMITS.columns, z.object({ ...HEADING, value: VALUE }));

export const WORKSHEET = z.object({
  choice: z.optional(z.int().check(z.nonnegative())),
  settings: z.optional(
    z
      .record(LABEL, z.union([z.number(), LABEL]))
      .check(z.refine((settings) => Object.keys(settings).length <= WORKSHEET_LIMITS.columns)),
  ),
  prediction: textUpTo(WORKSHEET_LIMITS.text),
  answers: listUpTo(EXERCISE_LIMITS.questions, textUpTo(WORKSHEET_LIMITS.text)),
  trials: z.object({
    columns: listUpTo(WORKSHEET_LIMITS.columns, z.object({ ...HEADING, isSetting: z.boolean() })),
    rows: listUpTo(WORKSHEET_LIMITS.trials, listUpTo(WORKSHEET_LIMITS.columns, VALUE)),
  }),
});

/** As it is stored: short, and with null for a reading that the run did not yield. */
export function recorded({ label, dimension, value }: Datum): Datum {
  const heading = { label: label.slice(0, WORKSHEET_LIMITS.label), dimension };
  if (typeof value !== 'number') return { ...heading, value: value && value.slice(0, WORKSHEET_LIMITS.label) };
  return { ...heading, value: Number.isFinite(value) ? rounded(value, RECORDED_FIGURES) : null };
}

/** Adds a row, and a column for each setting or reading that has none yet. */
export function withTrial(trials: Trials, settings: Datum[], readings: Datum[]): Trials {
  const columns = [...trials.columns];
  const row: Datum['value'][] = columns.map(() => null);
  for (const datum of [...settings, ...readings]) {
    const { value, ...heading } = recorded(datum);
    const isSetting = settings.includes(datum);
    const known = columns.findIndex(
      (column) =>
        column.label === heading.label && column.dimension === heading.dimension && column.isSetting === isSetting,
    );
    if (known >= 0) row[known] = value;
    else if (columns.length < WORKSHEET_LIMITS.columns) row[columns.push({ ...heading, isSetting }) - 1] = value;
  }
  return { columns, rows: [...trials.rows, row] };
}

export function withoutTrial({ columns, rows }: Trials, index: number): Trials {
  return rows.length > 1 ? { columns, rows: rows.toSpliced(index, 1) } : BLANK_WORKSHEET.trials;
}
