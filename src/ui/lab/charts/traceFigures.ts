import type { Data, LayoutAxis } from 'plotly.js';
import { fiveTicks, rangeOf } from '../../../analysis/scale';
import { displayUnit, type Dimension } from '../../../model/units';
import type { PipeQuantity } from '../labView';
import type { CylinderTraces } from '../../../live/report';
import { axisTitle, LINE_WIDTH, type Figure } from '../../charts/figure';
import type { LegendEntry } from '../../charts/Legend';
import { FRESH_COLOUR, INK, SERIES_COLOURS, SIDE_COLOURS } from '../../charts/palette';
import { plainText } from '../../charts/text';
import { displayed, titled } from '../../charts/units';
import { cycleAxis, cycleExtent } from './cycleAxis';
import type { RecordedCycle } from './useRecordedCycle';

export interface KeyedFigure {
  label: string;
  figure: Figure;
  legend: LegendEntry[];
}

interface Trace {
  label: string;
  colour: string;
  values: Float32Array;
}

interface TraceChart {
  label: string;
  axis: string;
  dimension: Dimension;
  traces: Trace[];
  /** The traces that set the scale, if not all. */
  inScale?: Trace[];
  liftsOf?: CylinderTraces;
}

const SIDES = ['intake', 'exhaust'] as const;

export function shownCylinder({ record, path }: RecordedCycle): CylinderTraces {
  return record.cylinders.find(({ id }) => id === path.cylinder) ?? record.cylinders[0];
}

function liftTraces(cylinder: CylinderTraces, scheme: RecordedCycle['scheme']): Trace[] {
  const { intakeLift, exhaustLift, transferLift, reedLift } = cylinder;
  const { intake, exhaust } = SIDE_COLOURS[scheme];
  const word = transferLift ? 'Opening' : 'Lift';
  return [
    { label: `${word}, ${reedLift ? 'reed' : 'intake'}`, colour: intake, values: reedLift ?? intakeLift },
    { label: `${word}, exhaust`, colour: exhaust, values: exhaustLift },
    ...transferTrace(`${word}, transfer`, transferLift, scheme),
  ];
}

/** A trace of a two-stroke's crankcase or transfer, which a four-stroke lacks. */
function transferTrace(label: string, values: Float32Array | undefined, scheme: RecordedCycle['scheme']): Trace[] {
  return values ? [{ label, colour: FRESH_COLOUR[scheme], values }] : [];
}

export function traceFigure({ record, units, scheme }: RecordedCycle, chart: TraceChart): KeyedFigure {
  const { label, axis, dimension, traces, inScale = traces, liftsOf } = chart;
  const line = ({ label: name, colour, values }: Trace, of: Dimension): Data =>
    ({
      type: 'scatter',
      mode: 'lines',
      x0: 0,
      dx: cycleExtent(record.span) / (values.length - 1),
      y: displayed(values, of, units),
      line: { color: colour, width: LINE_WIDTH },
      hovertemplate: `${plainText(name)}: %{y:.4~r} ${displayUnit(of, units).symbol}<extra></extra>`,
    }) as Data;
  const [low, high] = displayed(rangeOf(inScale.map(({ values }) => values)), dimension, units);
  const room = Math.max(0.02 * (high - low), 1e-4 * Math.abs(high), 1e-3);
  const yaxis: Partial<LayoutAxis> = {
    title: axisTitle(titled(axis, dimension, units)),
    range: [low - room, high + room],
    ticks: 'outside',
  };
  const data = traces.map((trace) => line(trace, dimension));
  const legend: LegendEntry[] = traces.map((trace) => ({ label: trace.label, colours: [trace.colour] }));
  const layout: Figure['layout'] = {
    margin: { l: 62, r: 16, t: 6, b: 44 },
    xaxis: cycleAxis(record.span),
    yaxis,
    hovermode: 'x unified',
  };
  if (liftsOf) {
    const lifts = liftTraces(liftsOf, scheme);
    const colours = lifts.map(({ colour }) => colour);
    const hasPorts = liftsOf.transferLift !== undefined;
    const [, highest] = displayed(rangeOf(lifts.map(({ values }) => values)), 'length', units);
    const tickvals = fiveTicks([0, Math.max(1e-3, 1.6 * highest)]);
    data.push(
      ...lifts.map(
        (lift) =>
          ({
            ...line(lift, 'length'),
            yaxis: 'y2',
            fill: 'tozeroy',
            fillcolor: `${lift.colour}30`,
            line: { color: lift.colour, width: 0 },
          }) as Data,
      ),
    );
    legend.push({ label: hasPorts ? 'Open' : 'Lift', colours, shape: 'area' });
    layout.margin.r = 56;
    layout.yaxis2 = {
      title: axisTitle(titled(hasPorts ? 'Opening' : 'Valve lift', 'length', units)),
      overlaying: 'y',
      side: 'right',
      range: [0, 1.04 * tickvals[4]],
      tickvals,
      ticks: 'outside',
      showgrid: false,
      zeroline: false,
    };
  }
  return { label, figure: { data, layout }, legend };
}

