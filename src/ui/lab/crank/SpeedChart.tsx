import { useCallback, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { useDocument } from '../../../state/document';
import { logSpeed, speedLog } from './speedLog';
import { subscribeToFrames, useLive } from '../../../state/live';
import { axisTitle, LINE_WIDTH, type Figure } from '../../charts/figure';
import { Legend, type LegendEntry } from '../../charts/Legend';
import type { Line } from '../../charts/moveLines';
import { SERIES_COLOURS, type ColourScheme } from '../../charts/palette';
import { Plot, type PlotHandle } from '../../charts/Plot';
import { useColourScheme } from '../../charts/useColourScheme';
import classes from '../charts/labCharts.module.css';
import { revLimitOf, speedTicks } from './dialScale';

/** Seconds of playing that the chart holds. */
const WINDOW = 10;

function speedFigure(seconds: number, limit: number, scheme: ColourScheme): { figure: Figure; legend: LegendEntry[] } {
  const [colour, limitColour] = SERIES_COLOURS[scheme];
  const swingColour = `${colour}66`;
  const ticks = speedTicks(limit);
  const limitLine = { color: limitColour, width: 1.5, dash: 'dash' } as const;
  return {
    legend: [
      { label: 'Tachometer', colours: [colour] },
      { label: 'Swing', colours: [swingColour] },
      { label: `Limit ${limit} rpm`, colours: [limitColour], shape: 'dashed' },
    ],
    figure: {
      data: [
        { type: 'scatter', mode: 'lines', line: { color: swingColour, width: 1.5 } },
        { type: 'scatter', mode: 'lines', line: { color: colour, width: LINE_WIDTH } },
      ],
      layout: {
        margin: { l: 72, r: 16, t: 8, b: 44 },
        shapes: [{ type: 'line', x0: -seconds, x1: 0, y0: limit, y1: limit, line: limitLine }],
        xaxis: {
          title: axisTitle('Engine time before now (s)'),
          range: [-seconds, 0],
          zeroline: false,
          ticks: 'outside',
        },
        yaxis: {
          title: axisTitle('Speed (rpm)'),
          range: [0, ticks[ticks.length - 1]],
          tickformat: 'd',
          ticks: 'outside',
        },
      },
    },
  };
}

function speedLines(seconds: number): Line[] {
  const now = speedLog.at(-1)?.time ?? 0;
  const samples = speedLog.filter(({ time }) => time >= now - seconds);
  const x = samples.map(({ time }) => time - now);
  return [
    {
      x: [...x, null, ...x],
      y: [...samples.map(({ lowest }) => lowest), null, ...samples.map(({ highest }) => highest)],
    },
    { x, y: samples.map(({ rpm }) => rpm) },
  ];
}

/** A free crank's speed over time. In slow motion it shows the swing within each cycle. */
export function SpeedChart(): ReactNode {
  const scheme = useColourScheme();
  const limit = useDocument(({ model }) => revLimitOf(model));
  const seconds = useLive(({ speed }) => WINDOW * speed);
  const { figure, legend } = useMemo(() => speedFigure(seconds, limit, scheme), [seconds, limit, scheme]);
  const lines = useCallback(() => speedLines(seconds), [seconds]);
  const plot = useRef<PlotHandle>(null);
  useEffect(
    () =>
      subscribeToFrames((frame) => {
        logSpeed(frame);
        plot.current?.moveLines();
      }),
    [],
  );
  return (
    <div className={classes.chart}>
      <div className={classes.subheader}>
        <Legend entries={legend} />
      </div>
      <div className={classes.body}>
        <Plot ref={plot} label="Engine speed over time" figure={figure} lines={lines} still />
      </div>
    </div>
  );
}
