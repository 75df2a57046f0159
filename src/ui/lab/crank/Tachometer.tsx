import { Button } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useDocument } from '../../../state/document';
import { logSpeed } from './speedLog';
import { commandCrank, subscribeToFrames } from '../../../state/live';
import type { CrankFrame } from '../../../live/frame';
import classes from './crank.module.css';
import { revLimitOf, speedTicks } from './dialScale';

const STATES: Record<CrankFrame['state'], string> = {
  running: 'Running',
  limiting: 'On the limiter',
  cranking: 'Cranking',
  coasting: 'Coasting',
  off: 'Switched off',
  stalled: 'Stalled',
  jammed: 'Load too heavy to start',
};

/** Degrees from straight up to either end of the scale. */
const SWEEP = 120;
const RADIUS = 60;

function pointAt(share: number, radius: number): { x: number; y: number } {
  const angle = ((2 * share - 1) * SWEEP * Math.PI) / 180;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function arc(from: number, to: number): string {
  const [a, b] = [pointAt(from, RADIUS), pointAt(to, RADIUS)];
  return `M${a.x},${a.y}A${RADIUS},${RADIUS} 0 ${Number((to - from) * SWEEP > 90)} 1 ${b.x},${b.y}`;
}

/** The dial, with the starter and the ignition. Frames write to the page directly, not through React. */
export function Tachometer(): ReactNode {
  const limit = useDocument(({ model }) => revLimitOf(model));
  const isMotored = useDocument(({ model }) => !model.engine?.combustion);
  const [state, setState] = useState<CrankFrame['state']>();
  const meter = useRef<HTMLDivElement>(null);
  const needle = useRef<SVGPathElement>(null);
  const figure = useRef<HTMLElement>(null);
  const ticks = speedTicks(limit);
  const top = ticks[ticks.length - 1];

  useEffect(
    () =>
      subscribeToFrames((frame) => {
        logSpeed(frame);
        if (!frame.crank || !meter.current || !needle.current || !figure.current) return;
        const rpm = 10 * Math.round(frame.crank.rpm / 10);
        needle.current.style.rotate = `${(2 * Math.min(1, frame.crank.rpm / top) - 1) * SWEEP}deg`;
        figure.current.textContent = meter.current.ariaValueNow = String(rpm);
        meter.current.ariaValueText = `${rpm} rpm, limit ${limit}`;
        setState(frame.crank.state);
      }),
    [top, limit],
  );

  return (
    <div className={classes.tachometer}>
      <div ref={meter} role="meter" aria-label="Tachometer" aria-valuemin={0} aria-valuemax={top} aria-valuenow={0}>
        <svg viewBox="-66 -66 132 104" aria-hidden>
          <path className={classes.scale} d={arc(0, 1)} />
          <path className={classes.redline} d={arc(limit / top, 1)} />
          {ticks.map((rpm) => {
            const [inner, outer] = [RADIUS - 7, RADIUS].map((radius) => pointAt(rpm / top, radius));
            return (
              <g key={rpm}>
                <line x1={inner.x} y1={inner.y} x2={outer.x} y2={outer.y} />
                <text {...pointAt(rpm / top, RADIUS - 17)}>{rpm / 1000}</text>
              </g>
            );
          })}
          <text y={22}>×1000</text>
          <path ref={needle} className={classes.needle} d={`M-2.5,6L0,${6 - RADIUS}L2.5,6Z`} />
          <circle r={4} />
        </svg>
        <div className={classes.figure}>
          <b ref={figure}>–</b> rpm
        </div>
      </div>
      <div className={classes.switches}>
        <Button size="compact-sm" onClick={() => commandCrank('start')}>
          Start
        </Button>
        <Button size="compact-sm" variant="default" onClick={() => commandCrank('stop')}>
          Stop
        </Button>
        <span role="status" aria-label="Crank" className={classes.state} data-state={state}>
          {state && STATES[state]}
          {isMotored && ', with no combustion'}
        </span>
      </div>
    </div>
  );
}
