/** The wave diagram of a rig whose pistons move the ends of its path. */
import type { Data } from 'plotly.js';
import { rangeOf, type Range } from '../../../../analysis/scale';
import type { FlowPath, PathPipe } from '../../../../model/path';
import type { UnitSystem } from '../../../../model/units';
import type { CycleRecord } from '../../../../live/report';
import { INK, type ColourScheme } from '../../../charts/palette';
import { displayed } from '../../../charts/units';
import { cycleExtent } from '../../charts/cycleAxis';

/** Each row's place along the path of a pipe's two ends, left first. */
function endsOnPath({ history }: CycleRecord, pipe: PathPipe): number[][] {
  const ends = history.ends?.[history.pipes.findIndex(({ id }) => id === pipe.id)] ?? [];
  const placed = ends.map((end) => end.map((x) => pipe.start + (pipe.reversed ? pipe.length - x : x)));
  return pipe.reversed ? placed.reverse() : placed;
}

/** As `waveLevels`, over all that the pistons reach, with gaps where there is no gas. Without pistons, nothing. */
export function movingLevels(
  record: CycleRecord,
  path: FlowPath,
  amplitudes: Record<string, number>,
  columns: number,
): { extent: Range; levels: Float32Array[] } | undefined {
  const { history, model } = record;
  if (!history.ends) return undefined;
  const ends = path.pipes.map((pipe) => endsOnPath(record, pipe));
  const extent = rangeOf(ends.flat());
  const width = (extent[1] - extent[0]) / columns;
  const levels = Array.from({ length: history.rows }, () => new Float32Array(columns).fill(NaN));
  path.pipes.forEach(({ id, reversed }, index) => {
    const { offset, cells } = history.pipes.find((slice) => slice.id === id)!;
    levels.forEach((level, row) => {
      const [left, right] = ends[index].map((end) => (end[row] - extent[0]) / width - 0.5);
      for (let column = Math.ceil(left); column <= right; column++) {
        const along = (column - left) / (right - left);
        const place = Math.max(0, Math.min(cells - 1, (reversed ? 1 - along : along) * cells - 0.5));
        const [near, far] = [Math.floor(place), Math.ceil(place)].map(
          (k) => history.gas.pressure[row * history.columns + offset + k],
        );
        level[column] = (near + (place % 1) * (far - near) - model.ambient.pressure) / amplitudes[id];
      }
    });
  });
  return { extent, levels };
}

export function pistonLines(record: CycleRecord, path: FlowPath, units: UnitSystem, scheme: ColourScheme): Data[] {
  const { model, history, span } = record;
  return path.nodes.flatMap((id, index) => {
    if (!model.nodes.some((node) => node.id === id && node.type === 'piston')) return [];
    const places = index === 0 ? endsOnPath(record, path.pipes[0])[0] : endsOnPath(record, path.pipes[index - 1])[1];
    const dy = cycleExtent(span) / (history.rows - 1);
    const line = { color: INK[scheme].text, width: 2.5 };
    return [{ type: 'scatter', mode: 'lines', x: displayed(places, 'length', units), y0: 0, dy, line } as Data];
  });
}
