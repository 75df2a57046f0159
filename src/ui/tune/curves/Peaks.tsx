import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { MEASURES, type Measure } from '../../../analysis/figures';
import { curveOf, highestOf, type Highest } from '../../../analysis/sweep/curveSummary';
import { useDocument } from '../../../state/document';
import { useSettings } from '../../../state/persistence/settings';
import type { Sweep } from '../../../state/tune/sweeps';
import { measureText } from '../../../analysis/sweep/measureText';
import { askWhy } from '../../lab/tracing/tracedWave';
import { openInLab } from '../openInLab';
import classes from '../tune.module.css';

const NAMES: Record<Measure, string> = { volumetricEfficiency: 'Efficiency', torque: 'Torque', power: 'Power' };

function caption(measure: Measure, place: Highest['place'] = 'peak'): string {
  if (place === 'peak') return `Peak ${NAMES[measure].toLowerCase()}`;
  return `${NAMES[measure]} ${place === 'highestSpeed' ? 'still rising' : 'at the low end'}`;
}

function explain(rpm: number): void {
  askWhy('slower');
  openInLab(useDocument.getState().document, { rpm });
}

/** The highest computed point of each curve, which is a peak only if it lies between the ends. */
export function Peaks({ curve }: { curve: Sweep | undefined }): ReactNode {
  const units = useSettings((settings) => settings.units);
  return (
    <dl className={classes.peaks}>
      {MEASURES.map((measure) => {
        const peak = highestOf(curveOf(curve?.points ?? [], measure));
        return (
          <div key={measure}>
            <dt>{caption(measure, peak?.place)}</dt>
            <dd>
              <b>{peak ? measureText(peak.value, measure, units) : '–'}</b> {peak && <span>at {peak.rpm} rpm</span>}{' '}
              {peak?.place === 'peak' && measure === 'volumetricEfficiency' && (
                <Anchor component="button" fz={12} underline="always" onClick={() => explain(peak.rpm)}>
                  Why?
                </Anchor>
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
