import type { ReactNode } from 'react';
import type { FlowPath } from '../../../model/path';
import type { Layout } from '../drawing/layout/layout';
import { useWalkStep } from './walk';
import classes from './walk.module.css';

/** Pixels under the runner's wall, which leaves its dimension line clear. */
const BELOW_RUNNER = 34;

/** Names the thing in the drawing that the walk's step is about. */
export function DrawingMark({ layout, path }: { layout: Layout; path: FlowPath }): ReactNode {
  const step = useWalkStep();
  const cylinder = layout.cylinders.find(({ id }) => id === path.cylinder);
  const runner = path.pipes.findLast(({ side }) => side === 'intake');
  const band = layout.pipes.find(({ spec }) => spec.id === runner?.id)?.band;
  if (step?.view !== 'drawing' || !cylinder || !band) return null;
  if (step.id === 'sucks') {
    const { x, y, size, shape } = cylinder;
    return (
      <span className={classes.mark} style={{ left: x + shape.box.right * size + 10, top: y + 0.7 * size }} aria-hidden>
        ↓ The piston falls
      </span>
    );
  }
  const [first, last] = [band[0], band[band.length - 1]];
  const place = { left: (first.x + last.x) / 2, top: first.y + first.half + BELOW_RUNNER, translate: '-50%' };
  return (
    <span className={classes.mark} style={place} aria-hidden>
      {step.id === 'leaves' ? '← Suction' : 'Pressure →'}
    </span>
  );
}
