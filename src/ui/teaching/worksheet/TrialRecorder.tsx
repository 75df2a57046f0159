import { Button } from '@mantine/core';
import { IconTablePlus } from '@tabler/icons-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import { withoutTrial, withTrial, WORKSHEET_LIMITS, type Datum } from '../../../io/teaching/worksheet';
import { useLive } from '../../../state/live';
import { useWorksheet, writeInWorksheet } from '../../../state/teaching/worksheets';
import { useHasStopped, useIsFinal } from '../useCurrentRecord';
import { TrialsChart } from './TrialsChart';
import { TrialsTable } from './TrialsTable';
import classes from './worksheet.module.css';

interface Props {
  /** The worksheet's key. */
  sheet: string;
  settings: Datum[];
  /** Undefined until the present settings have been run. */
  readings: Datum[] | undefined;
}

/** One tap records the settings with their readings. A tap that comes before those are final waits for them. */
export function TrialRecorder({ sheet, settings, readings }: Props): ReactElement {
  const { trials } = useWorksheet(sheet);
  const isReady = useIsFinal() && readings !== undefined;
  const hasStopped = useHasStopped();
  // A free crank finishes a cycle only while it is played.
  const waiting = useLive((live) =>
    live.status === 'free' && !live.playing ? 'Press Play to finish a cycle' : 'Waiting for the result…',
  );
  const current = JSON.stringify(settings);
  /** The settings at the last tap, until they are recorded. */
  const [asked, setAsked] = useState<string>();
  const isMissed = asked !== undefined && (asked !== current || hasStopped);
  const [note, setNote] = useState('');
  const isFull = trials.rows.length >= WORKSHEET_LIMITS.trials;

  const chart = useRef<HTMLDivElement>(null);

  const finish = useEffectEvent(() => {
    setAsked(undefined);
    if (isMissed)
      return setNote(
        `Not recorded: ${hasStopped ? 'the run has no result' : 'a control moved before the run had settled'}.`,
      );
    writeInWorksheet(sheet, { trials: withTrial(trials, settings, readings!) });
    // Shows where the trials go. After that the view is the student's.
    if (trials.rows.length === 0) requestAnimationFrame(() => chart.current?.scrollIntoView({ block: 'nearest' }));
  });
  const isDue = asked !== undefined && (isReady || isMissed);
  useEffect(() => {
    if (isDue) finish();
  }, [isDue]);

  function ask(): void {
    setNote('');
    setAsked(current);
  }

  return (
    <div role="group" aria-label="Trials" className={classes.trials}>
      <Button
        variant="light"
        size="sm"
        leftSection={<IconTablePlus size={17} aria-hidden />}
        disabled={isFull || hasStopped}
        onClick={ask}
      >
        {asked === undefined || isDue ? 'Record this trial' : waiting}
      </Button>
      <small aria-live="polite">
        {isFull ? `The table is full at ${WORKSHEET_LIMITS.trials} trials. Remove one to record another.` : note}
      </small>
      {trials.rows.length > 0 && (
        <details open>
          <summary aria-live="polite">
            {trials.rows.length} {trials.rows.length === 1 ? 'trial' : 'trials'} recorded
          </summary>
          <div ref={chart}>
            <TrialsChart trials={trials} canChoose />
          </div>
          <TrialsTable
            trials={trials}
            onRemove={(index) => writeInWorksheet(sheet, { trials: withoutTrial(trials, index) })}
          />
        </details>
      )}
    </div>
  );
}
