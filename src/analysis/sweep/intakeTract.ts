import { acousticsOf } from '../../model/nodes';
import type { Model } from '../../model/types';

/**
 * For each cylinder, the indices of its pipes from the intake valve to the first node that is more than a throat,
 * such as an open end, a volume or a junction. A two-stroke's inlet feeds its crankcase, and is no runner.
 */
export function intakeTracts({ engine, nodes, pipes }: Model): number[][] {
  if (engine?.strokes !== 4) return [];
  const throats = nodes.filter((node) => acousticsOf(node).kind === 'throat').map(({ id }) => id);
  return nodes
    .filter(({ type }) => type === 'cylinder')
    .map(({ id }) => {
      const tract: number[] = [];
      for (let place = `${id}.intake`; ;) {
        const index = pipes.findIndex(({ from, to }, at) => (from === place || to === place) && !tract.includes(at));
        if (index < 0) return tract;
        tract.push(index);
        place = pipes[index].from === place ? pipes[index].to : pipes[index].from;
        if (!throats.includes(place)) return tract;
      }
    });
}
