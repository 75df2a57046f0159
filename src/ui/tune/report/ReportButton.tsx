import { ActionIcon } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { lazy, Suspense, useRef, useState, type ReactElement } from 'react';
import { ErrorBoundary } from '../../app/ErrorBoundary';

const ReportDialog = lazy(async () => ({ default: (await import('./ReportDialog')).ReportDialog }));
const LABEL = 'Report to print';

export function ReportButton(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    button.current?.focus();
  }
  return (
    <>
      <ActionIcon
        ref={button}
        variant="subtle"
        color="gray"
        size={26}
        aria-label={LABEL}
        title={LABEL}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <IconPrinter size={18} stroke={1.7} aria-hidden />
      </ActionIcon>
      {isOpen && (
        <ErrorBoundary name="The report">
          <Suspense>
            <ReportDialog onClose={close} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
