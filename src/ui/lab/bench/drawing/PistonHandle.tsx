import { useEffect, useRef, type ReactElement } from 'react';
import { formatQuantity } from '../../../../model/units';
import { handTarget, letGo, movePiston } from '../hand';
import { subscribeToFrames, useLive } from '../../../../state/live';
import { useSettings } from '../../../../state/persistence/settings';
import classes from '../bench.module.css';
import { Handle } from '../tools/Handle';
import { PISTON_REACH } from './magnification';
import { pipeNow, type Look } from './paintGas';
import { pixelOf, radiusAt, type DrawnPipe } from './shape';

interface Props {
  look: Look;
  pipe: DrawnPipe;
  /** 0 for the pipe's `from` end, 1 for its `to` end. */
  end: number;
}

const KEY_PIXELS = 12;

/** The grip on a piston. It follows the frames directly, not through React. */
export function PistonHandle({ look: { shape, magnification }, pipe, end }: Props): ReactElement {
  const units = useSettings((settings) => settings.units);
  const element = useRef<HTMLDivElement>(null);
  /** Metres into the pipe. */
  const travel = useRef(0);
  const { id } = pipe.nodes[end];
  /** Pixels to the right for each true metre into the pipe. */
  const gain = pipe.scale * (1 - 2 * end) * magnification;
  const [outmost, inmost] = [
    -pipe.barrels[end] / magnification,
    (PISTON_REACH.most * pipe.spec.length) / magnification,
  ];

  useEffect(
    () =>
      subscribeToFrames((frame) => {
        const now = pipeNow(frame, pipe, magnification);
        if (!now || !element.current) return;
        const { origin, length } = now.motion;
        travel.current = end === 0 ? origin : pipe.spec.length - origin - length;
        element.current.style.translate = `${pixelOf(pipe, now.faces[end])}px`;
        // A screen reader would speak every change while the run plays.
        const spoken = handTarget(id) ?? (useLive.getState().playing ? undefined : travel.current);
        if (spoken === undefined) return;
        const amount = formatQuantity(Math.abs(spoken), 'length', units, 3);
        element.current.ariaValueNow = String(Math.round((100 * spoken * Math.sign(gain)) / inmost));
        element.current.ariaValueText = `${amount} ${spoken < 0 ? 'out' : 'in'}`;
      }),
    [pipe, end, id, magnification, gain, inmost, units],
  );
  useEffect(() => letGo, []);

  function grab(): (pixels: number) => void {
    const from = handTarget(id) ?? travel.current;
    const [low, high] = [Math.min(outmost, from), Math.max(inmost, from)];
    return (pixels) => movePiston(id, Math.max(low, Math.min(high, from + pixels / gain)));
  }

  const radius = Math.max(22, radiusAt(shape, pipe, 0));
  return (
    <Handle
      ref={element}
      className={classes.piston}
      style={{ top: pipe.axis - radius, height: 2 * radius }}
      data-side={gain > 0 ? 'left' : 'right'}
      aria-label={`${gain > 0 ? 'Left' : 'Right'} piston`}
      aria-valuemin={-100}
      aria-valuemax={100}
      aria-valuenow={0}
      title="Drag the piston, or push it with the arrow keys"
      onGrab={grab}
      onStep={(steps) => grab()(steps * KEY_PIXELS)}
      onRelease={letGo}
    />
  );
}
