import { ActionIcon } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { removeMeasurement, type MeasuredCurve } from '../../state/persistence/measured';

export function RemoveButton({ curve }: { curve: MeasuredCurve }): ReactElement {
  const label = `Remove the measured ${curve === 'dyno' ? 'dyno run' : `${curve} pressure`}`;
  return (
    <ActionIcon variant="default" size={24} aria-label={label} title={label} onClick={() => removeMeasurement(curve)}>
      <IconTrash size={15} aria-hidden />
    </ActionIcon>
  );
}
