import { useMemo } from 'react';
import { waveThrough, type Leg } from '../../../analysis/waves/characteristic';
import { PathField } from '../../../analysis/waves/pathField';
import { exhaustPulse } from '../../../analysis/waves/portWave';
import { exhaustPulseWords, pickedWaveWords } from '../../../analysis/waves/waveWords';
import { arrivalWords, blamedWave } from '../../../analysis/why/blamedWave';
import type { Explanation } from '../../../analysis/why/explain';
import { useWaveTrace, type DiagramPoint } from './tracedWave';
import type { RecordedCycle } from '../charts/useRecordedCycle';

export interface TracedWave {
  field: PathField;
  legs: Leg[];
  words: string;
}

type Subject = NonNullable<Explanation['wave']> | DiagramPoint;

const NO_WAVE = 'There is no wave to follow for this cylinder: its port has no pipe, or is still.';

function trace({ record, path, units }: RecordedCycle, subject: Subject): TracedWave | undefined {
  if (path.pipes.length === 0) return undefined;
  const field = new PathField(record, path);
  if (typeof subject === 'object') {
    const wave = waveThrough(field, field.placeAcross(subject.across, subject.up));
    return { field, legs: wave.legs, words: pickedWaveWords(field, wave, units) };
  }
  if (subject === 'exhaustPulse') {
    const pulse = exhaustPulse(field, record.cylinders.find(({ id }) => id === path.cylinder)?.exhaustPortPressure);
    return { field, legs: pulse?.legs ?? [], words: pulse ? exhaustPulseWords(field, pulse, units) : NO_WAVE };
  }
  const arrival = blamedWave(field, subject);
  return { field, legs: arrival?.legs ?? [], words: arrival ? arrivalWords(field, arrival, units) : NO_WAVE };
}

export function useTracedWave(cycle: RecordedCycle | undefined): TracedWave | undefined {
  const subject = useWaveTrace(({ subject, blamed }) => (subject === 'why' ? blamed : subject));
  return useMemo(() => cycle && subject && trace(cycle, subject), [cycle, subject]);
}
