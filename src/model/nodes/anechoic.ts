import { nodeSchema } from './fields';
import { ONE_PIPE, type NodeKind } from './kind';

export interface AnechoicSpec {
  id: string;
  type: 'anechoic';
}

export const ANECHOIC = {
  label: 'Anechoic end',
  noun: 'anechoic end',
  schema: nodeSchema('anechoic', 'An end of one pipe that reflects nothing.', {}),
  defaults: {},
  start: {},
  joints: { pipes: ONE_PIPE, joinsPipes: false },
  gasVolume: () => 0,
  drawnAspect: 0,
  acoustics: () => ({ kind: 'absorber' }),
} satisfies NodeKind<AnechoicSpec>;
