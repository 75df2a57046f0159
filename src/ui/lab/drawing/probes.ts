import { withValue } from '../../../model/edit';
import type { ModelDocument, ProbeSpec } from '../../../model/types';
import { pointIn, type Point } from './layout/band';
import { onPage, ROOF } from './layout/cylinderShape';
import { middle } from './layout/range';
import type { Layout } from './layout/layout';

export type ProbeSite = { pipe: string; at: number } | { node: string };

/** Adds a probe under the first free name of probe1, probe2 and so on. */
export function withProbe(document: ModelDocument, site: ProbeSite): ModelDocument {
  const probes = document.probes ?? [];
  let number = 1;
  while (probes.some(({ id }) => id === `probe${number}`)) number++;
  return withValue(document, ['probes'], [...probes, { id: `probe${number}`, ...site }]);
}

export function withoutProbe(document: ModelDocument, id: string): ModelDocument {
  const kept = (document.probes ?? []).filter((probe) => probe.id !== id);
  return withValue(document, ['probes'], kept.length > 0 ? kept : undefined);
}

/** Where a probe's tip stands in the drawing. */
export function probeTip(layout: Layout, probe: ProbeSpec): Point | undefined {
  if ('pipe' in probe) {
    const pipe = layout.pipes.find(({ spec }) => spec.id === probe.pipe);
    return pipe && pointIn(pipe.band, probe.at, 0);
  }
  const cylinder = layout.cylinders.find(({ id }) => id === probe.node);
  if (cylinder) {
    const rise = 0.4 * ROOF * cylinder.size;
    return cylinder.shape.lying ? { x: cylinder.x - rise, y: cylinder.y } : { x: cylinder.x, y: cylinder.y - rise };
  }
  const pump = layout.cylinders.find(({ id }) => `${id}.crankcase` === probe.node);
  if (pump) return onPage(pump, { x: 0.4, y: pump.shape.crankY + 0.3 });
  const node = layout.nodes.find(({ spec }) => spec.id === probe.node);
  return node && { x: (node.left + node.right) / 2, y: (node.top + middle(node)) / 2 };
}
