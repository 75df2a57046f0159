import { ActionIcon } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';

export function RemoveButton({ subject, onClick }: { subject: string; onClick(): void }): ReactElement {
  const label = `Remove the measured ${subject}`;
  return (
    <ActionIcon variant="default" size={24} aria-label={label} title={label} onClick={onClick}>
      <IconTrash size={15} aria-hidden />
    </ActionIcon>
  );
}
