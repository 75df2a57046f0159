import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useDocument } from '../../../state/document';
import { useScreen } from '../../../state/page/screen';
import classes from './panel.module.css';

async function showDraft(): Promise<void> {
  // The Build screen's code stays out of the Lab's first load.
  const { showTab } = await import('../../build/buildView');
  showTab('network');
  useScreen.getState().showScreen('build');
}

export function DraftNote(): ReactNode {
  const hasDraft = useDocument((state) => state.draft !== undefined);
  if (!hasDraft) return null;
  return (
    <div className={classes.section}>
      <p className={classes.notes}>Your network is unfinished, so this is the last one that ran.</p>
      <Button variant="light" size="compact-sm" onClick={() => void showDraft()}>
        Finish it in Build
      </Button>
    </div>
  );
}
