import { useComputedColorScheme } from '@mantine/core';
import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { directionOf, nearestTurn, VALVE_EVENTS, type ValveEvent } from '../../../model/editing/timing';
import type { FourStrokeSpec, ValveSide, ValveSpec } from '../../../model/types';
import { FOUR_STROKE_DEGREES } from '../../../solver/engine/crank';
import { SIDE_COLOURS } from '../../charts/palette';
import { GESTURE_HANDLERS } from '../../controls/gesture';
import { describeCardDegrees, eventDegrees, lobeSpan, overlapOf, CARD_LIMIT, type Span } from './camCard';
import classes from './panel.module.css';

const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};
/** The lobes run either side of the spiral, so that both show during overlap. */
const LANES: Record<ValveSide, number> = { intake: 5, exhaust: -5 };
/** A lobe that is not in use runs this much further from the spiral. */
const IDLE_LANE = 2.1;

/** The cycle is two turns of a spiral, outwards from firing TDC at the top. */
function pointAt(angle: number, lane = 0): [number, number] {
  const radius = 38 + (32 * Math.min(FOUR_STROKE_DEGREES, Math.max(0, angle))) / FOUR_STROKE_DEGREES + lane;
  const radians = (angle * Math.PI) / 180;
  return [radius * Math.sin(radians), -radius * Math.cos(radians)];
}

function spiral(from: number, to: number, lane = 0): string {
  const pieces = Math.max(1, Math.ceil((to - from) / 5));
  const points = Array.from({ length: pieces + 1 }, (_, i) => pointAt(from + ((to - from) * i) / pieces, lane));
  return `M${points.map((point) => point.map((value) => value.toFixed(1))).join('L')}`;
}

/** A lobe's span, in the cycle that has its opening nearest to the usual dead centre. */
function drawnSpan(valve: ValveSpec, side: ValveSide): Span {
  const { opens, closes } = lobeSpan(valve);
  const { deadCentre } = VALVE_EVENTS.find((event) => event.side === side && event.field === 'opens')!;
  const start = deadCentre + nearestTurn(opens - deadCentre, FOUR_STROKE_DEGREES);
  return { opens: start, closes: start + closes - opens };
}

/** Clockwise from the top of the dial. */
export function pointedAngle({ currentTarget, clientX, clientY }: PointerEvent<SVGGElement>): number {
  const { left, top, width, height } = currentTarget.ownerSVGElement!.getBoundingClientRect();
  return (Math.atan2(clientX - left - width / 2, top + height / 2 - clientY) * 180) / Math.PI;
}

interface Props {
  engine: FourStrokeSpec;
  describedBy: string;
  /** Takes the event's new cam-card figure. */
  onMove(event: ValveEvent, degrees: number): void;
}

function Handle({
  engine,
  describedBy,
  onMove,
  event,
  colour,
}: Props & { event: ValveEvent; colour: string }): ReactElement {
  const angle = drawnSpan(engine[event.side], event.side)[event.field];
  const degrees = eventDegrees(engine, event);
  const [x, y] = pointAt(angle, LANES[event.side]);

  function drag(move: PointerEvent<SVGGElement>): void {
    if (!move.currentTarget.hasPointerCapture(move.pointerId)) return;
    onMove(event, Math.round(degrees + directionOf(event) * nearestTurn(pointedAngle(move) - angle, 360)));
  }

  function step(press: KeyboardEvent): void {
    if (!(press.key in KEY_STEPS)) return;
    press.preventDefault();
    onMove(event, degrees + KEY_STEPS[press.key]);
  }

  return (
    <g
      role="slider"
      tabIndex={0}
      className={classes.handle}
      transform={`translate(${x} ${y})`}
      aria-label={event.label}
      aria-describedby={describedBy}
      aria-valuemin={-CARD_LIMIT}
      aria-valuemax={CARD_LIMIT}
      aria-valuenow={degrees}
      aria-valuetext={`${event.name} ${describeCardDegrees(event, degrees)}`}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
      {...GESTURE_HANDLERS}
    >
      <circle r={12} fill="transparent" />
      <circle r={5.5} fill="var(--mantine-color-body)" stroke={colour} strokeWidth={3} />
    </g>
  );
}

export function DialFigure({
  x,
  y = -1,
  name,
  colour,
  degrees,
}: {
  x: number;
  y?: number;
  name: string;
  colour: string;
  degrees: number;
}): ReactElement {
  return (
    <text x={x} y={y}>
      <tspan className={classes.dialFigure} fill={colour}>
        {Math.round(degrees)}°
      </tspan>
      <tspan x={x} dy={12}>
        {name}
      </tspan>
    </text>
  );
}

export function TimingDial({ idle, ...props }: Props & { idle: [ValveSide, ValveSpec][] }): ReactElement {
  const { engine } = props;
  const colours = SIDE_COLOURS[useComputedColorScheme('light', { getInitialValueInEffect: false })];
  const [intake, exhaust] = [drawnSpan(engine.intake, 'intake'), drawnSpan(engine.exhaust, 'exhaust')];
  return (
    <svg className={classes.dial} viewBox="-120 -82 240 164" role="group" aria-label="Timing diagram">
      <g fill="none" stroke="var(--lab-track)">
        <path d="M0 -71V-20M0 20V71" strokeDasharray="2 3" />
        <path d={spiral(0, FOUR_STROKE_DEGREES)} />
      </g>
      <g fill="none" strokeWidth={6}>
        <path d={spiral(exhaust.opens, exhaust.closes, LANES.exhaust)} stroke={colours.exhaust} />
        <path d={spiral(intake.opens, intake.closes, LANES.intake)} stroke={colours.intake} />
      </g>
      <g fill="none" strokeWidth={2} strokeDasharray="2 2">
        {idle.map(([side, valve]) => {
          const { opens, closes } = drawnSpan(valve, side);
          return <path key={side} d={spiral(opens, closes, IDLE_LANE * LANES[side])} stroke={colours[side]} />;
        })}
      </g>
      <g className={classes.dialText} textAnchor="middle">
        <text y={-73}>TDC</text>
        <text y={81}>BDC</text>
        <DialFigure x={-96} name="intake" colour={colours.intake} degrees={intake.closes - intake.opens} />
        <DialFigure x={0} name="overlap" colour="currentColor" degrees={overlapOf(intake, exhaust)} />
        <DialFigure x={94} name="exhaust" colour={colours.exhaust} degrees={exhaust.closes - exhaust.opens} />
      </g>
      {VALVE_EVENTS.filter(({ side }) => !('lift' in engine[side])).map((event) => (
        <Handle key={event.name} {...props} event={event} colour={colours[event.side]} />
      ))}
    </svg>
  );
}
