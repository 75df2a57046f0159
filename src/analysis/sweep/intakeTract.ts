import { acousticsOf } from '../../model/nodes';
import type { Model } from '../../model/types';

interface Tract {
  /** Indices of the model's pipes. */
  pipes: number[];
  /** What its last pipe ends on. */
  end: string;
}

/**
 * For each cylinder, its pipes from the intake valve to the first node that is more than a throat,
 * such as an open end, a volume or a junction. A two-stroke's inlet feeds its crankcase, and is no runner.
 */
export function tractsToEnds({ engine, nodes, pipes }: Model): Tract[] {
  if (engine?.strokes !== 4) return [];
  const throats = nodes.filter((node) => acousticsOf(node).kind === 'throat').map(({ id }) => id);
  return nodes
    .filter(({ type }) => type === 'cylinder')
    .map(({ id }) => {
      const tract: number[] = [];
      for (let place = `${id}.intake`; ;) {
        const index = pipes.findIndex(({ from, to }, at) => (from === place || to === place) && !tract.includes(at));
        if (index < 0) return { pipes: tract, end: place };
        tract.push(index);
        place = pipes[index].from === place ? pipes[index].to : pipes[index].from;
        if (!throats.includes(place)) return { pipes: tract, end: place };
      }
    });
}

export function intakeTracts(model: Model): number[][] {
  return tractsToEnds(model).map(({ pipes }) => pipes);
}
