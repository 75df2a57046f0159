import { partPressure, partTemperature } from '../schema/common';
import { number, optional } from '../schema/field';
import {
  CD,
  DEFAULT_CD,
  DEFAULT_ENTRY,
  END_CORRECTION,
  ENTRY,
  FLANGE,
  GAS_VOLUME,
  nodeSchema,
  type Entry,
  type Flange,
} from './fields';
import { ANY_PIPES, type NodeKind } from './kind';

export interface VolumeSpec<N = number> {
  id: string;
  type: 'volume';
  volume: N;
  pressure?: N;
  temperature?: N;
  cd?: N;
  entry?: Entry;
  endCorrection?: Flange;
}

export const VOLUME = {
  label: 'Volume',
  noun: 'volume',
  schema: nodeSchema('volume', 'A well-mixed plenum, open to any number of pipes.', {
    volume: GAS_VOLUME,
    pressure: optional(number(partPressure('Starting pressure', 'It is that of the ambient air if left out.'))),
    temperature: optional(
      number(partTemperature('Starting temperature', 'It is that of the ambient air if left out.')),
    ),
    cd: CD,
    entry: ENTRY,
    endCorrection: FLANGE,
  }),
  defaults: { cd: DEFAULT_CD, entry: DEFAULT_ENTRY },
  start: { volume: 0.004 },
  joints: { pipes: ANY_PIPES, joinsPipes: true },
  gasVolume: ({ volume }) => volume,
  drawnAspect: 1,
  acoustics: ({ endCorrection }) => ({ kind: 'joint', endCorrection: endCorrection && END_CORRECTION[endCorrection] }),
} satisfies NodeKind<VolumeSpec>;
