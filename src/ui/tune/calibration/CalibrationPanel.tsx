import { Button, Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRuns, useTraces } from '../../../state/document/measurements';
import { cancelCalibration, startCalibration, useCalibration } from '../../../state/tune/calibration';
import { counted } from '../../../io/import/guesses';
import { ImportButton } from '../../imports/ImportButton';
import classes from '../tune.module.css';
import { CalibrationReport } from './CalibrationReport';

function FitProgress(): ReactNode {
  const progress = useCalibration((state) => state.progress);
  return (
    <div className={classes.progress}>
      <Progress value={Math.round(100 * (progress?.share ?? 0))} aria-label="Progress of the calibration" />
      <span className={classes.note}>{progress?.stage ?? 'Starting'}</span>
    </div>
  );
}

export function CalibrationPanel(): ReactNode {
  const [runs, traces] = [useRuns(), useTraces()];
  const isRunning = useCalibration((state) => state.isRunning);
  const refusal = useCalibration((state) => state.refusal);
  const evidence = [
    counted(runs.length, 'dyno run'),
    ...(runs.some(({ airFlow }) => airFlow) ? ['air flow'] : []),
    ...(runs.some(({ fuelFlow }) => fuelFlow) ? ['fuel flow'] : []),
    ...(traces.length > 0 ? [counted(traces.length, 'pressure trace')] : []),
  ];

  return (
    <section className={classes.form} aria-label="Calibration" aria-busy={isRunning}>
      <div className={classes.goal}>
        <Button
          size="xs"
          variant={isRunning ? 'default' : 'filled'}
          disabled={runs.length === 0}
          onClick={() => (isRunning ? cancelCalibration() : void startCalibration())}
        >
          {isRunning ? 'Cancel' : 'Calibrate'}
        </Button>
        {isRunning && <FitProgress />}
        {!isRunning && runs.length > 0 && <span className={classes.note}>On {evidence.join(', ')}.</span>}
        {runs.length === 0 && (
          <>
            <span className={classes.note}>It needs a dyno run of this engine.</span>
            <ImportButton kind="dyno" word="Dyno" />
          </>
        )}
      </div>
      {refusal && (
        <p role="alert" className={classes.refusal}>
          {refusal}
        </p>
      )}
      <CalibrationReport />
    </section>
  );
}
