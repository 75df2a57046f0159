import { useElementSize } from '@mantine/hooks';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Frame } from '../../../../live/frame';
import { pipeSides } from '../../../../model/path';
import { useDocument } from '../../../../state/document';
import { subscribeToFrames } from '../../../../state/live';
import { usePath } from '../../labView';
import { cleared, usePixelRatio } from '../Canvases';
import classes from '../drawing.module.css';
import { paintCastings } from '../paint/cylinder';
import { motionPainter } from '../paint/motion';
import { inksOf, label, type Context, type Pen } from '../paint/pen';
import { useColouring } from '../useColouring';
import { sceneOf, type Placed, type Scene } from './scene';

const NO_SCENE: Scene = { cylinders: [], captions: [] };

function paintPlaced(context: Context, { crank, tilt, isMirrored }: Placed, paint: () => void): void {
  context.save();
  context.translate(crank.x, crank.y);
  context.rotate(tilt);
  if (isMirrored) context.scale(-1, 1);
  paint();
  context.restore();
}

/** A mirror would turn the crank backwards, so each cylinder runs through its present turn the other way. */
function mirrored(frame: Frame): Frame {
  const cylinders = frame.cylinders.map((state) => ({ ...state, angle: state.angle + 360 - 2 * (state.angle % 360) }));
  return { ...frame, cylinders };
}

/** The cylinder that the charts follow, beside an engine that has too many to draw them large. */
export function CloseUp(): ReactElement {
  const model = useDocument((state) => state.model);
  const { cylinder: chosen } = usePath();
  const { ref: box, width, height } = useElementSize<HTMLDivElement>();
  const moving = useRef<HTMLCanvasElement>(null);
  const still = useRef<HTMLCanvasElement>(null);
  const ratio = usePixelRatio();
  const scene = useMemo(
    () => (model.engine && chosen && width > 0 ? sceneOf(model, model.engine, chosen, { width, height }) : NO_SCENE),
    [model, chosen, width, height],
  );
  const pipes = useMemo(() => {
    const sides = pipeSides(model);
    return model.pipes.map((spec) => ({ spec, side: sides[spec.id] }));
  }, [model]);
  const colouring = useColouring(model, { pipes });
  const isFired = model.engine?.combustion !== undefined;

  useEffect(() => {
    const context = cleared(still.current!, ratio);
    const pen: Pen = { context, inks: inksOf(colouring.scheme), units: 'metric', wall: 2 };
    context.lineJoin = 'round';
    for (const placed of scene.cylinders) {
      const [cylinder] = placed.layout.cylinders;
      paintPlaced(context, placed, () => paintCastings(pen, cylinder, cylinder.id === chosen, isFired));
    }
    context.font = `12px ${getComputedStyle(still.current!).fontFamily}`;
    for (const caption of scene.captions) label(pen, caption.text, caption);
  }, [scene, chosen, isFired, colouring.scheme, ratio]);

  useEffect(() => {
    const canvas = moving.current!;
    const painters = scene.cylinders.map(({ layout }) => motionPainter(layout, colouring, new Map()));
    return subscribeToFrames((frame) => {
      const context = cleared(canvas, ratio);
      scene.cylinders.forEach((placed, index) =>
        paintPlaced(context, placed, () => painters[index](context, placed.isMirrored ? mirrored(frame) : frame)),
      );
    });
  }, [scene, colouring, ratio]);

  const size = { width: Math.round(width * ratio), height: Math.round(height * ratio), style: { width, height } };
  const captions = scene.captions.map(({ text }) => text).join('; ');
  return (
    <div ref={box} className={classes.closeUp} role="img" aria-label={`Close-up. ${captions}`}>
      <canvas ref={moving} className={classes.layer} {...size} />
      <canvas ref={still} className={classes.layer} {...size} />
    </div>
  );
}
