import type { LayoutAxis } from 'plotly.js';
import type { CycleSpan } from '../../../live/frame';
import { CYLINDER } from '../../../model/nodes/cylinder';
import type { FlowPath } from '../../../model/path';
import type { Model } from '../../../model/types';
import { toDisplay } from '../../../model/units';
import { axisTitle } from '../../charts/figure';
import { titled } from '../../charts/units';

/** The cycle's length on its axis: crank degrees, or a rig's milliseconds. */
export function cycleExtent(span: CycleSpan): number {
  return span.degrees ?? toDisplay(span.seconds, 'time', 'metric');
}

export function cycleAxis(span: CycleSpan): Partial<LayoutAxis> {
  const axis: Partial<LayoutAxis> = { range: [0, cycleExtent(span)], zeroline: false, ticks: 'outside' };
  return span.degrees === undefined
    ? { ...axis, title: axisTitle(titled('Time', 'time', 'metric')), hoverformat: '.4~r' }
    : { ...axis, title: axisTitle('Crank angle (°)'), dtick: span.degrees / 4, hoverformat: '.0f' };
}

/** Turns the own angle of the path's cylinder into the engine's, which all the Lab's axes show. */
export function engineAngle(ownAngle: number, model: Model, path: FlowPath, degrees: number): number {
  const cylinder = model.nodes.find((node) => node.id === path.cylinder);
  const phase = cylinder?.type === 'cylinder' ? (cylinder.phase ?? CYLINDER.defaults.phase) : 0;
  return (((ownAngle + phase) % degrees) + degrees) % degrees;
}

/** The stretch of `length` from `start`, in two pieces if it runs past the cycle's end. */
export function wrapped(start: number, length: number, degrees: number): [from: number, to: number][] {
  const end = start + length;
  return end <= degrees
    ? [[start, end]]
    : [
        [start, degrees],
        [0, end - degrees],
      ];
}
