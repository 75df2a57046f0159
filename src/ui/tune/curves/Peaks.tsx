import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { MEASURES, type Measure } from '../../../analysis/figures';
import { peakOf } from '../../../analysis/sweep/point';
import { useDocument } from '../../../state/document';
import { useSettings } from '../../../state/persistence/settings';
import type { Sweep } from '../../../state/tune/sweeps';
import { measureText } from '../../../analysis/sweep/measureText';
import { explainPeak } from '../../lab/tracing/tracedWave';
import { openInLab } from '../openInLab';
import classes from '../tune.module.css';

const NAMES: Record<Measure, string> = {
  volumetricEfficiency: 'Peak efficiency',
  torque: 'Peak torque',
  power: 'Peak power',
};

function explain(rpm: number): void {
  explainPeak();
  openInLab(useDocument.getState().document, { rpm });
}

/** The highest computed point of each curve. */
export function Peaks({ curve }: { curve: Sweep | undefined }): ReactNode {
  const units = useSettings((settings) => settings.units);
  return (
    <dl className={classes.peaks}>
      {MEASURES.map((measure) => {
        const peak = peakOf(curve?.points ?? [], measure);
        return (
          <div key={measure}>
            <dt>{NAMES[measure]}</dt>
            <dd>
              <b>{peak ? measureText(peak[measure], measure, units) : '–'}</b> {peak && <span>at {peak.rpm} rpm</span>}{' '}
              {peak && measure === 'volumetricEfficiency' && (
                <Anchor component="button" fz={12} underline="always" onClick={() => explain(peak.rpm)}>
                  Why this peak?
                </Anchor>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
