import type { ReactElement } from 'react';
import type { SpeedRange } from '../../../analysis/sweep/speedRange';
import { useSettings } from '../../../state/persistence/settings';
import type { Sweep } from '../../../state/tune/sweeps';
import classes from '../tune.module.css';
import { figureRows } from './figureRows';
import type { ComparedDesign } from './TraceComparison';

export function DesignHeads({ corner, designs }: { corner: string; designs: ComparedDesign[] }): ReactElement {
  return (
    <thead>
      <tr>
        <th scope="col">{corner}</th>
        {designs.map(({ name, colour }) => (
          <th key={colour} scope="col" style={{ borderBottom: `3px solid ${colour}` }}>
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

interface Props {
  designs: ComparedDesign[];
  /** One for each design. */
  sweeps: (Sweep | undefined)[];
  band: SpeedRange;
}

/** Peaks, band means, and under each pinned design's figure what the present design gains on it. */
export function FigureTable({ designs, sweeps, band }: Props): ReactElement {
  const units = useSettings((settings) => settings.units);
  return (
    <table className={classes.figures} aria-label="Peaks and means">
      <DesignHeads corner="Figure" designs={designs} />
      <tbody>
        {figureRows(sweeps, band, units).map(({ label, cells }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {cells.map(({ text, place, difference }, column) => (
              <td key={column}>
                <b>{text}</b> {place && <small>{place}</small>} {difference && <em>Now {difference}</em>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
