import { useMemo, type ReactNode } from 'react';
import { differingInputs } from '../../../analysis/sweep/differingInputs';
import { useSettings } from '../../../state/persistence/settings';
import { MOST_PINS, usePins } from '../../../state/tune/pins';
import { SERIES_COLOURS } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';
import classes from '../tune.module.css';
import { useRestedWork } from '../useTunable';
import { pinColour, PinList } from './PinList';
import { TraceComparison, type ComparedDesign } from './TraceComparison';

const MOST_ROWS = 60;

function Differences({ designs }: { designs: ComparedDesign[] }): ReactNode {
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
    <div className={classes.differences} tabIndex={0} role="group" aria-label="Inputs that differ">
      <table className={classes.table}>
        <thead>
          <tr>
            <th scope="col">Inputs that differ</th>
            {designs.map(({ name, colour }) => (
              <th key={colour} scope="col" style={{ boxShadow: `inset 0 -3px ${colour}` }}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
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

export function ComparePanel(): ReactNode {
  const pins = usePins((state) => state.pins);
  const { document, model } = useRestedWork();
  const scheme = useColourScheme();
  const designs = useMemo(
    () => [
      { name: 'Now', colour: SERIES_COLOURS[scheme][0], document },
      ...pins.map((pin) => ({ ...pin, colour: pinColour(pin, scheme) })),
    ],
    [pins, document, scheme],
  );
  if (pins.length === 0 || !model.engine) {
    return (
      <p className={classes.message}>
        Press Pin to keep a design, then change something. Up to {MOST_PINS} pinned designs are drawn on the curves, and
        their traces and inputs are compared here.
      </p>
    );
  }
  return (
    <div className={classes.comparison}>
      <PinList />
      <TraceComparison designs={designs} rpm={model.engine.rpm} />
      <Differences designs={designs} />
    </div>
  );
}
