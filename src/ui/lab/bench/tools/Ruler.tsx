import type { ReactNode } from 'react';
import { formatQuantity } from '../../../../model/units';
import { useDocument } from '../../../../state/document';
import { usePath } from '../../labView';
import { latestFrame, useLive } from '../../../../state/live';
import { usePathAxis } from '../../pathAxis';
import { moveRulerEnd, useRuler } from './rulerEnds';
import { useSettings } from '../../../../state/persistence/settings';
import classes from '../bench.module.css';
import { distanceAt, nearest, pixelAt, wavesIn } from './along';
import { Handle } from './Handle';

/** Of the path, for one press of an arrow key. */
/** A shorter ruler has its length written beside it. */
const LABEL_PIXELS = 84;
const KEY_STEP = 0.0025;
const SNAP_PIXELS = 7;
const NAMES = ['Ruler start', 'Ruler end'];

/** Two ends that drop a line through the drawing and the chart. In a pause they cling to crests and fronts. */
export function Ruler(): ReactNode {
  const path = usePath();
  const spans = usePathAxis((axis) => axis.spans);
  const ends = useRuler((ruler) => ruler.ends);
  const units = useSettings((settings) => settings.units);
  if (spans.length === 0) return <div className={classes.ruler} />;
  const pixelOf = (distance: number): number => pixelAt(path, spans, distance);
  const pixels = ends.map((fraction) => pixelOf(fraction * path.length));
  const inWords = (fraction: number): string => formatQuantity(fraction * path.length, 'length', units);

  function nearestWave(distance: number): number | undefined {
    const frame = latestFrame();
    return frame && nearest(wavesIn(frame, path, useDocument.getState().model.ambient.pressure), distance);
  }

  function dragTo(end: number, pixel: number): void {
    const distance = distanceAt(path, spans, pixel);
    const wave = useLive.getState().playing ? undefined : nearestWave(distance);
    const clings = wave !== undefined && Math.abs(pixelOf(wave) - pixel) < SNAP_PIXELS;
    moveRulerEnd(end, (clings ? wave : distance) / path.length);
  }

  function jump(end: number): void {
    const wave = nearestWave(ends[end] * path.length);
    if (wave !== undefined) moveRulerEnd(end, wave / path.length);
  }

  /** Both ends keep their distance, and stay on the path. */
  function slide(by: number): void {
    const shift = Math.max(-Math.min(...ends), Math.min(1 - Math.max(...ends), by));
    useRuler.setState({ ends: [ends[0] + shift, ends[1] + shift] });
  }

  const values = (fraction: number): object => ({
    'aria-valuemin': 0,
    'aria-valuemax': 100,
    'aria-valuenow': Math.round(1000 * fraction) / 10,
    'aria-valuetext': inWords(fraction),
  });
  return (
    <div className={classes.ruler}>
      <Handle
        className={classes.rulerBar}
        style={{ left: Math.min(...pixels), width: Math.abs(pixels[1] - pixels[0]) }}
        data-short={Math.abs(pixels[1] - pixels[0]) < LABEL_PIXELS || undefined}
        data-late={Math.min(...pixels) > 2 * LABEL_PIXELS || undefined}
        aria-label="Whole ruler"
        {...values(Math.min(...ends))}
        onGrab={() => (moved) => slide(moved / (pixelOf(path.length) - pixelOf(0)))}
        onStep={(steps) => slide(steps * KEY_STEP)}
      >
        <span>{inWords(Math.abs(ends[1] - ends[0]))}</span>
      </Handle>
      {NAMES.map((name, end) => (
        <Handle
          key={name}
          className={classes.rulerEnd}
          style={{ left: pixels[end] }}
          aria-label={name}
          title="Drag it. A double click, or Enter, puts it on the nearest crest."
          {...values(ends[end])}
          onGrab={() => (moved) => dragTo(end, pixels[end] + moved)}
          onStep={(steps) => moveRulerEnd(end, ends[end] + steps * KEY_STEP)}
          onDoubleClick={() => jump(end)}
          onKeyDown={({ key }) => key === 'Enter' && jump(end)}
        />
      ))}
    </div>
  );
}
