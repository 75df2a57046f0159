import { useRef, type DOMAttributes } from 'react';

/** Pixels that a finger moves before it is clear which way it is going. */
const UNDECIDED_PIXELS = 8;

interface Touch {
  x: number;
  y: number;
  intent: 'undecided' | 'sliding' | 'scrolling';
  /** Where the browser has put the slider meanwhile. */
  value?: number;
}

/**
 * Handlers for a range input. A browser moves one as soon as a finger lands on it, even if the finger goes on to scroll
 * the page. These hold the value back until the finger has moved along the track, or has lifted as from a tap.
 */
export function useSliderTouch(onChange: (value: number) => void): DOMAttributes<HTMLInputElement> {
  const touch = useRef<Touch>(undefined);

  function decide(intent: Touch['intent']): void {
    if (touch.current?.intent !== 'undecided') return;
    touch.current.intent = intent;
    if (intent === 'sliding' && touch.current.value !== undefined) onChange(touch.current.value);
  }

  // The browser may still move the slider as the touch ends.
  function forget(): void {
    const ended = touch.current;
    setTimeout(() => touch.current === ended && (touch.current = undefined));
  }

  return {
    onPointerDown: ({ pointerType, clientX: x, clientY: y }): void => {
      touch.current = pointerType === 'touch' ? { x, y, intent: 'undecided' } : undefined;
    },
    onPointerMove: ({ clientX, clientY }): void => {
      if (!touch.current) return;
      const [along, across] = [Math.abs(clientX - touch.current.x), Math.abs(clientY - touch.current.y)];
      if (Math.max(along, across) > UNDECIDED_PIXELS) decide(along > across ? 'sliding' : 'scrolling');
    },
    onPointerUp: () => decide('sliding'),
    onPointerCancel: () => decide('scrolling'),
    onTouchEnd: forget,
    onTouchCancel: forget,
    onChange: ({ currentTarget: { valueAsNumber } }): void => {
      if (touch.current && touch.current.intent !== 'sliding') touch.current.value = valueAsNumber;
      else onChange(valueAsNumber);
    },
  };
}
