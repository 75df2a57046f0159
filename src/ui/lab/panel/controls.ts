/** The panel as data: what can be set in a document, and the edit that sets it. */
import { rawValueAt, withKnob, withValue } from '../../../model/edit';
import { withWidenedKnob } from '../../../model/editing/knobs';
import type { Loss } from '../../../model/editing/losses';
import {
  canTaper,
  meanDiameter,
  meanLength,
  meanTaper,
  withScaledPipes,
  withTaper,
} from '../../../model/editing/pipes';
import type { PipeEnd } from '../../../model/editing/pipes';
import { knobsOf, numberAt } from '../../../model/editing/values';
import { knobQuantity, quantityAt, widestKnobQuantity, type Quantity } from '../../../model/quantities';
import type { Path } from '../../../model/result';
import type { Model, ModelDocument, Schedule, ValveSide } from '../../../model/types';

export interface Subject {
  document: ModelDocument;
  model: Model;
}

export interface NumberControl {
  kind: 'number';
  id: string;
  quantity: Quantity;
  value: number;
  apply(value: number): ModelDocument;
  /** For a knob: what may be typed past its range, and the edit that widens it. */
  wider?: { quantity(): Quantity; apply(value: number): ModelDocument };
}

export interface ChoiceControl {
  kind: 'choice';
  id: string;
  label: string;
  value: string;
  options: { value: string; label: string; help: string }[];
  apply(value: string): ModelDocument;
}

/** A control's id is the same in every document that has it, so that a chosen few can be named. */
export type Control =
  | NumberControl
  | ChoiceControl
  | { kind: 'send'; id: string }
  | { kind: 'timing'; id: string }
  | { kind: 'ports'; id: string }
  | { kind: 'note'; id: string; text: string }
  | { kind: 'scheme'; id: string }
  | { kind: 'quasi3d'; id: string }
  | { kind: 'crank'; id: string }
  | { kind: 'presets'; id: string }
  | { kind: 'loss'; id: string; loss: Loss }
  | { kind: 'import'; id: string; file: 'cam' | 'flow'; valve?: ValveSide };

/** The declared quantity of a field, in the panel's words where those differ. */
export function declared(document: ModelDocument, path: Path, changes?: Partial<Quantity>): Quantity {
  return { ...quantityAt(document, path)!, ...changes };
}

export function isKnobDriven(document: ModelDocument, path: Path): boolean {
  return knobsOf(rawValueAt(document, path) as Schedule | undefined).length > 0;
}

export function knobControls(document: ModelDocument): NumberControl[] {
  return (document.knobs ?? []).map(({ id, value }) => ({
    kind: 'number',
    id: `knob:${id}`,
    quantity: knobQuantity(document, id)!,
    value,
    apply: (next: number): ModelDocument => withKnob(document, id, next),
    wider: {
      quantity: (): Quantity => widestKnobQuantity(document, id)!,
      apply: (next: number): ModelDocument => withWidenedKnob(document, id, next),
    },
  }));
}

/** The control of one field, or none where a knob already drives it. By default the field is a plain number. */
export function fieldControl(
  document: ModelDocument,
  id: string,
  path: Path,
  own: { words?: Partial<Quantity>; value?: number; apply?(value: number): ModelDocument } = {},
): NumberControl[] {
  if (isKnobDriven(document, path)) return [];
  const { words, value = numberAt(document, path) } = own;
  const apply = own.apply ?? ((next: number): ModelDocument => withValue(document, path, next));
  return [{ kind: 'number', id, quantity: declared(document, path, words), value, apply }];
}

/** Length, diameter and taper of a set of pipes that move together. Fields that knobs drive are left to them. */
export function pipeControls({ document, model }: Subject, id: string, name: string, all: PipeEnd[]): NumberControl[] {
  function sized(field: 'length' | 'diameter', measure: typeof meanLength): NumberControl[] {
    const pipes = all.filter(({ index }) => !isKnobDriven(document, ['pipes', index, field]));
    if (pipes.length === 0) return [];
    const value = measure(model, pipes);
    const isUnequal = pipes.some((pipe) => measure(model, [pipe]) !== value);
    const help = isUnequal ? { help: 'The mean of unequal pipes, which change in proportion.' } : {};
    return fieldControl(document, `${id}.${field}`, ['pipes', pipes[0].index, field], {
      words: { label: `${name} ${field}`, ...help },
      value,
      apply: (next) => withScaledPipes(document, pipes, field, next / value),
    });
  }

  function tapered(): NumberControl[] {
    const pipes = all.filter((pipe) => canTaper(document, pipe));
    if (pipes.length === 0) return [];
    const help = `How much wider the pipe is ${model.engine ? 'away from the valve' : 'at its second end'}.`;
    const quantity: Quantity = {
      label: `${name} taper`,
      help,
      dimension: 'percent',
      min: -0.99,
      max: 100,
      usual: [-0.5, 1.5],
    };
    const apply = (taper: number): ModelDocument => withTaper(document, model, pipes, taper);
    return [{ kind: 'number', id: `${id}.taper`, quantity, value: meanTaper(model, pipes), apply }];
  }

  return [...sized('length', meanLength), ...sized('diameter', meanDiameter), ...tapered()];
}
