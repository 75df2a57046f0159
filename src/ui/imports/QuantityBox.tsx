import { useId, useState, type ReactElement } from 'react';
import type { Quantity } from '../../model/quantities';
import { displayUnit, formatNumber, parseQuantity } from '../../model/units';
import { useSettings } from '../../state/persistence/settings';
import { TypedValue } from '../controls/TypedValue';
import classes from './imports.module.css';

interface Props {
  quantity: Quantity;
  value: number | undefined;
  describedBy?: string;
  onChange(value: number): void;
}

/** A typed value, followed by the reason when it is refused. */
export function QuantityBox({ quantity, value, describedBy = '', onChange }: Props): ReactElement {
  const units = useSettings((settings) => settings.units);
  const [refusal, setRefusal] = useState<string>();
  const refusalId = useId();

  function commit(text: string): void {
    const typed = parseQuantity(text, quantity, units);
    setRefusal(typed.ok ? undefined : typed.problems[0].message);
    if (typed.ok) onChange(typed.value);
  }

  return (
    <>
      <TypedValue
        name={quantity.label}
        text={value === undefined ? '' : formatNumber(value, quantity.dimension, units)}
        unit={displayUnit(quantity.dimension, units).symbol}
        describedBy={refusal ? refusalId : describedBy}
        isInvalid={refusal !== undefined}
        onCommit={commit}
        onRevert={() => setRefusal(undefined)}
      />
      {refusal && (
        <p id={refusalId} role="alert" className={classes.refusal}>
          {refusal}
        </p>
      )}
    </>
  );
}
