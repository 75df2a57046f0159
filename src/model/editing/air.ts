import { rounded } from '../arithmetic';
import { withValue } from '../edit';
import { pathThrough } from '../path';
import type { AmbientSpec, Model, ModelDocument, Value } from '../types';
import { EDIT_FIGURES } from './values';

export interface Inlet {
  index: number;
  node: AmbientSpec<Value>;
}

/** The open ends from which the cylinders draw their air. */
export function inletsOf(document: ModelDocument, model: Model): Inlet[] {
  const cylinders = model.nodes.filter(({ type }) => type === 'cylinder');
  const ids = new Set(cylinders.map(({ id }) => pathThrough(model, { kind: 'cylinder', id }).nodes[0]));
  return document.nodes.flatMap((node, index) =>
    node.type === 'ambient' && ids.has(node.id) ? [{ index, node }] : [],
  );
}

/** An inlet that equals the ambient air says nothing, and so goes on following it. */
export function withInletAir(
  document: ModelDocument,
  model: Model,
  inlets: Inlet[],
  field: 'pressure' | 'temperature',
  value: number,
): ModelDocument {
  const written =
    rounded(value, EDIT_FIGURES) === rounded(model.ambient[field], EDIT_FIGURES)
      ? undefined
      : rounded(value, EDIT_FIGURES);
  return inlets.reduce((next, { index }) => withValue(next, ['nodes', index, field], written), document);
}

/** Boost is pressure above ambient, so a boosted inlet moves with the ambient pressure. */
export function withAmbientPressure(document: ModelDocument, model: Model, pressure: number): ModelDocument {
  let next = withValue(document, ['ambient', 'pressure'], pressure);
  for (const { index, node } of inletsOf(document, model)) {
    if (typeof node.pressure !== 'number') continue;
    next = withValue(
      next,
      ['nodes', index, 'pressure'],
      rounded(node.pressure + pressure - model.ambient.pressure, EDIT_FIGURES),
    );
  }
  return next;
}
