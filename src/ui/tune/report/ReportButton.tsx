import { ActionIcon } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from '../../app/ErrorBoundary';
import { useDialogButton } from '../../app/useDialogButton';

const ReportDialog = lazy(async () => ({ default: (await import('./ReportDialog')).ReportDialog }));
const LABEL = 'Report to print';

export function ReportButton(): ReactElement {
  const { isOpen, opener, close } = useDialogButton();
  return (
    <>
      <ActionIcon
        {...opener}
        variant="subtle"
        color="gray"
        size={26}
        aria-label={LABEL}
        title={LABEL}
        aria-haspopup="dialog"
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
