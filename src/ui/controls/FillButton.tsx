import { ActionIcon } from '@mantine/core';
import { IconArrowsDiagonal, IconArrowsDiagonalMinimize2 } from '@tabler/icons-react';
import type { ReactElement } from 'react';

interface Props {
  isFilled: boolean;
  /** The name of the screen to go back to. */
  screen: string;
  onChange(isFilled: boolean): void;
}

/** Makes its panel fill the window, or ends that. */
export function FillButton({ isFilled, screen, onChange }: Props): ReactElement {
  const label = isFilled ? `Back to the whole ${screen}` : 'Fill the window';
  const Icon = isFilled ? IconArrowsDiagonalMinimize2 : IconArrowsDiagonal;
  return (
    <ActionIcon
      size={24}
      variant={isFilled ? 'filled' : 'subtle'}
      color={isFilled ? undefined : 'gray'}
      aria-label={label}
      title={isFilled ? `${label} (Escape)` : label}
      onClick={() => onChange(!isFilled)}
    >
      <Icon size={16} aria-hidden />
    </ActionIcon>
  );
}