/** On the scale of the gas exchange: compression and firing run off the top. */
export function pressuresFigure(cycle: RecordedCycle): KeyedFigure {
  const cylinder = shownCylinder(cycle);
  const ports = SIDES.flatMap((side): Trace[] => {
    const values = cylinder[`${side}PortPressure`];
    const label = side === 'intake' ? 'Intake port' : 'Exhaust port';
    return values ? [{ label, colour: SIDE_COLOURS[cycle.scheme][side], values }] : [];
  });
  ports.push(...transferTrace('Crankcase', cylinder.crankcasePressure, cycle.scheme));
  const inside: Trace = { label: 'Cylinder', colour: INK[cycle.scheme].text, values: cylinder.pressure };
  const ambient = cycle.record.model.ambient.pressure;
  const exchange = Float32Array.of(rangeOf([cylinder.pressure])[0], 1.5 * ambient);
  return traceFigure(cycle, {
    label: 'Port and cylinder pressures, and valve lift, over crank angle',
    axis: 'Abs. pressure',
    dimension: 'pressure',
    traces: [inside, ...ports],
    inScale: [...ports, { ...inside, values: exchange }],
    liftsOf: cylinder,
  });
}

export function flowFigure(cycle: RecordedCycle): KeyedFigure {
  const cylinder = shownCylinder(cycle);
  const { intake, exhaust } = SIDE_COLOURS[cycle.scheme];
  return traceFigure(cycle, {
    label: 'Mass flow through the valves over crank angle; backflow is negative',
    axis: 'Mass flow',
    dimension: 'massFlow',
    traces: [
      { label: 'Intake, inward', colour: intake, values: cylinder.intakeFlow },
      ...transferTrace('Transfer', cylinder.transferFlow, cycle.scheme),
      { label: 'Exhaust, outward', colour: exhaust, values: cylinder.exhaustFlow },
    ],
    liftsOf: cylinder,
  });
}

export const PROBE_NAMES: Record<PipeQuantity, string> = {
  pressure: 'Pressure',
  velocity: 'Velocity',
  temperature: 'Temperature',
};

/** A rig's pressures count from ambient, since its waves may be a thousandth of that. */
export function probesFigure(cycle: RecordedCycle, quantity: PipeQuantity): KeyedFigure {
  const { probes, model, cylinders } = cycle.record;
  const colours = SERIES_COLOURS[cycle.scheme];
  const zero = quantity === 'pressure' && !model.engine ? model.ambient.pressure : 0;
  const traces = probes.flatMap(({ id, [quantity]: values }, index) =>
    values ? [{ label: id, colour: colours[index % colours.length], values: values.map((value) => value - zero) }] : [],
  );
  // A firing pressure would flatten every wave.
  const inCylinders = (model.probes ?? []).filter(
    (probe) => 'node' in probe && cylinders.some(({ id }) => id === probe.node),
  );
  const outside = traces.filter(({ label }) => !inCylinders.some(({ id }) => id === label));
  return traceFigure(cycle, {
    label: `${PROBE_NAMES[quantity]} at the probes`,
    axis: quantity === 'pressure' ? `${zero ? 'Gauge' : 'Abs.'} pressure` : PROBE_NAMES[quantity],
    dimension: quantity,
    traces,
    inScale: outside.length > 0 ? outside : traces,
  });
}
