/** The lists that the form fills, and short ways to add to them. */
import { rounded } from '../arithmetic';
import type { Curve, Entry, Knob, KnobReference, ModelDocument, Value } from '../types';
import type { NumberKey } from './answers';
import type { FilledForm } from './fill';
import type { Wall } from './usualPhysics';

export type Parts = Pick<Required<ModelDocument>, 'nodes' | 'pipes' | 'knobs'>;

export function addKnob({ knobs }: Parts, knob: Knob): KnobReference {
  knobs.push(knob);
  return `$${knob.id}`;
}

/** A knob on an answer, from a third to three times its value, within the form's range. */
export function answerKnob(parts: Parts, form: FilledForm, key: NumberKey, label: string, reach = 3): KnobReference {
  const { min, max } = form.quantities.get(key)!;
  const value = form.values[key];
  const [low, high] = [Math.max(min, rounded(value / reach, 2)), Math.min(max, rounded(value * reach, 2))];
  return addKnob(parts, { id: key, label, value, min: low, max: high });
}

export function addPipe(
  { pipes }: Parts,
  [id, from, to]: [id: string, from: string, to: string],
  length: Value,
  diameter: Curve<Value>,
  wall: Wall,
): void {
  pipes.push({ id, from, to, length, diameter, ...wall });
}

export function addOpenAir({ nodes }: Parts, id: string, entry?: Entry): string {
  nodes.push({ id, type: 'ambient', endCorrection: 'unflanged', ...(entry && { entry }) });
  return id;
}

export function cone(from: number, to: number): Curve {
  return [
    [0, from],
    [1, to],
  ];
}
