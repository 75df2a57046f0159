/** What the lab measures in a teacher's exercise, and how it checks the target. */
import { figuresOf, MEASURES, type Figure } from '../analysis/figures';
import { targetOf, type Exercise, type Target } from '../io/teaching/exercise';
import type { CycleRecord } from '../live/report';
import type { Model, ModelDocument } from '../model/types';
import type { Dimension } from '../model/units';
import { amount, type Outcome, type Reading } from './lesson';
import { gauge, highest, lowest } from './measure';

/** A rig's table has the readings of its first two probes. */
const USUAL_RIG_READINGS = 4;

export interface Measurable {
  /** Part of exercise links: never change it. */
  id: string;
  label: string;
  dimension: Dimension;
  read(record: CycleRecord): number;
}

/** For an engine these figures, and for a rig the extremes of gauge pressure at its probes. */
export function measurables(model: Model | ModelDocument, figures: Figure[]): Measurable[] {
  if (model.engine) {
    return figures.map(({ name, label, dimension }) => ({
      id: name,
      label,
      dimension,
      read: (record) => record.figures?.[name] ?? NaN,
    }));
  }
  return (model.probes ?? []).flatMap(({ id }) =>
    Object.entries({ Highest: highest, Lowest: lowest }).map(([word, extreme]): Measurable => ({
      id: `${word.toLowerCase()}:${id}`,
      label: `${word} pressure at ${id}`,
      dimension: 'pressure',
      read: (record) => extreme(gauge(record, id)),
    })),
  );
}

/** As in "at least 110 %". */
export function boundsInWords({ min, max }: Target, dimension: Dimension): string {
  if (min === undefined) return `at most ${amount(max!, dimension)}`;
  if (max === undefined) return `at least ${amount(min, dimension)}`;
  return `from ${amount(min, dimension)} to ${amount(max, dimension)}`;
}

function shortfall({ min = -Infinity, max = Infinity }: Target, reading: Reading | undefined): string[] {
  if (!reading || !Number.isFinite(reading.value)) return ['This model does not yield the reading of the target.'];
  const { label, dimension, value } = reading;
  if (value < min) return [`${label} is too low: it must reach ${amount(min, dimension)}.`];
  return value > max ? [`${label} is too high: it must come down to ${amount(max, dimension)}.`] : [];
}

/** The target's reading comes first. Without a target nothing is missing, and nothing is done. */
export function measureExercise(exercise: Exercise, record: CycleRecord): Outcome {
  const { model, figures } = record;
  const target = targetOf(exercise);
  const all = measurables(model, figuresOf(figures ? [figures] : []));
  const aimedAt = all.filter(({ id }) => id === target?.reading);
  const usual = model.engine
    ? all.filter(({ id }) => MEASURES.some((name) => name === id))
    : all.slice(0, USUAL_RIG_READINGS);
  const readings = [...new Set([...aimedAt, ...usual])].map(({ label, dimension, read }): Reading => ({
    label,
    dimension,
    value: read(record),
  }));
  if (model.engine?.crank) readings.push({ label: 'Speed', dimension: 'engineSpeed', value: figures?.rpm ?? NaN });
  const missing = target ? shortfall(target, aimedAt.length > 0 ? readings[0] : undefined) : [];
  return { readings, isDone: target !== undefined && missing.length === 0, missing, comparisons: [] };
}
