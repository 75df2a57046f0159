import { quote, type Problem } from '../result';
import { number, optional, quantity, record } from '../schema/field';
import { nodeSchema } from './fields';
import type { NodeKind, Site } from './kind';

export interface JunctionSpec<N = number> {
  id: string;
  type: 'junction';
  /** By pipe id. */
  angles?: Record<string, N>;
}

const BRANCH_ANGLE = quantity(
  'Branch angle',
  'angle',
  [-720, 720],
  [-180, 180],
  'Each pipe leaves in this direction. Giving the angles switches pressure losses on.',
);

function* angleProblems({ angles }: JunctionSpec, { path, pipes }: Site): Generator<Problem> {
  if (!angles) return;
  for (const id of Object.keys(angles)) {
    if (!pipes.some((pipe) => pipe.id === id))
      yield { path: [...path, 'angles', id], message: 'No such pipe meets this junction.' };
  }
  for (const { id } of pipes) {
    if (!Object.hasOwn(angles, id)) yield { path: [...path, 'angles'], message: `Lacks the pipe ${quote(id)}.` };
  }
}

export const JUNCTION = {
  label: 'Junction',
  noun: 'junction',
  schema: nodeSchema('junction', 'The meeting of three or more pipes.', {
    angles: optional(record(number(BRANCH_ANGLE))),
  }),
  defaults: {},
  start: {},
  joints: { pipes: { min: 3, max: Infinity, words: 'three or more pipes' }, joinsPipes: true },
  gasVolume: () => 0,
  drawnAspect: 0.6,
  acoustics: () => ({ kind: 'joint' }),
  problems: angleProblems,
} satisfies NodeKind<JunctionSpec>;
