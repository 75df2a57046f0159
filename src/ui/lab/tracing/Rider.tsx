import { useEffect, useRef, type ReactNode } from 'react';
import { placeOn } from '../../../analysis/waves/characteristic';
import type { Place } from '../../../analysis/waves/pathField';
import { subscribeToFrames } from '../../../state/live';
import classes from './tracing.module.css';
import type { TracedWave } from './useTracedWave';

interface Props {
  traced: TracedWave;
  /** A place's CSS `left` and `top`. */
  locate(place: Place): [left: string, top: string] | undefined;
}

/** A marker that is where the traced wave is in each frame, with its sign. It hides while the wave is not under way. */
export function Rider({ traced: { field, legs }, locate }: Props): ReactNode {
  const marker = useRef<HTMLSpanElement>(null);
  useEffect(
    () =>
      subscribeToFrames(({ progress }) => {
        const element = marker.current;
        if (!element) return;
        const found = placeOn(legs, progress, field.repeats);
        const spot = found && locate(found.place);
        element.hidden = !spot;
        if (!spot) return;
        [element.style.left, element.style.top] = spot;
        element.dataset.rider = field.strength(found.place, found.heading) < 0 ? 'suction' : 'pressure';
      }),
    [field, legs, locate],
  );
  return <span ref={marker} className={classes.rider} hidden aria-hidden />;
}
