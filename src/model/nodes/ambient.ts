import type { Curve } from '../numberTypes';
import { partPressure, partTemperature, TABLE_TIME } from '../schema/common';
import { curve, number, optional } from '../schema/field';
import {
  CD,
  DEFAULT_CD,
  DEFAULT_ENTRY,
  END_CORRECTION,
  ENTRY,
  FLANGE,
  nodeSchema,
  openingDiameter,
  type Entry,
  type Flange,
} from './fields';
import { ANY_PIPES, type NodeKind } from './kind';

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

export const AMBIENT = {
  label: 'Open air',
  noun: 'open end',
  schema: nodeSchema('ambient', 'Still air without end, open to any number of pipes.', {
    pressure: optional(curve(TABLE_TIME, partPressure('Pressure', "It is the model's ambient pressure if left out."))),
    temperature: optional(number(partTemperature('Temperature', "It is the model's ambient temperature if left out."))),
    diameter: optional(openingDiameter('Mouth diameter', "It is the pipe's own if left out.")),
    cd: CD,
    entry: ENTRY,
    endCorrection: FLANGE,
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
