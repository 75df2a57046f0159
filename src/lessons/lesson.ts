/** What a lesson is made of. Its sentences may hold `amount`s, which the page shows in the reader's units. */
import type { CycleRecord } from '../live/report';
import type { Quantity } from '../model/quantities';
import type { ModelDocument } from '../model/types';
import { formatQuantity, type Dimension, type UnitSystem } from '../model/units';

export type Settings = Record<string, number | string>;

export interface Choice {
  label: string;
  options: { value: string; label: string }[];
}

/** A value that the run does not yield is NaN, and is shown as a dash. */
export interface Reading {
  label: string;
  dimension: Dimension;
  value: number;
}

export interface Comparison {
  label: string;
  dimension: Dimension;
  formula: number;
  measured: number;
}

export interface Outcome {
  /** What the student watches while trying. */
  readings: Reading[];
  isDone: boolean;
  comparisons: Comparison[];
}

export interface Lesson<S extends Settings = Settings> {
  /** Part of its link, and the key of its stored progress: never change it. */
  id: string;
  title: string;
  /** For the list of lessons: a question that gives nothing away. */
  teaser: string;
  aim: string;
  minutes: number;

  scene: string;
  prediction: { question: string; options: string[]; answer: number };
  task: string;
  hint: string;
  explanation: string[];
  formula: { tex: string[]; symbols: string };
  /** For the teacher: what the model leaves out. */
  limits: string;

  view: {
    /** Ids of the charts on show. */
    charts: string[];
    /** Times slower than real time. */
    slowdown: number;
    showWaves?: boolean;
    showExact?: boolean;
    pipeQuantity?: 'pressure' | 'velocity';
    colourBy?: 'pressure' | 'burntFraction';
  };
  /** A setting that shares its name with a knob of the model can also be dragged in the drawing. */
  controls: Record<keyof S, Quantity | Choice>;
  start: S;
  /** The teacher's answer. */
  answer: S;
  build(settings: S): ModelDocument;
  measure(record: CycleRecord, settings: S): Outcome;
}

export function slider(label: string, dimension: Dimension, [min, max]: [number, number], help: string): Quantity {
  return { label, dimension, min, max, usual: [min, max], help };
}

export function choice(label: string, options: Record<string, string>): Choice {
  return { label, options: Object.entries(options).map(([value, name]) => ({ value, label: name })) };
}

/** A quantity within a sentence, in the model's units. */
export function amount(value: number, dimension: Dimension): string {
  return `{${value} ${dimension}}`;
}

export function inUnits(text: string, units: UnitSystem): string {
  return text.replace(/\{(\S+) (\w+)\}/g, (_, value: string, dimension: Dimension) =>
    formatQuantity(Number(value), dimension, units).replace(' ', '\u00a0'),
  );
}
