import { useId, type ReactNode } from 'react';
import type { KnobSpan } from '../../../analysis/sweep/knobs';
import { quantityAt, knobUses, type Quantity } from '../../../model/quantities';
import { failure, success, type Result } from '../../../model/result';
import type { ModelDocument } from '../../../model/types';
import { displayUnit, formatNumber, parseQuantity } from '../../../model/units';
import { useSettings } from '../../../state/persistence/settings';
import { useOptimiser } from '../../../state/tune/optimiser';
import { HelpLine, useRefusal } from '../../controls/HelpLine';
import { TypedValue } from '../../controls/TypedValue';
import classes from '../tune.module.css';

function chooseLimits(span: KnobSpan): Result<KnobSpan> {
  if (span.min >= span.max) return failure('The lower limit must be below the upper one.');
  useOptimiser.setState(({ limits }) => ({ limits: [...limits.filter(({ id }) => id !== span.id), span] }));
  return success(span);
}

interface Props {
  document: ModelDocument;
  label: string;
  span: KnobSpan;
}

/** The two typed limits of a knob's search. They may pass the knob's own range, but not that of its field. */
export function KnobLimits({ document, label, span }: Props): ReactNode {
  const id = useId();
  const units = useSettings((settings) => settings.units);
  const { refusal, report, clear } = useRefusal(`${span.min} ${span.max}`);
  const quantity: Quantity = quantityAt({ ...document, knobs: [] }, knobUses(document, span.id)[0])!;

  function box(end: 'min' | 'max', name: string): ReactNode {
    function commit(text: string): void {
      const typed = parseQuantity(text, quantity, units);
      report(typed.ok ? chooseLimits({ ...span, [end]: typed.value }) : typed);
    }
    return (
      <TypedValue
        name={`${name} limit`}
        text={formatNumber(span[end], quantity.dimension, units)}
        unit={displayUnit(quantity.dimension, units).symbol}
        describedBy={id}
        isInvalid={refusal !== undefined}
        onCommit={commit}
        onRevert={clear}
      />
    );
  }

  return (
    <div className={classes.band} role="group" aria-label={`Limits of ${label}`}>
      <span className={classes.bandBoxes}>
        {box('min', 'Lower')} to {box('max', 'Upper')}
      </span>
      <HelpLine id={id} help="" refusal={refusal} />
    </div>
  );
}
