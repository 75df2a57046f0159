import { useId, type ReactNode } from 'react';
import { FIGURE_LIST, steadyText, type Figure } from '../../../analysis/figures';
import { useLive } from '../../../state/live';
import { useSettings } from '../../../state/persistence/settings';
import { Term } from '../../controls/Term';
import { isTermName } from '../../controls/terms';
import classes from './Readouts.module.css';

const SHOWN = FIGURE_LIST.filter(({ readout }) => readout === 'small');

function SmallReadout({ name, label, dimension, meaning }: Figure): ReactNode {
  const id = useId();
  const value = useLive((live) => live.figures?.[name]);
  const units = useSettings((settings) => settings.units);
  return (
    <div title={meaning}>
      <span id={id} className={classes.label}>
        {isTermName(name) ? <Term name={name} /> : label}
      </span>
      <span role="status" aria-labelledby={id} aria-live="off">
        {steadyText(value, dimension, units)}
      </span>
    </div>
  );
}

/** A two-stroke's second row of figures. */
export function ScavengingReadouts(): ReactNode {
  return (
    <div className={classes.scavenging}>
      {SHOWN.map((figure) => (
        <SmallReadout key={figure.name} {...figure} />
      ))}
    </div>
  );
}
