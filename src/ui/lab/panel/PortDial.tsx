import type { PointerEvent, ReactElement } from 'react';
import { withValue } from '../../../model/edit';
import { nearestTurn } from '../../../model/editing/timing';
import { quantityAt } from '../../../model/quantities';
import type { PortName } from '../../../model/types';
import { portCentre } from '../../../solver/engine/lift';
import { useDocument } from '../../../state/document';
import { FRESH_COLOUR, SIDE_COLOURS } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';
import { GESTURE_HANDLERS } from '../../controls/gesture';
import classes from './panel.module.css';
import { DialFigure, pointedAngle } from './TimingDial';

const RINGS: { port: PortName; name: string; radius: number }[] = [
  { port: 'intake', name: 'inlet', radius: 38 },
  { port: 'transfer', name: 'transfer', radius: 51 },
  { port: 'exhaust', name: 'exhaust', radius: 64 },
];

function pointAt(angle: number, radius: number): [number, number] {
  return [radius * Math.sin((angle * Math.PI) / 180), -radius * Math.cos((angle * Math.PI) / 180)];
}

function drag(event: PointerEvent<SVGGElement>, port: PortName): void {
  if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
  const { document, edit } = useDocument.getState();
  const path = ['engine', port, 'duration'];
  const { min, max } = quantityAt(document, path)!;
  const duration = Math.round(2 * Math.abs(nearestTurn(pointedAngle(event) - portCentre(port), 360)));
  edit(withValue(document, path, Math.max(min, Math.min(max, duration))));
}

/** A two-stroke's timing diagram. The sliders below it do for the keyboard what its handles do for the pointer. */
export function PortDial(): ReactElement | null {
  const engine = useDocument((state) => state.model.engine);
  const scheme = useColourScheme();
  if (engine?.strokes !== 2) return null;
  const colours = { ...SIDE_COLOURS[scheme], transfer: FRESH_COLOUR[scheme] };
  const blowdown = (engine.exhaust.duration - engine.transfer.duration) / 2;
  const durations = RINGS.map(({ port, name }) => `${name} ${Math.round(engine[port].duration)}°`).join(', ');
  return (
    <svg
      className={classes.portDial}
      viewBox="-120 -82 240 164"
      role="img"
      aria-label={`Port timing diagram: ${durations}, blowdown ${Math.round(blowdown)}°`}
    >
      <path d="M0 -71V-20M0 20V71" stroke="var(--lab-track)" strokeDasharray="2 3" />
      {RINGS.map(({ port, radius }) => {
        const half = engine[port].duration / 2;
        const [opens, centre, closes] = [-half, 0, half].map((turn) => pointAt(portCentre(port) + turn, radius));
        const arcTo = (point: number[]): string => `A${radius} ${radius} 0 0 1 ${point}`;
        return (
          <g key={port} fill="none">
            <circle r={radius} stroke="var(--lab-track)" />
            <path d={`M${opens}${arcTo(centre)}${arcTo(closes)}`} stroke={colours[port]} strokeWidth={6} />
            {[opens, closes].map(([x, y], end) => (
              <g
                key={end}
                className={classes.handle}
                data-port={port}
                transform={`translate(${x} ${y})`}
                onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
                onPointerMove={(event) => drag(event, port)}
                {...GESTURE_HANDLERS}
              >
                <circle r={12} fill="transparent" />
                <circle r={5} fill="var(--mantine-color-body)" stroke={colours[port]} strokeWidth={3} />
              </g>
            ))}
          </g>
        );
      })}
      <g className={classes.dialText} textAnchor="middle">
        <text y={-73}>TDC</text>
        <text y={81}>BDC</text>
        <DialFigure x={-94} y={-46} name="inlet" colour={colours.intake} degrees={engine.intake.duration} />
        <DialFigure x={-94} y={46} name="transfer" colour={colours.transfer} degrees={engine.transfer.duration} />
        <DialFigure x={94} y={46} name="exhaust" colour={colours.exhaust} degrees={engine.exhaust.duration} />
        <DialFigure x={0} name="blowdown" colour="currentColor" degrees={blowdown} />
      </g>
    </svg>
  );
}
