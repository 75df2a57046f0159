import { useMemo, type ReactNode } from 'react';
import { differingInputs } from '../../../analysis/sweep/differingInputs';
import { useSettings } from '../../../state/persistence/settings';
import classes from '../tune.module.css';
import { DesignHeads } from './FigureTable';
import type { ComparedDesign } from './TraceComparison';

const MOST_ROWS = 60;

export function Differences({
  designs,
  className = classes.differences,
}: {
  designs: ComparedDesign[];
  className?: string;
}): ReactNode {
  const units = useSettings((settings) => settings.units);
  const { rows, more } = useMemo(
    () =>
      differingInputs(
        designs.map(({ document }) => document),
        units,
        MOST_ROWS,
      ),
    [designs, units],
  );
  if (rows.length === 0) return <p className={classes.aside}>The inputs are the same. Change something to compare.</p>;
  return (
    <div className={className} tabIndex={0} role="group" aria-label="Inputs that differ">
      <table className={classes.table}>
        <DesignHeads corner="Inputs that differ" designs={designs} />
        <tbody>
          {rows.map(({ label, values }, row) => (
            <tr key={row}>
              <th scope="row">{label}</th>
              {values.map((value, column) => (
                <td key={column}>{value ?? '–'}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more > 0 && <p className={classes.aside}>…and {more} more.</p>}
    </div>
  );
}
