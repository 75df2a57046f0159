import type { Data, LayoutAxis } from 'plotly.js';
import { useEffect, useMemo, useRef, type MouseEvent, type ReactNode } from 'react';
import { rangeOf, type Range } from '../../../analysis/scale';
import { toDisplay, type UnitSystem } from '../../../model/units';
import { useLabView } from '../labView';
import { scrubTo, subscribeToFrames } from '../../../state/live';
import { axisTitle, LINE_WIDTH, type Figure } from '../../charts/figure';
import { ExportMenu } from '../../charts/ExportMenu';
import { Legend, type LegendEntry } from '../../charts/Legend';
import { FRESH_COLOUR, INK, SIDE_COLOURS } from '../../charts/palette';
import { Plot } from '../../charts/Plot';
import { displayed, titled } from '../../charts/units';
import { useHeldFigure } from '../scales/heldScales';
import { OffScale } from '../scales/Refit';
import { ChartOption } from './ChartOption';
import { insetOf } from './CycleCursor';
import { cycleColumns } from './cycleColumns';
import classes from './labCharts.module.css';
import { shownCylinder } from './traceFigures';
import type { RecordedCycle } from './useRecordedCycle';

const MARGIN = { l: 56, r: 16, t: 6, b: 44 };
/** Cylinder pressures read best in the unit of mean effective pressure. */
const PRESSURE = 'meanEffectivePressure';

interface Loop {
  figure: Figure;
  legend: LegendEntry[];
}

function loopAxis(title: string, values: number[], logarithmic: boolean): Partial<LayoutAxis> & { range: Range } {
  const [low, high] = rangeOf([values]);
  if (!logarithmic) return { title: axisTitle(title), type: 'linear', range: [0, 1.05 * high] };
  const range: Range = [Math.log10(low) - 0.08, Math.log10(high) + 0.08];
  const tickvals = [-2, -1, 0, 1, 2, 3, 4, 5].flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  return { title: axisTitle(title), type: 'log', range, tickvals, ticktext: tickvals.map(String) };
}

function pressureVolumeLoop(cycle: RecordedCycle, logarithmic: boolean): Loop {
  const { units, scheme } = cycle;
  const cylinder = shownCylinder(cycle);
  const x = displayed(cylinder.volume, 'volume', units);
  const y = displayed(cylinder.pressure, PRESSURE, units);
  const parts = [
    { label: 'Shut', colour: INK[scheme].text, lift: undefined },
    { label: 'Exhaust open', colour: SIDE_COLOURS[scheme].exhaust, lift: cylinder.exhaustLift },
    cylinder.transferLift
      ? { label: 'Transfer open', colour: FRESH_COLOUR[scheme], lift: cylinder.transferLift }
      : { label: 'Intake open', colour: SIDE_COLOURS[scheme].intake, lift: cylinder.intakeLift },
  ];
  const data = parts.map(({ colour, lift }): Data => ({
    type: 'scatter',
    mode: 'lines',
    x,
    y: lift ? y.map((pressure, index) => (lift[index] > 0 ? pressure : null)) : y,
    line: { color: colour, width: lift ? LINE_WIDTH + 1 : LINE_WIDTH },
  }));
  const xaxis = loopAxis(titled('Cylinder volume', 'volume', units), x, logarithmic);
  const yaxis = loopAxis(titled('Abs. pressure', PRESSURE, units), y, logarithmic);
  return {
    figure: { data, layout: { margin: MARGIN, xaxis, yaxis } },
    legend: parts.slice(1).map(({ label, colour }) => ({ label, colours: [colour] })),
  };
}

/** Where a state in SI units lies, as fractions of the plotting area from its lower left corner. */
function placeOn({ layout }: Figure, units: UnitSystem, volume: number, pressure: number): [number, number] {
  const share = (value: number, axis?: Partial<LayoutAxis>): number => {
    const [low, high] = axis?.range as Range;
    return ((axis?.type === 'log' ? Math.log10(value) : value) - low) / (high - low);
  };
  return [
    share(toDisplay(volume, 'volume', units), layout.xaxis),
    share(toDisplay(pressure, PRESSURE, units), layout.yaxis),
  ];
}

/** The p-V loop, on which the cursor is a dot. Pointing at a place on the loop scrubs to it. */
export function LoopChart({ cycle }: { cycle: RecordedCycle }): ReactNode {
  const logarithmic = useLabView((view) => view.logarithmicLoop);
  const { figure: fitted, legend } = useMemo(() => pressureVolumeLoop(cycle, logarithmic), [cycle, logarithmic]);
  const { figure, isOffScale } = useHeldFigure(`loop ${logarithmic}`, fitted);
  const { units } = cycle;
  const { id, volume, pressure } = shownCylinder(cycle);
  const dot = useRef<HTMLDivElement>(null);

  useEffect(
    () =>
      subscribeToFrames((frame) => {
        const now = frame.cylinders.find((cylinder) => cylinder.id === id);
        if (!now) return;
        const [x, y] = placeOn(figure, units, now.volume, now.pressure);
        dot.current?.style.setProperty('transform', `translate(${100 * x}%, ${-100 * y}%)`);
      }),
    [id, figure, units],
  );

  function scrubToNearest(event: MouseEvent): void {
    const { left, bottom, width, height } = event.currentTarget.getBoundingClientRect();
    const distances = Array.from(volume, (_, index) => {
      const [x, y] = placeOn(figure, units, volume[index], pressure[index]);
      return Math.hypot(left + x * width - event.clientX, bottom - y * height - event.clientY);
    });
    scrubTo(distances.indexOf(Math.min(...distances)) / (distances.length - 1));
  }

  return (
    <div className={classes.chart}>
      <div className={classes.keyAndExport}>
        <Legend entries={legend} />
        <ChartOption label="Log axes" setting="logarithmicLoop" />
        <ExportMenu subject="p-V loop" figure={figure} legend={legend} columns={() => cycleColumns(cycle)} />
      </div>
      <div className={classes.body}>
        <Plot label="Cylinder pressure over volume" figure={figure} still />
        <div
          className={classes.loopArea}
          style={{ inset: insetOf(MARGIN) }}
          onClick={scrubToNearest}
          onMouseMove={(event) => event.buttons === 1 && scrubToNearest(event)}
        >
          <div ref={dot} className={classes.dot} />
        </div>
        {isOffScale && <OffScale />}
      </div>
    </div>
  );
}
