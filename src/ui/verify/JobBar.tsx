import { Button, Progress } from '@mantine/core';
import type { ReactElement } from 'react';
import type { JobProgress } from '../../state/verify/jobs';
import classes from './verify.module.css';

interface Props {
  progress: JobProgress;
  status: string;
  /** The button that starts or resumes the work, if there is any left. */
  action?: string;
}

export function JobBar({ progress: { done, total, isRunning, cancel, resume }, status, action }: Props): ReactElement {
  return (
    <div className={classes.jobBar}>
      {(isRunning || action) && (
        <Button size="xs" variant={isRunning ? 'default' : 'filled'} onClick={isRunning ? cancel : resume}>
          {isRunning ? 'Cancel' : action}
        </Button>
      )}
      <span role="status" aria-label="Progress" aria-busy={isRunning}>
        {status}
      </span>
      {isRunning && (
        <Progress className={classes.progress} size="sm" value={(100 * done) / total} aria-label="Runs done" />
      )}
    </div>
  );
}
