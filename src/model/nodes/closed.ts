import { nodeSchema } from './fields';
import { ONE_PIPE, type NodeKind } from './kind';

export interface ClosedSpec {
  id: string;
  type: 'closed';
}

export const CLOSED = {
  label: 'Closed end',
  noun: 'closed end',
  schema: nodeSchema('closed', 'A wall across the end of one pipe.', {}),
  defaults: {},
  start: {},
  joints: { pipes: ONE_PIPE, joinsPipes: false },
  gasVolume: () => 0,
  drawnAspect: 0,
  acoustics: () => ({ kind: 'wall' }),
} satisfies NodeKind<ClosedSpec>;
