import { IconX } from '@tabler/icons-react';
import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { withValue } from '../../../../model/edit';
import type { FlowPath } from '../../../../model/path';
import type { ProbeSpec } from '../../../../model/types';
import { formatQuantity } from '../../../../model/units';
import { subscribeToFrames } from '../../../../state/live';
import { useSettings } from '../../../../state/persistence/settings';
import { GESTURE_HANDLERS } from '../../../controls/gesture';
import { editDocument } from '../../drawing/editDocument';
import { withoutProbe } from '../../drawing/probes';
import classes from '../bench.module.css';
import { pipeAt } from '../tools/along';
import { Handle } from '../tools/Handle';
import { pipeNow } from './paintGas';
import { pixelOf, radiusAt, type Shape } from './shape';

interface Props {
  shape: Shape;
  path: FlowPath;
  probe: ProbeSpec;
  index: number;
  colour: string;
  /** Without it the probe can be neither moved nor removed. */
  onRemoved?(): void;
}

/** Of the path, for one press of an arrow key. A drag moves in tenths of it. */
const KEY_STEP = 0.01;
const FLAG_PIXELS = 26;

/** The place on the path at a fraction of its length. */
export function siteAt(path: FlowPath, fraction: number): { pipe: string; at: number } {
  const distance = Math.max(0, Math.min(1, Math.round(1000 * fraction) / 1000)) * path.length;
  const { id, start, length, reversed } = pipeAt(path, distance);
  const along = (distance - start) / length;
  return { pipe: id, at: Math.abs(Number((reversed ? 1 - along : along).toFixed(6))) };
}

/** A probe's flag, on a stem that reaches the gas. One on the path can be dragged along it. */
export function ProbeFlag({ shape, path, probe, index, colour, onRemoved }: Props): ReactNode {
  const units = useSettings((settings) => settings.units);
  const element = useRef<HTMLDivElement>(null);
  const pipe = shape.pipes.find(({ spec }) =>
    'pipe' in probe ? spec.id === probe.pipe : [spec.from, spec.to].includes(probe.node),
  );
  const at = 'pipe' in probe ? probe.at : Number(pipe?.spec.to === probe.node);

  // A probe stays with its cell, which a piston moves.
  useEffect(
    () =>
      subscribeToFrames((frame) => {
        const motion = pipe && pipeNow(frame, pipe, 1)?.motion;
        if (!motion || !element.current) return;
        element.current.style.translate = `${pipe.scale * (motion.origin + at * (motion.length - pipe.spec.length))}px`;
      }),
    [pipe, at],
  );
  if (!pipe) return null;

  const metres = at * pipe.spec.length;
  const leg = 'pipe' in probe ? path.pipes.find(({ id }) => id === probe.pipe) : undefined;
  const top = pipe.axis - radiusAt(shape, pipe, metres) - FLAG_PIXELS;
  const style = { left: pixelOf(pipe, metres), top, '--colour': colour } as CSSProperties;
  const fraction = leg && (leg.start + (leg.reversed ? leg.length - metres : metres)) / path.length;
  const moveTo = (to: number): void =>
    void editDocument((document) => withValue(document, ['probes', index], { id: probe.id, ...siteAt(path, to) }));
  const remove = (): void => void (editDocument((document) => withoutProbe(document, probe.id)) && onRemoved?.());
  return (
    <div ref={element} className={classes.probe} style={style}>
      {fraction === undefined || !onRemoved ? (
        <span className={classes.flag} role="img" aria-label={`Probe ${probe.id}`}>
          {probe.id}
        </span>
      ) : (
        <Handle
          className={classes.flag}
          aria-label={`Probe ${probe.id}`}
          aria-valuemin={0}
          aria-valuemax={100}
          aria-valuenow={Math.round(1000 * fraction) / 10}
          aria-valuetext={formatQuantity(fraction * path.length, 'length', units)}
          title={`Probe ${probe.id}, at ${formatQuantity(fraction * path.length, 'length', units)}`}
          onGrab={() => (pixels) => moveTo(fraction + pixels / Math.abs(pipe.scale * path.length))}
          onStep={(steps) => moveTo(fraction + steps * KEY_STEP)}
          onKeyDown={({ key }) => (key === 'Delete' || key === 'Backspace') && remove()}
          {...GESTURE_HANDLERS}
        >
          {probe.id}
        </Handle>
      )}
      {onRemoved && (
        <button type="button" className={classes.removeProbe} aria-label={`Remove probe ${probe.id}`} onClick={remove}>
          <IconX size={14} aria-hidden />
        </button>
      )}
    </div>
  );
}
