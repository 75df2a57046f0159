import { ActionIcon } from '@mantine/core';
import { IconClockPause, IconClockPlay, IconRestore } from '@tabler/icons-react';
import { useEffect, useId, useRef, type ReactElement } from 'react';
import { formatQuantity } from '../../../../model/units';
import { useDocument } from '../../../../state/document';
import { usePath } from '../../labView';
import { latestFrame, subscribeToFrames } from '../../../../state/live';
import { useRuler } from './rulerEnds';
import { useSettings } from '../../../../state/persistence/settings';
import { resetStopwatch, stopwatchReading, toggleStopwatch, useStopwatch } from './stopwatchTime';
import { ToolButton } from '../../../app/ToolButton';
import readouts from '../../readouts/Readouts.module.css';
import classes from '../bench.module.css';

/** The stopwatch, and the speed that it gives with the ruler. Frames write to the page directly, not through React. */
export function Stopwatch(): ReactElement {
  const id = useId();
  const { counted, startedAt } = useStopwatch();
  const units = useSettings((settings) => settings.units);
  const { length } = usePath();
  const distance = useRuler(({ ends }) => Math.abs(ends[1] - ends[0]) * length);
  const duration = useDocument((state) => Number(state.model.duration));
  const documentId = useDocument((state) => state.documentId);
  const face = useRef<HTMLSpanElement>(null);
  const isRunning = startedAt !== undefined;
  const decimals = Math.max(0, Math.min(8, 2 - Math.floor(Math.log10(duration / 0.1))));
  const Icon = isRunning ? IconClockPause : IconClockPlay;

  // Another duration stretches the frames' clock.
  useEffect(resetStopwatch, [documentId, duration]);
  useEffect(() => {
    const show = (time: number): void => {
      face.current?.replaceChildren(formatQuantity(stopwatchReading(time), 'time', 'metric', decimals));
    };
    show(startedAt ?? 0);
    return startedAt === undefined ? undefined : subscribeToFrames(({ time }) => show(time));
  }, [counted, startedAt, decimals]);

  return (
    <div className={classes.stopwatch}>
      <div className={classes.watchButtons}>
        <ActionIcon
          size={36}
          variant={isRunning ? 'filled' : 'default'}
          aria-label={`${isRunning ? 'Stop' : 'Start'} the stopwatch`}
          title={`${isRunning ? 'Stop' : 'Start'} the stopwatch, which counts simulated time`}
          onClick={() => toggleStopwatch(latestFrame()?.time ?? 0)}
        >
          <Icon size={22} stroke={1.7} aria-hidden />
        </ActionIcon>
        <ToolButton label="Reset the stopwatch" icon={IconRestore} onClick={resetStopwatch} />
      </div>
      <div>
        <span id={`${id}-time`} className={readouts.label}>
          Stopwatch
        </span>
        <span ref={face} className={classes.reading} role="timer" aria-labelledby={`${id}-time`} />
      </div>
      <div>
        <span id={`${id}-speed`} className={readouts.label}>
          Ruler ÷ stopwatch
        </span>
        <span className={classes.reading} role="status" aria-labelledby={`${id}-speed`}>
          {!isRunning && counted > 0 ? formatQuantity(distance / counted, 'velocity', units, 1) : '–'}
        </span>
      </div>
    </div>
  );
}
