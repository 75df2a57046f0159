import { circleArea } from '../circle';
import { fraction } from '../schema/common';
import { number } from '../schema/field';
import { CD, DEFAULT_CD, nodeSchema, openingDiameter } from './fields';
import { TWO_PIPES, type NodeKind } from './kind';

export interface ThrottleSpec<N = number> {
  id: string;
  type: 'throttle';
  diameter: N;
  /** The plate's travel, from 0 (shut) to 1 (edge-on). */
  opening: N;
  cd?: N;
}

/** A butterfly seats this far from square to the bore, so that it does not jam. */
const SEATED_ANGLE = (7 * Math.PI) / 180;

/** The share of the bore that a thin plate leaves open. */
export function butterflyOpening(travel: number): number {
  const angle = SEATED_ANGLE + travel * (0.5 * Math.PI - SEATED_ANGLE);
  return 1 - Math.cos(angle) / Math.cos(SEATED_ANGLE);
}

/** The inverse of `butterflyOpening`. */
export function butterflyTravel(opening: number): number {
  return (Math.acos((1 - opening) * Math.cos(SEATED_ANGLE)) - SEATED_ANGLE) / (0.5 * Math.PI - SEATED_ANGLE);
}

const defaults = { cd: DEFAULT_CD };

export const THROTTLE = {
  label: 'Throttle',
  noun: 'throttle',
  schema: nodeSchema('throttle', 'A butterfly between two pipes.', {
    diameter: openingDiameter('Throttle bore', 'The diameter of the throttle body.'),
    opening: number(fraction('Throttle opening', "The plate's travel, from shut to edge-on.")),
    cd: CD,
  }),
  defaults,
  start: { diameter: 0.06, opening: 1 },
  joints: { pipes: TWO_PIPES, joinsPipes: true },
  gasVolume: () => 0,
  drawnAspect: 1.1,
  acoustics: ({ diameter, opening, cd = defaults.cd }) => ({
    kind: 'throat',
    area: () => circleArea(diameter) * butterflyOpening(opening) * cd,
    recovery: 0,
  }),
} satisfies NodeKind<ThrottleSpec>;
