import { VisuallyHidden } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { usePath } from './labView';
import { latestFrame, subscribeToFrames, useLive } from '../../state/live';
import { useSettings } from '../../state/persistence/settings';
import { stateWords } from './stateWords';

const DELAY_MS = { playing: 2000, paused: 300 };

/** Screen readers announce it after a pause or a step. While the picture moves it is only there to be read. */
export function StateInWords(): ReactElement {
  const [words, setWords] = useState('');
  const playing = useLive((live) => live.playing);
  const units = useSettings((settings) => settings.units);
  const path = usePath();

  useEffect(() => {
    let timer: number | undefined;
    function describe(): void {
      timer = undefined;
      setWords(stateWords(latestFrame()!, useDocument.getState().model, path, units));
    }
    const unsubscribe = subscribeToFrames(() => {
      timer ??= window.setTimeout(describe, DELAY_MS[playing ? 'playing' : 'paused']);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [playing, path, units]);

  return (
    <VisuallyHidden component="section" aria-label="State in words">
      <p aria-live={playing ? 'off' : 'polite'} aria-atomic>
        {words}
      </p>
    </VisuallyHidden>
  );
}
