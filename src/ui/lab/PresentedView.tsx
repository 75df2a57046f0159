import { SegmentedControl } from '@mantine/core';
import type { ReactElement } from 'react';
import { usePresentation } from '../../state/page/presentation';
import classes from './LabScreen.module.css';

/** An enlarged page has room for the drawing or for the cycle's charts, not both. */
export function PresentedView(): ReactElement {
  const view = usePresentation((presentation) => presentation.view);
  return (
    <SegmentedControl
      aria-label="On the projector"
      className={classes.presentedView}
      size="xs"
      data={[
        { value: 'drawing', label: 'Drawing' },
        { value: 'charts', label: 'Charts' },
      ]}
      value={view}
      onChange={(value) => usePresentation.setState({ view: value === 'charts' ? 'charts' : 'drawing' })}
    />
  );
}
