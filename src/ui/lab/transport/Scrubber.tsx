import { useEffect, useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import { formatQuantity } from '../../../model/units';
import { useDocument } from '../../../state/document';
import { usePath } from '../labView';
import { scrubTo, subscribeToFrames, useLive } from '../../../state/live';
import type { Frame } from '../../../live/frame';
import { SIDE_COLOURS } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';
import { useSliderTouch } from '../../controls/useSliderTouch';
import { strokesOf } from './strokes';
import classes from './Transport.module.css';

/** A narrower piece of a stroke has no room for its name. */
const NAMED_SHARE = 0.15;

function positionText({ progress, span }: Frame): string {
  return span.degrees === undefined
    ? formatQuantity(progress * span.seconds, 'time', 'metric', span.seconds < 0.1 ? 2 : 0)
    : `${Math.round(progress * span.degrees)}°`;
}

/** The cycle as a bar with its strokes, and the place in it. Frames write to the page directly, not through React. */
export function Scrubber({ divisions }: { divisions: number }): ReactNode {
  const model = useDocument((state) => state.model);
  const degrees = useLive((live) => live.span?.degrees);
  const path = usePath();
  const colours = SIDE_COLOURS[useColourScheme()];
  const strokes = useMemo(
    () => (degrees && path.cylinder ? strokesOf(model, path, degrees) : []),
    [model, path, degrees],
  );
  const slider = useRef<HTMLInputElement>(null);
  const thumb = useRef<HTMLDivElement>(null);
  const readout = useRef<HTMLSpanElement>(null);
  const touch = useSliderTouch((division) => scrubTo(division / divisions));

  useEffect(
    () =>
      subscribeToFrames((frame) => {
        if (!slider.current || !thumb.current || !readout.current) return;
        thumb.current.style.transform = `translateX(${100 * frame.progress}cqw)`;
        const text = positionText(frame);
        const stroke = strokes.find(({ from, to }) => from <= frame.progress && frame.progress <= to);
        readout.current.textContent = text;
        // Through `value`, which React watches to tell a change from a repeat.
        slider.current.value = String(Math.round(frame.progress * divisions));
        slider.current.ariaValueText = stroke ? `${text}, ${stroke.name}` : text;
      }),
    [strokes, divisions],
  );

  return (
    <div className={classes.scrubber} data-transport-keys>
      <div className={classes.track}>
        {strokes.map(({ name, side, from, to }) => (
          <span
            key={from}
            className={classes.stroke}
            style={
              {
                left: `${100 * from}%`,
                width: `${100 * (to - from)}%`,
                '--stroke': side && colours[side],
              } as CSSProperties
            }
            aria-hidden
          >
            {to - from > NAMED_SHARE && name}
          </span>
        ))}
        <div ref={thumb} className={classes.thumb} />
        <input
          ref={slider}
          type="range"
          className={classes.slider}
          aria-label={model.engine ? 'Crank angle' : 'Time'}
          min={0}
          max={divisions}
          defaultValue={0}
          {...touch}
        />
      </div>
      <span
        ref={readout}
        className={classes.position}
        data-rig={model.engine ? undefined : ''}
        data-playhead
        aria-hidden
      />
    </div>
  );
}
