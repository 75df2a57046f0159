import { circleArea } from '../circle';
import { optional } from '../schema/field';
import { CD, DEFAULT_CD, nodeSchema, openingDiameter } from './fields';
import { TWO_PIPES, type NodeKind } from './kind';

export interface OrificeSpec<N = number> {
  id: string;
  type: 'orifice';
  diameter?: N;
  cd?: N;
}

const defaults = { cd: DEFAULT_CD };

export const ORIFICE = {
  label: 'Orifice',
  noun: 'orifice',
  schema: nodeSchema('orifice', 'A change of area between two pipes.', {
    diameter: optional(openingDiameter('Hole diameter', 'Giving it puts a plate with this hole between the pipes.')),
    cd: CD,
  }),
  defaults,
  start: {},
  joints: { pipes: TWO_PIPES, joinsPipes: true },
  gasVolume: () => 0,
  drawnAspect: 0.2,
  acoustics: ({ diameter, cd = defaults.cd }) => ({
    kind: 'throat',
    area: (narrowerPipe) => (diameter === undefined ? narrowerPipe : circleArea(diameter)) * cd,
    recovery: 0,
  }),
} satisfies NodeKind<OrificeSpec>;
