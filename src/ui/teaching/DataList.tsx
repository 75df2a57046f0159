import type { ReactElement } from 'react';
import type { Datum } from '../../io/teaching/worksheet';
import { useSettings } from '../../state/persistence/settings';
import { datumText } from './datumText';
import classes from './teaching.module.css';

export function DataList({ data, areReadings }: { data: Datum[]; areReadings?: boolean }): ReactElement {
  const units = useSettings((settings) => settings.units);
  return (
    <dl className={classes.data}>
      {data.map((datum, index) => (
        <div key={index}>
          <dt>{datum.label}</dt>
          <dd>{datumText(datum, units, areReadings)}</dd>
        </div>
      ))}
    </dl>
  );
}
