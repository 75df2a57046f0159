import { useWindowEvent } from '@mantine/hooks';
import { memo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { usePresentation } from '../../state/page/presentation';
import classes from './Term.module.css';
import { findTerms, TERMS, type TermName } from './terms';

/** In CSS pixels. */
const BUBBLE = { width: 290, gap: 6, margin: 8 };

const useAsked = create<{ asked?: { name: TermName; word: HTMLElement } }>(() => ({}));

const close = (): void => useAsked.setState({ asked: undefined });

interface TermProps {
  name: TermName;
  /** The word as it stands in the text, if not the term's title. */
  children?: ReactNode;
  /** Among controls, where a stop at each word would slow the keyboard. The header's list has every term. */
  skipsTab?: boolean;
}

/** A word whose meaning is a tap away. */
export function Term({ name, children = TERMS[name].title, skipsTab }: TermProps): ReactElement {
  return (
    <button
      type="button"
      className={classes.term}
      tabIndex={skipsTab ? -1 : undefined}
      data-term={name}
      onClick={({ currentTarget: word }) =>
        useAsked.setState(({ asked }) => ({ asked: asked?.word === word ? undefined : { name, word } }))
      }
      onBlur={close}
    >
      {children}
    </button>
  );
}

/** Plain text, in which the first mention of each term can be tapped. */
export const Explained = memo(function Explained({ text, skipsTab }: { text: string; skipsTab?: boolean }): ReactNode {
  return findTerms(text).map(({ text: written, name }) =>
    name ? (
      <Term key={name} name={name} skipsTab={skipsTab}>
        {written}
      </Term>
    ) : (
      written
    ),
  );
});

function placeBeside(word: HTMLElement, scale: number): CSSProperties {
  const { left, top, bottom } = word.getBoundingClientRect();
  const width = Math.min(BUBBLE.width * scale, innerWidth - 2 * BUBBLE.margin);
  return {
    width,
    fontSize: 13.5 * scale,
    left: Math.max(BUBBLE.margin, Math.min(left, innerWidth - width - BUBBLE.margin)),
    ...(top < 0.6 * innerHeight ? { top: bottom + BUBBLE.gap } : { bottom: innerHeight - top + BUBBLE.gap }),
  };
}

/** The page's one bubble, beside the word last tapped. Words stay plain buttons, which cost a drag nothing to render. */
export function TermMeaning(): ReactElement {
  const { asked } = useAsked();
  const scale = usePresentation((presentation) => presentation.scale);
  useWindowEvent('pointerdown', ({ target }) => asked && !asked.word.contains(target as Node) && close());
  useWindowEvent('keydown', ({ key }) => asked && key === 'Escape' && close());
  useWindowEvent('scroll', () => asked && useAsked.setState({ asked: { ...asked } }), { capture: true, passive: true });
  return (
    <div aria-live="polite">
      {asked?.word.isConnected && (
        <p role="tooltip" className={classes.meaning} style={placeBeside(asked.word, scale)}>
          <b>{TERMS[asked.name].title}</b> {TERMS[asked.name].meaning}
        </p>
      )}
    </div>
  );
}
