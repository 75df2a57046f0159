import type { KeyboardEvent, ReactNode } from 'react';
import { finishOf, startOf, strengthOf, type Leg } from '../../../analysis/waves/characteristic';
import type { PathField, Place } from '../../../analysis/waves/pathField';
import { latestFrame, scrubTo } from '../../../state/live';
import { pickWave, stopTracing, useWaveTrace, type DiagramPoint } from './tracedWave';
import type { Margin } from '../../charts/figure';
import { insetOf } from '../charts/CycleCursor';
import { Rider } from './Rider';
import classes from './tracing.module.css';
import type { TracedWave } from './useTracedWave';

/** The legs that the words speak of. Later echoes are drawn thin. */
const TOLD_LEGS = 2;
const KEY_STEPS: Record<string, DiagramPoint | undefined> = {
  ArrowLeft: { across: -1 / 40, up: 0 },
  ArrowRight: { across: 1 / 40, up: 0 },
  ArrowUp: { across: 0, up: 1 / 72 },
  ArrowDown: { across: 0, up: -1 / 72 },
};

/** In a unit square. A leg that runs past the cycle's end is drawn once for each cycle that it touches. */
function outline(field: PathField, leg: Leg): string {
  let drawn = '';
  for (let cycle = Math.floor(startOf(leg).progress); cycle < finishOf(leg).progress; cycle++) {
    const points = leg.places.map(
      (place) => `${field.across(place).toFixed(4)},${(1 + cycle - place.progress).toFixed(4)}`,
    );
    drawn += `M${points.join('L')}`;
  }
  return drawn;
}

function Mark({ across, up }: DiagramPoint): ReactNode {
  return <span className={classes.mark} style={{ left: `${100 * across}%`, bottom: `${100 * up}%` }} />;
}

function Lines({ field, legs }: TracedWave): ReactNode {
  return (
    <svg className={classes.lines} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
      {legs.map((leg, index) => {
        const d = outline(field, leg);
        return (
          <g key={index} data-leg={strengthOf(field, leg) < 0 ? 'suction' : 'pressure'} data-told={index < TOLD_LEGS}>
            <path d={d} />
            <path d={d} />
          </g>
        );
      })}
    </svg>
  );
}

function endMarks({ field, legs }: TracedWave): DiagramPoint[] {
  const point = (place: Place): DiagramPoint => ({
    across: field.across(place),
    up: place.progress - Math.floor(place.progress),
  });
  return legs.length < TOLD_LEGS ? [] : [startOf(legs[0]), finishOf(legs[1])].map(point);
}

function spotOf(field: PathField, place: Place): [string, string] {
  return [`${100 * field.across(place)}%`, `${100 * (1 - place.progress + Math.floor(place.progress))}%`];
}

/** Draws the traced wave over the diagram, and lets the keyboard pick one. */
export function WavePath({ margin, traced }: { margin: Margin; traced?: TracedWave }): ReactNode {
  const subject = useWaveTrace((state) => state.subject);
  const picked = subject === 'why' ? undefined : subject;

  function move(step: DiagramPoint): void {
    const within = (share: number): number => Math.max(0, Math.min(1, share));
    const up = within((picked?.up ?? latestFrame()?.progress ?? 0) + step.up);
    scrubTo(up);
    pickWave(within((picked?.across ?? 0.5) + step.across), up);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step) move(step);
    else if (event.key === 'Escape') stopTracing();
    else return;
    event.preventDefault();
  }

  return (
    <div className={classes.area} style={{ inset: insetOf(margin) }}>
      {traced && <Lines {...traced} />}
      {(picked ? [picked] : traced ? endMarks(traced) : []).map((point, index) => (
        <Mark key={index} {...point} />
      ))}
      {traced && <Rider traced={traced} locate={(place) => spotOf(traced.field, place)} />}
      <button
        type="button"
        className={classes.picker}
        aria-label="Trace a wave. The arrow keys move the point, and Escape clears it"
        onClick={() => move({ across: 0, up: 0 })}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
