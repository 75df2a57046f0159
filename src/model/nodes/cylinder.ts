import { quote, type Problem } from '../result';
import { ANGLE_RANGE } from '../schema/common';
import { number, optional, quantity } from '../schema/field';
import { nodeSchema } from './fields';
import { ANY_PIPES, AT_MOST_ONE_PIPE, type NodeKind, type NodePort, type Site } from './kind';

export interface CylinderSpec<N = number> {
  id: string;
  type: 'cylinder';
  phase?: N;
}

export const VALVES = {
  intake: { noun: 'valve', flow: 'in', pipes: AT_MOST_ONE_PIPE },
  exhaust: { noun: 'valve', flow: 'out', pipes: AT_MOST_ONE_PIPE },
} satisfies Record<string, NodePort>;

/** `ductProblems` counts the pipes on these. */
export const DUCT_ENDS = {
  crankcase: { noun: 'connection', flow: 'out', pipes: ANY_PIPES, isDuctEnd: true },
  transfer: { noun: 'connection', flow: 'in', pipes: ANY_PIPES, isDuctEnd: true },
} satisfies Record<string, NodePort>;

/** Each cylinder of a two-stroke has exactly one pipe, from its own crankcase to its own transfer ports. */
function* ductProblems({ id }: CylinderSpec, { pipes, isTwoStroke }: Site): Generator<Problem> {
  if (!isTwoStroke) return;
  const ends = [`${id}.crankcase`, `${id}.transfer`];
  const rule = `one pipe from ${quote(ends[0])} to ${quote(ends[1])}`;
  const ducts = pipes.filter(({ from, to }) => ends.includes(from) || ends.includes(to));
  if (ducts.length === 0)
    yield { path: ['pipes'], message: `The cylinder ${quote(id)} lacks its transfer duct: add ${rule}.` };
  for (const [count, { from, to, path }] of ducts.entries()) {
    if (count === 0 && ends.every((end) => end === from || end === to)) continue;
    yield { path, message: `A cylinder's transfer ducts are ${rule}, with the area of all of them together.` };
  }
}

const defaults = { phase: 0 };

const PHASE = quantity(
  'Firing phase',
  'angle',
  ANGLE_RANGE,
  [0, 720],
  `The crank angle of its firing TDC; ${defaults.phase} if left out.`,
);

export const CYLINDER = {
  label: 'Cylinder',
  noun: 'cylinder',
  schema: nodeSchema('cylinder', "One of the engine's cylinders, with at most one pipe on each valve.", {
    phase: optional(number(PHASE)),
  }),
  defaults,
  start: {},
  idStem: 'cyl',
  joints: { ports: { ...VALVES, ...DUCT_ENDS } },
  // Its gas and its drawing follow from the model's engine.
  gasVolume: () => 0,
  drawnAspect: 0,
  acoustics: () => ({ kind: 'wall' }),
  problems: ductProblems,
} satisfies NodeKind<CylinderSpec>;
