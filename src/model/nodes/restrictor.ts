import { circleArea } from '../circle';
import { fraction } from '../schema/common';
import { number, optional, startingAt } from '../schema/field';
import { CD, DEFAULT_CD, nodeSchema, openingDiameter } from './fields';
import { TWO_PIPES, type NodeKind } from './kind';

export interface RestrictorSpec<N = number> {
  id: string;
  type: 'restrictor';
  /** The throat's. */
  diameter: N;
  cd?: N;
  /** The share of a sudden expansion's loss that the diffuser wins back, 0 to 1. */
  recovery?: N;
}

const defaults = { cd: DEFAULT_CD, recovery: 0.8 };

const RECOVERY = fraction(
  'Diffuser recovery',
  `The share of a sudden expansion's loss that is won back; ${defaults.recovery} if left out.`,
);

export const RESTRICTOR = {
  label: 'Restrictor',
  noun: 'restrictor',
  schema: nodeSchema('restrictor', 'A short venturi between two pipes.', {
    diameter: openingDiameter('Throat diameter', 'It sets the flow at which the restrictor chokes.'),
    cd: CD,
    recovery: optional(number(startingAt(defaults.recovery, RECOVERY))),
  }),
  defaults,
  start: { diameter: 0.02 },
  joints: { pipes: TWO_PIPES, joinsPipes: true },
  gasVolume: () => 0,
  drawnAspect: 1.7,
  acoustics: ({ diameter, cd = defaults.cd, recovery = defaults.recovery }) => ({
    kind: 'throat',
    area: () => circleArea(diameter) * cd,
    recovery,
  }),
} satisfies NodeKind<RestrictorSpec>;
