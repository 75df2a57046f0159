import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import type { FlowPath } from '../../../model/path';
import { subscribeToFrames } from '../../../state/live';
import { usePresentation } from '../../../state/page/presentation';
import { useSettings } from '../../../state/persistence/settings';
import type { Frame } from '../../../live/frame';
import classes from './drawing.module.css';
import type { Layout } from './layout/layout';
import { motionPainter, type Colouring } from './paint/motion';
import type { Particles } from './paint/particles';
import type { Context } from './paint/pen';
import { paintStill } from './paint/still';

interface Props {
  layout: Layout;
  path: FlowPath;
  colouring: Colouring;
  fired: boolean;
}

/** Follows the browser's zoom, presentation mode, and a window moved to another screen. */
export function usePixelRatio(): number {
  const [ratio, setRatio] = useState(window.devicePixelRatio);
  useEffect(() => {
    const query = window.matchMedia(`(resolution: ${ratio}dppx)`);
    const update = (): void => setRatio(window.devicePixelRatio);
    query.addEventListener('change', update);
    return () => query.removeEventListener('change', update);
  }, [ratio]);
  return ratio * usePresentation((presentation) => presentation.scale);
}

/** A blank context that takes CSS pixels. */
export function cleared(canvas: HTMLCanvasElement, ratio: number): Context {
  const context = canvas.getContext('2d')!;
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, canvas.width / ratio, canvas.height / ratio);
  return context;
}

/** Two layers: the gas and the moving parts, painted for each frame, beneath the metal, painted for each layout. */
export function Canvases({ layout, path, colouring, fired }: Props): ReactElement {
  const moving = useRef<HTMLCanvasElement>(null);
  const still = useRef<HTMLCanvasElement>(null);
  const paintFrame = useRef<(frame: Frame) => void>(undefined);
  const latest = useRef<Frame>(undefined);
  const [particles] = useState(() => new Map<string, Particles>());
  const units = useSettings((settings) => settings.units);
  const ratio = usePixelRatio();
  const { scheme } = colouring;

  useLayoutEffect(() => {
    const { fontFamily } = getComputedStyle(still.current!);
    paintStill(cleared(still.current!, ratio), layout, { path, scheme, units, fontFamily, fired });
  }, [layout, path, scheme, units, fired, ratio]);

  useLayoutEffect(() => {
    const canvas = moving.current!;
    const paint = motionPainter(layout, colouring, particles);
    paintFrame.current = (frame): void => paint(cleared(canvas, ratio), frame);
    if (latest.current) paintFrame.current(latest.current);
  }, [layout, colouring, particles, ratio]);

  useEffect(
    () =>
      subscribeToFrames((frame) => {
        latest.current = frame;
        paintFrame.current?.(frame);
      }),
    [],
  );

  const [width, height] = [Math.round(layout.width * ratio), Math.round(layout.height * ratio)];
  const layer = { className: classes.layer, width, height, style: { width: width / ratio, height: height / ratio } };
  return (
    <>
      <canvas ref={moving} {...layer} aria-hidden />
      <canvas ref={still} {...layer} aria-hidden />
    </>
  );
}
