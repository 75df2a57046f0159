import { Checkbox } from '@mantine/core';
import type { ReactElement } from 'react';
import { useLabView } from '../labView';
import classes from './labCharts.module.css';

interface Props {
  label: string;
  setting: 'showExact' | 'showWaves' | 'logarithmicLoop';
}

/** A tick box in a chart's header, for one setting of the Lab's view. */
export function ChartOption({ label, setting }: Props): ReactElement {
  const isOn = useLabView((view) => view[setting]);
  return (
    <Checkbox
      size="xs"
      label={label}
      classNames={{ label: classes.optionLabel }}
      checked={isOn}
      onChange={(event) => useLabView.setState({ [setting]: event.currentTarget.checked })}
    />
  );
}
