import type { Curve } from '../numberTypes';
import { partPressure, partTemperature, TABLE_TIME } from '../schema/common';
import { choice, curve, number, optional } from '../schema/field';
import { CD, DEFAULT_CD, DEFAULT_ENTRY, ENTRY, nodeSchema, openingDiameter, type Entry } from './fields';
import { ANY_PIPES, type NodeKind } from './kind';

export type Flange = 'unflanged' | 'flanged';

export interface AmbientSpec<N = number> {
  id: string;
  type: 'ambient';
  /** A table runs over time. */
  pressure?: Curve<N>;
  temperature?: N;
  diameter?: N;
  cd?: N;
  entry?: Entry;
  endCorrection?: Flange;
}

/** The length that the air outside a mouth adds to its pipe, in radii [Levine and Schwinger 1948; Rayleigh 1896]. */
export const END_CORRECTION: Record<Flange, number> = { unflanged: 0.6133, flanged: 0.8216 };

export const AMBIENT = {
  label: 'Open air',
  noun: 'open end',
  schema: nodeSchema('ambient', 'Still air without end, open to any number of pipes.', {
    pressure: optional(curve(TABLE_TIME, partPressure('Pressure', "It is the model's ambient pressure if left out."))),
    temperature: optional(number(partTemperature('Temperature', "It is the model's ambient temperature if left out."))),
    diameter: optional(openingDiameter('Mouth diameter', "It is the pipe's own if left out.")),
    cd: CD,
    entry: ENTRY,
    endCorrection: optional(
      choice('End correction', 'It adds the air that moves with the wave just outside the mouth.', [
        'unflanged',
        'flanged',
      ]),
    ),
  }),
  defaults: { cd: DEFAULT_CD, entry: DEFAULT_ENTRY },
  start: {},
  joints: { pipes: ANY_PIPES, joinsPipes: false },
  gasVolume: () => 0,
  drawnAspect: 0,
  acoustics: ({ endCorrection, diameter }) => ({
    kind: 'mouth',
    endCorrection: endCorrection ? END_CORRECTION[endCorrection] : 0,
    isShut: diameter === 0,
  }),
} satisfies NodeKind<AmbientSpec>;
