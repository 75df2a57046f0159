import { Button, Progress } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import classes from './imports.module.css';

/** A small table is read before a bar could be seen. */
const DELAY_MS = 400;

interface Props {
  /** Unknown for a workbook. */
  share: number | undefined;
  onStop(): void;
}

export function ReadingProgress({ share, onStop }: Props): ReactElement | null {
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), DELAY_MS);
    return (): void => clearTimeout(timer);
  }, []);
  if (!isShown) return null;
  const percent = Math.round(100 * (share ?? 1));
  return (
    <div className={classes.row}>
      <span>{share === 1 ? 'Averaging…' : 'Reading…'}</span>
      <Progress flex={1} value={percent} animated={percent === 100} aria-label="Progress of the reading" />
      <Button size="xs" variant="default" onClick={onStop}>
        Stop reading
      </Button>
    </div>
  );
}
