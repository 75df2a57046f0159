import { ActionIcon } from '@mantine/core';
import { IconArrowsDiagonal, IconArrowsDiagonalMinimize2, IconPin, IconPinFilled } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import classes from './LabScreen.module.css';
import type { Arrangement, Panel } from './views';

const LOOK = { variant: 'subtle', color: 'gray', size: 24 };

/** In a panel's lower right corner. No name has the panel's own in it, which stays that of one thing. */
export function PanelButtons({ panel, arrangement }: { panel: Panel; arrangement: Arrangement }): ReactElement {
  const { filled, pinned, fill, pin } = arrangement;
  const fillLabel = filled ? 'Back to the whole Lab' : 'Fill the window';
  const FillIcon = filled ? IconArrowsDiagonalMinimize2 : IconArrowsDiagonal;
  const PinIcon = pinned === panel ? IconPinFilled : IconPin;
  return (
    <div className={classes.corner}>
      {panel !== 'controls' && !filled && (
        <ActionIcon
          {...LOOK}
          className={classes.pin}
          aria-label="Keep in view"
          title="Keep in view beside the controls"
          aria-pressed={pinned === panel}
          onClick={() => pin(panel)}
        >
          <PinIcon size={16} aria-hidden />
        </ActionIcon>
      )}
      <ActionIcon
        {...LOOK}
        variant={filled ? 'filled' : LOOK.variant}
        color={filled ? undefined : LOOK.color}
        aria-label={fillLabel}
        title={filled ? `${fillLabel} (Escape)` : fillLabel}
        onClick={() => fill(filled ? undefined : panel)}
      >
        <FillIcon size={16} aria-hidden />
      </ActionIcon>
    </div>
  );
}
