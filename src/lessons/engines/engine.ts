/** The example engines as lessons set them up, and the controls that several lessons share. */
import { FILLING_TERMS, type FillingTerm } from '../../analysis/filling/terms';
import type { CycleRecord } from '../../live/report';
import { withValue } from '../../model/edit';
import { findExample } from '../../model/examples';
import type { Knob, ModelDocument } from '../../model/types';
import { slider, type Reading } from '../lesson';

export const BOTTOM_CENTRE = 540;
export const TOP_CENTRE = 360;

export const RUNNER_LENGTH = slider('Intake runner length', 'length', [0.1, 0.8], 'From the open mouth to the valve.');
export const HEADER_LENGTH = slider('Exhaust header length', 'length', [0.2, 1.5], 'From the valve to the open end.');
export const INTAKE_CLOSING = slider('Intake closes', 'angle', [10, 100], 'Crank degrees after bottom dead centre.');
export const OVERLAP = slider(
  'Valve overlap',
  'angle',
  [0, 100],
  'Both valves are open this long, around top dead centre.',
);
export const PLENUM_VOLUME = slider('Airbox volume', 'volume', [0.001, 0.02], 'Each cylinder sweeps half a litre.');
export const CHAMBER_LENGTH = slider(
  'Expansion chamber length',
  'length',
  [0.65, 1.4],
  'All its cones stretch together.',
);

const KNOBS = {
  runnerLength: RUNNER_LENGTH,
  headerLength: HEADER_LENGTH,
  plenumVolume: PLENUM_VOLUME,
  chamberLength: CHAMBER_LENGTH,
};
type KnobId = keyof typeof KNOBS;

/** An example at a speed, with some of its knobs moved. They take the lessons' ranges, which the drawing's handles obey. */
export function exampleAt(id: string, rpm: number, values: Partial<Record<KnobId, number>>): ModelDocument {
  const { notes: _notes, ...document } = findExample(id)!.document;
  const moved = document.knobs?.map((knob): Knob => {
    const [value, range] = [values[knob.id as KnobId], KNOBS[knob.id as KnobId]];
    return value === undefined ? knob : { ...knob, value, min: range.min, max: range.max };
  });
  return withValue({ ...document, knobs: moved }, ['engine', 'rpm'], rpm);
}

export function withIntakeClosing(document: ModelDocument, afterBottom: number): ModelDocument {
  return withValue(document, ['engine', 'intake', 'closes'], BOTTOM_CENTRE + afterBottom);
}

export function withOverlap(document: ModelDocument, overlap: number): ModelDocument {
  const opened = withValue(document, ['engine', 'intake', 'opens'], TOP_CENTRE - overlap / 2);
  return withValue(opened, ['engine', 'exhaust', 'closes'], TOP_CENTRE + overlap / 2);
}

export function secondsPerDegree({ span }: CycleRecord): number {
  return span.seconds / span.degrees!;
}

/** Of the first cylinder. */
export function sweptVolume({ cylinders: [{ volume }] }: CycleRecord): number {
  return Math.max(...volume) - Math.min(...volume);
}

export function airDensity({ model: { ambient } }: CycleRecord): number {
  return ambient.pressure / (287 * ambient.temperature);
}

/** One term of the filling budget. */
export function budgetReading({ figures }: CycleRecord, term: FillingTerm): Reading {
  return {
    label: `${FILLING_TERMS[term].label}, in the budget`,
    dimension: 'percent',
    value: figures?.filling?.[term] ?? NaN,
  };
}
