import { useMemo } from 'react';
import { waveThrough, type Leg } from '../../../analysis/waves/characteristic';
import { PathField } from '../../../analysis/waves/pathField';
import { portWave } from '../../../analysis/waves/portWave';
import { pickedWaveWords, portWaveWords } from '../../../analysis/waves/waveWords';
import { useWaveTrace, type DiagramPoint } from './tracedWave';
import type { RecordedCycle } from '../charts/useRecordedCycle';

export interface TracedWave {
  field: PathField;
  legs: Leg[];
  words: string;
}

const NO_WAVE = 'There is no wave to follow: the port that tunes this cylinder has no pipe, or passes no gas.';

function trace({ record, path, units }: RecordedCycle, subject: 'why' | DiagramPoint): TracedWave | undefined {
  if (path.pipes.length === 0) return undefined;
  const field = new PathField(record, path);
  if (subject !== 'why') {
    const wave = waveThrough(field, field.placeAcross(subject.across, subject.up));
    return { field, legs: wave.legs, words: pickedWaveWords(field, wave, units) };
  }
  const traces = record.cylinders.find(({ id }) => id === path.cylinder);
  if (!traces) return undefined;
  const wave = portWave(field, traces);
  return { field, legs: wave?.legs ?? [], words: wave ? portWaveWords(field, wave, units) : NO_WAVE };
}

export function useTracedWave(cycle: RecordedCycle | undefined): TracedWave | undefined {
  const subject = useWaveTrace((state) => state.subject);
  return useMemo(() => cycle && subject && trace(cycle, subject), [cycle, subject]);
}
