import { useState, type CSSProperties, type KeyboardEvent, type ReactElement } from 'react';
import classes from './controls.module.css';

/** In characters. A longer one would leave the number no room. */
const LONGEST_USUAL_UNIT = 8;

/** A box grows to show a number of up to this many characters whole. */
const LONGEST_NUMBER = 14;

interface Props {
  id?: string;
  name: string;
  /** The last good value. */
  text: string;
  placeholder?: string;
  unit?: string;
  describedBy: string;
  isInvalid: boolean;
  isReadOnly?: boolean;
  onCommit(text: string): void;
  onRevert(): void;
}

/** A text box that hands over what was typed on Enter or on leaving, and then shows the last good value again. */
export function TypedValue(props: Props): ReactElement {
  const { id, name, text, placeholder, unit, describedBy, isInvalid, isReadOnly, onCommit, onRevert } = props;
  const [draft, setDraft] = useState<string>();

  const shown = text || (placeholder ?? '');
  const figures = /^[-−]?[\d.]+(e[-+]?\d+)?$/.test(shown) ? Math.min(LONGEST_NUMBER, shown.length) : 0;

  function commit(): void {
    if (draft === undefined) return;
    setDraft(undefined);
    onCommit(draft);
  }

  function handleKey({ key }: KeyboardEvent): void {
    if (key === 'Enter') commit();
    if (key !== 'Escape') return;
    setDraft(undefined);
    onRevert();
  }

  return (
    <span className={classes.typed} data-long-unit={(unit ?? '').length > LONGEST_USUAL_UNIT || undefined}>
      <input
        id={id}
        type="text"
        style={{ '--figures': figures } as CSSProperties}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="done"
        aria-label={name}
        aria-describedby={describedBy}
        aria-invalid={isInvalid}
        data-untouched={draft === undefined || undefined}
        readOnly={isReadOnly}
        placeholder={placeholder}
        value={draft ?? text}
        onChange={(event) => setDraft(event.currentTarget.value)}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={commit}
        onKeyDown={handleKey}
      />
      {unit && <span aria-hidden>{unit}</span>}
    </span>
  );
}
