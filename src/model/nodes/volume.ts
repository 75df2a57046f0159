import { partPressure, partTemperature } from '../schema/common';
import { number, optional, quantity } from '../schema/field';
import { CD, DEFAULT_CD, DEFAULT_ENTRY, ENTRY, nodeSchema, type Entry } from './fields';
import { ANY_PIPES, type NodeKind } from './kind';

export interface VolumeSpec<N = number> {
  id: string;
  type: 'volume';
  volume: N;
  pressure?: N;
  temperature?: N;
  cd?: N;
  entry?: Entry;
}

export const VOLUME = {
  label: 'Volume',
  noun: 'volume',
  schema: nodeSchema('volume', 'A well-mixed plenum, open to any number of pipes.', {
    volume: number(
      quantity('Volume', 'volume', [1e-9, 1e9], [1e-4, 0.01], 'A larger plenum holds its pressure steadier.'),
    ),
    pressure: optional(number(partPressure('Starting pressure', 'It is that of the ambient air if left out.'))),
    temperature: optional(
      number(partTemperature('Starting temperature', 'It is that of the ambient air if left out.')),
    ),
    cd: CD,
    entry: ENTRY,
  }),
  defaults: { cd: DEFAULT_CD, entry: DEFAULT_ENTRY },
  start: { volume: 0.004 },
  joints: { pipes: ANY_PIPES, joinsPipes: true },
  gasVolume: ({ volume }) => volume,
  drawnAspect: 0,
  acoustics: () => ({ kind: 'joint' }),
} satisfies NodeKind<VolumeSpec>;
