import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';

interface Props {
  label: string;
  isDisabled?: boolean;
  onErase(): void;
}

/** Takes two presses. */
export function EraseButton({ label, isDisabled, onErase }: Props): ReactElement {
  const [isAsking, setAsking] = useState(false);
  function press(): void {
    if (isAsking) onErase();
    setAsking(!isAsking);
  }
  return (
    <Button
      variant="default"
      size="xs"
      disabled={isDisabled}
      onClick={press}
      onBlur={() => setAsking(false)}
      aria-live="polite"
    >
      {isAsking ? 'Press again to erase it' : label}
    </Button>
  );
}
