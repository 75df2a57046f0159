import type { Data } from 'plotly.js';
import { stretchesOf, traceDifference } from '../../../analysis/measured/difference';
import { PLACES, type PressureTrace } from '../../../model/measurements';
import type { Table } from '../../../model/types';
import { displayUnit } from '../../../model/units';
import { INK, SIDE_COLOURS, WAVE_COLOURS } from '../../charts/palette';
import { displayedLine } from '../../imports/curves';
import { cycleExtent, engineAngle } from './cycleAxis';
import { shownCylinder, traceFigure, type KeyedFigure } from './traceFigures';
import type { RecordedCycle } from './useRecordedCycle';

export interface PressureComparison {
  keyed: KeyedFigure;
  /** Pa. A valve with no pipe has no port to compare. */
  rms: number | undefined;
}

/** One computed pressure at full scale, under the measured one, which is taken to be the shown cylinder's. */
export function comparePressure(cycle: RecordedCycle, { place, rows }: PressureTrace): PressureComparison {
  const { record, path, scheme, units } = cycle;
  const cylinder = shownCylinder(cycle);
  const degrees = cycleExtent(record.span);
  const values = place === 'cylinder' ? cylinder.pressure : cylinder[`${place}PortPressure`];
  const colour = place === 'cylinder' ? INK[scheme].text : SIDE_COLOURS[scheme][place];
  const traces = values ? [{ label: 'Computed', colour, values }] : [];
  const measured: Table = rows.map(([angle, pressure]) => [engineAngle(angle, record.model, path, degrees), pressure]);
  measured.sort(([a], [b]) => a - b);

  const dots = {
    label: 'Measured',
    colour: WAVE_COLOURS[scheme].right,
    values: Float32Array.from(rows, ([, pressure]) => pressure),
  };
  const keyed = traceFigure(cycle, {
    label: `${PLACES[place]} pressure over crank angle, computed and measured`,
    axis: 'Abs. pressure',
    dimension: 'pressure',
    traces,
    inScale: [...traces, dots],
    liftsOf: cylinder,
  });
  keyed.legend.splice(traces.length, 0, { label: dots.label, colours: [dots.colour], shape: 'dashed' });
  keyed.figure.data.push({
    type: 'scatter',
    mode: 'lines',
    ...displayedLine(stretchesOf(measured), ['angle', 'pressure'], units),
    line: { color: dots.colour, width: 2, dash: 'dot' },
    hovertemplate: `Measured: %{y:.4~r} ${displayUnit('pressure', units).symbol}<extra></extra>`,
  } as Data);
  const computed: Table = Array.from(values ?? [], (value, index) => [
    (index * degrees) / (cylinder.pressure.length - 1),
    value,
  ]);
  return { keyed, rms: traceDifference(measured, computed) };
}
