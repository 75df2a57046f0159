import { Button } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import { lazy, Suspense, useRef, useState, type ReactElement } from 'react';
import { ErrorBoundary } from '../../app/ErrorBoundary';
import type { StudentWork } from './HandInDialog';

const HandInDialog = lazy(async () => ({ default: (await import('./HandInDialog')).HandInDialog }));

export function HandInButton(work: StudentWork): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    button.current?.focus();
  }
  return (
    <>
      <Button ref={button} leftSection={<IconSend size={17} aria-hidden />} onClick={() => setOpen(true)}>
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
