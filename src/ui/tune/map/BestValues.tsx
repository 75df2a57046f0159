import type { ReactNode } from 'react';
import type { Measure } from '../../../analysis/figures';
import type { BestValue } from '../../../analysis/sweep/gain';
import { differenceText } from '../../../analysis/sweep/measureText';
import type { Quantity } from '../../../model/quantities';
import { formatQuantity } from '../../../model/units';
import { useSettings } from '../../../state/persistence/settings';
import classes from '../tune.module.css';

/** The map's rings as figures. */
export function BestValues({
  best,
  knob,
  measure,
}: {
  best: BestValue[];
  knob: Quantity;
  measure: Measure;
}): ReactNode {
  const units = useSettings((settings) => settings.units);
  return (
    <details className={classes.best}>
      <summary>The best values as a table</summary>
      <div tabIndex={0} role="group" aria-label="Best value at each speed">
        <table className={classes.table}>
          <thead>
            <tr>
              <th scope="col">Speed</th>
              <th scope="col">{knob.label}</th>
              <th scope="col">Gain</th>
            </tr>
          </thead>
          <tbody>
            {best.map(({ rpm, value, gain, isAtLimit }) => (
              <tr key={rpm}>
                <th scope="row">{rpm} rpm</th>
                <td>
                  {isAtLimit && <span className={classes.note}>the knob’s limit, </span>}
                  {formatQuantity(value, knob.dimension, units)}
                </td>
                <td>{differenceText(gain, measure, units)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}
