import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { FIGURES, MEASURES, type Measure } from '../../analysis/figures';

interface Props {
  name: string;
  value: Measure;
  onChange(measure: Measure): void;
}

export function MeasureSelect({ name, value, onChange }: Props): ReactNode {
  return (
    <NativeSelect
      size="xs"
      aria-label={name}
      value={value}
      data={MEASURES.map((measure) => ({ value: measure, label: FIGURES[measure].label }))}
      onChange={(event) => onChange(event.currentTarget.value as Measure)}
    />
  );
}
