import { Button } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from '../../app/ErrorBoundary';
import { useDialogButton } from '../../app/useDialogButton';
import type { StudentWork } from './HandInDialog';

const HandInDialog = lazy(async () => ({ default: (await import('./HandInDialog')).HandInDialog }));

export function HandInButton(work: StudentWork): ReactElement {
  const { isOpen, opener, close } = useDialogButton();
  return (
    <>
      <Button {...opener} leftSection={<IconSend size={17} aria-hidden />}>
        Hand in
      </Button>
      {isOpen && (
        <ErrorBoundary name="The hand-in">
          <Suspense>
            <HandInDialog {...work} onClose={close} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
