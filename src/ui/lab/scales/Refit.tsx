import { Button } from '@mantine/core';
import { IconArrowAutofitHeight } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { useDocument } from '../../../state/document';
import { refitScales } from '../../../state/live';
import classes from './scales.module.css';

export function RefitButton(): ReactNode {
  return (
    <Button
      size="compact-xs"
      fz={13}
      variant="default"
      leftSection={<IconArrowAutofitHeight size={15} aria-hidden />}
      title="Scales hold still while you edit. This fits them to what is on show."
      onClick={refitScales}
    >
      Refit
    </Button>
  );
}

/** On a chart whose lines have left its scale. A lesson refits by itself once the hand has let go. */
export function OffScale(): ReactNode {
  const refitsItself = useDocument(({ isTemporary, isInGesture }) => isTemporary && !isInGesture);
  useEffect(() => {
    if (refitsItself) refitScales();
  }, [refitsItself]);
  return (
    <button type="button" className={classes.offScale} onClick={refitScales}>
      Off scale: refit
    </button>
  );
}
