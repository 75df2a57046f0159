import { Button } from '@mantine/core';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { useDocument } from '../../../state/document';
import { seekTo, setPlaying, useLive } from '../../../state/live';
import { Explained } from '../../controls/Term';
import { useRecordedCycle } from '../charts/useRecordedCycle';
import { asProgress, momentsOf } from './moments';
import { OPENING, STEPS, type WalkStep } from './steps';
import { endWalk, startWalk, suitsWalk, useWalk } from './walk';
import classes from './walk.module.css';

const GLIDE_MILLISECONDS = 2600;
const RUNNER_SLIDER = 'input[type=range][aria-label="Intake runner length"]';

/** Plays a step's stretch of the cycle slowly and stops at its end, again whenever `plays` counts up. */
function useGlide(step: WalkStep, plays: number): void {
  const cycle = useRecordedCycle();
  const moments = cycle && momentsOf(cycle.record, cycle.path);
  const [from, to] = step.plays?.map((name) => moments?.[name]) ?? [];
  useEffect(() => {
    const mayMove = useLive.getInitialState().playing;
    setPlaying(mayMove && !step.plays);
    if (from === undefined || to === undefined) return undefined;
    const start = performance.now();
    let request = requestAnimationFrame(function glide(): void {
      if (useLive.getState().playing) return;
      const share = mayMove || plays > 0 ? Math.min(1, (performance.now() - start) / GLIDE_MILLISECONDS) : 1;
      seekTo(asProgress(from + share * (to - from)));
      if (share < 1) request = requestAnimationFrame(glide);
    });
    return () => cancelAnimationFrame(request);
  }, [step, from, to, plays]);
}

function Offer(): ReactElement {
  const isSuitable = useDocument(({ model }) => suitsWalk(model));
  return (
    <>
      <p className={classes.opening}>{OPENING}</p>
      {!isSuitable && <p className={classes.count}>The walk opens the first example. Undo brings your work back.</p>}
      <div className={classes.buttons}>
        <Button size="compact-sm" onClick={startWalk}>
          Show me
        </Button>
        <Button size="compact-sm" variant="subtle" onClick={endWalk}>
          Skip
        </Button>
      </div>
    </>
  );
}

function Step({ place }: { place: number }): ReactElement {
  const step = STEPS[place];
  const isLast = place === STEPS.length - 1;
  const [replayed, setReplayed] = useState({ place, times: 0 });
  const next = useRef<HTMLButtonElement>(null);
  const times = replayed.place === place ? replayed.times : 0;
  useGlide(step, times);

  useEffect(() => {
    // The button that was pressed may have gone with its step.
    next.current?.focus({ preventScroll: true });
    // A small screen needs the header's room for the step's view.
    next.current?.closest('section')?.scrollIntoView({ block: 'start' });
    if (isLast) document.querySelector(RUNNER_SLIDER)?.scrollIntoView({ block: 'nearest' });
  }, [place, isLast]);

  const goTo = (to: number): void => useWalk.setState({ place: to });
  return (
    <>
      <div aria-live="polite" className={classes.words} data-step={step.id}>
        <h2>
          {step.title}
          <span className={classes.count}>
            {place + 1} of {STEPS.length}
          </span>
        </h2>
        <p>
          <Explained text={step.text} />
        </p>
      </div>
      <div className={classes.buttons}>
        <Button ref={next} size="compact-sm" onClick={isLast ? endWalk : (): void => goTo(place + 1)}>
          {isLast ? 'Done' : 'Next'}
        </Button>
        {place > 0 && (
          <Button size="compact-sm" variant="subtle" onClick={() => goTo(place - 1)}>
            Back
          </Button>
        )}
        {step.plays && (
          <Button size="compact-sm" variant="subtle" onClick={() => setReplayed({ place, times: times + 1 })}>
            Again
          </Button>
        )}
        {!isLast && (
          <Button size="compact-sm" variant="subtle" onClick={endWalk}>
            Skip
          </Button>
        )}
      </div>
    </>
  );
}

/** It has a place of its own above the controls, so it covers nothing and can be ignored. */
export function Walk(): ReactNode {
  const place = useWalk((walk) => walk.place);
  if (place === undefined) return null;
  return (
    <section className={classes.walk} aria-label="A short walk">
      {place === 'offered' ? <Offer /> : <Step place={place} />}
    </section>
  );
}
