import { Button, NativeSelect } from '@mantine/core';
import { IconVolume, IconVolumeOff } from '@tabler/icons-react';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import { create } from 'zustand';
import { showNotice } from '../../../state/page/notices';
import controls from '../../controls/controls.module.css';
import classes from './sound.module.css';
import { useEngineSound, type Source } from './useEngineSound';
import { Voice } from './voice';

const SOURCES: { value: Source; label: string }[] = [
  { value: 'both', label: 'Both' },
  { value: 'intake', label: 'Intake' },
  { value: 'exhaust', label: 'Exhaust' },
];

const useMix = create<{ source: Source; volume: number }>(() => ({ source: 'both', volume: 0.6 }));

function Mixer({ voice }: { voice: Voice }): ReactNode {
  const { source, volume } = useMix();
  useEngineSound(voice, source, volume);
  const percent = Math.round(100 * volume);
  return (
    <>
      <NativeSelect
        size="xs"
        aria-label="Listen to"
        data={SOURCES}
        value={source}
        onChange={(event) => useMix.setState({ source: event.currentTarget.value as Source })}
      />
      <div className={`${controls.control} ${classes.volume}`}>
        <input
          type="range"
          className={controls.slider}
          style={{ '--filled': volume } as CSSProperties}
          aria-label="Sound volume"
          aria-valuetext={`${percent} %`}
          title="Sound volume"
          step={5}
          value={percent}
          onChange={(event) => useMix.setState({ volume: event.currentTarget.valueAsNumber / 100 })}
        />
      </div>
    </>
  );
}

/** The sound is off until this is pressed, and ends when the Lab is left. */
export function Listen(): ReactNode {
  const [voice, setVoice] = useState<Voice>();
  useEffect(() => () => voice?.close(), [voice]);

  function toggle(): void {
    try {
      setVoice(voice ? undefined : new Voice());
    } catch {
      showNotice({ topic: 'sound', title: 'No sound', text: 'This browser does not let the page play audio.' });
    }
  }

  const Icon = voice ? IconVolume : IconVolumeOff;
  return (
    <div className={classes.listen}>
      {voice && <Mixer voice={voice} />}
      <Button
        size="compact-sm"
        fz={13}
        variant={voice ? 'filled' : 'default'}
        leftSection={<Icon size={16} aria-hidden />}
        aria-pressed={voice !== undefined}
        title="The intake and the exhaust, from the computed flow at their mouths"
        onClick={toggle}
      >
        Listen
      </Button>
    </div>
  );
}
