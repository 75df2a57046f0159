/** The fields that several node types share. When a node changes its type, it keeps the values of these. */
import type { Value } from '../numberTypes';
import { dischargeCoefficient, SIZE_RANGE, STARTING_CD } from '../schema/common';
import { choice, id, number, object, optional, quantity, startingAt, type Field, type FieldOf } from '../schema/field';

/** The lip over which gas enters a pipe. A bellmouth loses nothing; a rounded lip is a cast one, of 0.06 diameters. */
export type Entry = 'bellmouth' | 'rounded' | 'sharp' | 'projecting';

export type Flange = 'unflanged' | 'flanged';

/** The length that the air outside a mouth adds to its pipe, in radii [Levine and Schwinger 1948; Rayleigh 1896]. */
export const END_CORRECTION: Record<Flange, number> = { unflanged: 0.6133, flanged: 0.8216 };

export const DEFAULT_CD = 1;
export const DEFAULT_ENTRY: Entry = 'bellmouth';

const NODE_ID = id('Unique among the nodes.');

export const CD = optional(
  number(
    startingAt(STARTING_CD, dischargeCoefficient(`Effective area over geometric area; ${DEFAULT_CD} if left out.`)),
  ),
);

export const ENTRY = optional(
  choice('Entry', `The lip over which gas enters a pipe; a loss-free ${DEFAULT_ENTRY} if left out.`, [
    'bellmouth',
    'rounded',
    'sharp',
    'projecting',
  ]),
);

export const FLANGE = optional(
  choice('End correction', 'It adds the air that moves with the wave just outside the mouth.', [
    'unflanged',
    'flanged',
  ]),
);

export const GAS_VOLUME = number(
  quantity('Volume', 'volume', [1e-9, 1e9], [1e-4, 0.01], 'A larger volume holds its pressure steadier.'),
);

export function openingDiameter(label: string, help: string): FieldOf<Value> {
  return number(quantity(label, 'length', [0, SIZE_RANGE[1]], [0.01, 0.08], help));
}

export function nodeSchema<const Type extends string, Fields extends Record<string, Field>>(
  type: Type,
  help: string,
  fields: Fields,
): ReturnType<typeof object<{ id: FieldOf<string>; type: FieldOf<Type> } & Fields>> {
  return object({ id: NODE_ID, type: choice('Type', help, [type]), ...fields });
}
