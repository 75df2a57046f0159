import { Button } from '@mantine/core';
import { useId, useState, type CSSProperties, type ReactElement } from 'react';
import type { Quantity } from '../../model/quantities';
import type { Result } from '../../model/result';
import { displayUnit, formatNumber, formatQuantity, parseQuantity } from '../../model/units';
import { useSettings } from '../../state/persistence/settings';
import classes from './controls.module.css';
import { GESTURE_HANDLERS } from './gesture';
import { HelpLine, useRefusal } from './HelpLine';
import { sliderScale, sliderValue } from './sliderScale';
import { TypedValue } from './TypedValue';
import { useSliderTouch } from './useSliderTouch';

interface Props {
  quantity: Quantity;
  /** In the model's units, as is the argument of `onChange`. */
  value: number;
  /** A failure leaves the value as it is, and its message is shown. */
  onChange(value: number): Result<unknown>;
  /** A typed value that only this wider quantity allows is offered. */
  widening?: { quantity(): Quantity; onChange(value: number): Result<unknown> };
}

/** A slider, a typed value and one line of help, in the user's units. */
export function QuantityControl({ quantity, value, onChange, widening }: Props): ReactElement {
  const { label, help, dimension } = quantity;
  const units = useSettings((state) => state.units);
  const id = useId();
  const number = formatNumber(value, dimension, units);
  const inWords = formatQuantity(value, dimension, units);
  const { symbol } = displayUnit(dimension, units);
  const { refusal, report, clear } = useRefusal(inWords);

  // A scale that was widened for an unusual value must not shrink under the hand.
  const [grabbedAt, setGrabbedAt] = useState<number>();
  const { min, max, step } = sliderScale(quantity, units, [value, grabbedAt ?? value]);
  const filled = max > min ? Math.min(1, Math.max(0, (Number(number) - min) / (max - min))) : 0;
  const grab = (): void => setGrabbedAt(grabbedAt ?? value);

  const [offered, setOffered] = useState<number>();
  const touch = useSliderTouch((shown) => report(onChange(sliderValue(shown, quantity, units))));

  function commit(text: string): void {
    const typed = parseQuantity(text, quantity, units);
    const wider = !typed.ok && widening ? parseQuantity(text, widening.quantity(), units) : undefined;
    setOffered(wider?.ok ? wider.value : undefined);
    report(typed.ok ? onChange(typed.value) : typed);
  }

  function widen(wanted: number): void {
    setOffered(undefined);
    report(widening!.onChange(wanted));
    // The button is about to go.
    document.getElementById(`${id}-value`)?.focus();
  }

  return (
    <div className={classes.control}>
      <div className={classes.row}>
        <label htmlFor={`${id}-value`}>{label}</label>
        <TypedValue
          id={`${id}-value`}
          name={symbol ? `${label} (${symbol})` : label}
          text={number}
          unit={symbol}
          describedBy={`${id}-help`}
          isInvalid={refusal !== undefined}
          onCommit={commit}
          onRevert={clear}
        />
      </div>
      <input
        type="range"
        className={classes.slider}
        style={{ '--filled': filled } as CSSProperties}
        min={min}
        max={max}
        step={step}
        value={number}
        aria-label={label}
        aria-describedby={`${id}-help`}
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={Number(number)}
        aria-valuetext={inWords}
        {...touch}
        onPointerDown={(event) => {
          grab();
          touch.onPointerDown?.(event);
        }}
        onFocus={grab}
        onBlur={() => setGrabbedAt(undefined)}
        {...GESTURE_HANDLERS}
      />
      <HelpLine id={`${id}-help`} help={help} refusal={refusal && `${refusal} It stays at ${inWords}.`} />
      {refusal !== undefined && offered !== undefined && (
        <Button size="compact-xs" variant="default" my={3} onClick={() => widen(offered)}>
          Widen the range to {formatQuantity(offered, dimension, units)}
        </Button>
      )}
    </div>
  );
}
