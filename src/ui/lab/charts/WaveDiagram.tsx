import { useElementSize } from '@mantine/hooks';
import { useMemo, type ReactNode } from 'react';
import type { PathSide } from '../../../model/path';
import { sidePressures } from '../../../model/sidePressures';
import { displayUnit, formatNumber, toDisplay } from '../../../model/units';
import { useLive } from '../../../state/live';
import { pickWave } from '../tracing/tracedWave';
import { ExportMenu } from '../../charts/ExportMenu';
import type { Figure } from '../../charts/figure';
import type { LegendEntry } from '../../charts/Legend';
import { divergingStops, SIDE_COLOURS, type ColourScheme } from '../../charts/palette';
import { Plot } from '../../charts/Plot';
import { Term } from '../../controls/Term';
import { SurfaceButton } from '../surface/SurfaceButton';
import { useTracedWave, type TracedWave } from '../tracing/useTracedWave';
import { WavePath } from '../tracing/WavePath';
import { WaveStory } from '../tracing/WaveStory';
import { useChartMarks } from '../walk/useChartMarks';
import { CycleCursor } from './CycleCursor';
import classes from './labCharts.module.css';
import { NoCycle } from './NoCycle';
import { SIDE_NAMES } from './pipeFigure';
import { useHeldWidth } from './useHeldWidth';
import { useRecordedCycle, type RecordedCycle } from './useRecordedCycle';
import { waveColumns, waveFigure } from './waveFigure';

/** The pressure at which each side's colours saturate. */
function sideScales(
  { record: { model }, path, units, scheme }: RecordedCycle,
  amplitudes: Record<string, number>,
): LegendEntry[] {
  const sides = new Map(path.pipes.map(({ side, id }) => [side, toDisplay(amplitudes[id], 'pressure', units)]));
  const centres = sidePressures(model);
  const centre = (side: PathSide): string =>
    centres[side] === model.ambient.pressure
      ? ''
      : `${formatNumber(centres[side] - model.ambient.pressure, 'pressure', units)} `;
  return [...sides].map(([side, amplitude]) => ({
    label: `${SIDE_NAMES[side]} ${centre(side)}±${Number(amplitude.toPrecision(3))} ${displayUnit('pressure', units).symbol}`,
    colours: [SIDE_COLOURS[scheme][side]],
  }));
}

function exportedKey(scheme: ColourScheme, scales: LegendEntry[]): LegendEntry[] {
  const stops = divergingStops(scheme);
  return [{ label: 'Suction', colours: [stops[1]] }, { label: 'Pressure', colours: [stops.at(-2)!] }, ...scales];
}

function ColourKey({ scheme, scales }: { scheme: ColourScheme; scales: LegendEntry[] }): ReactNode {
  return (
    <div className={classes.colourKey} role="group" aria-label="Colour key">
      <span className={classes.keyBar}>
        suction
        <span
          className={classes.gradient}
          style={{ background: `linear-gradient(to right, ${divergingStops(scheme)})` }}
        />
        pressure
      </span>
      <span className={classes.keyScales}>
        {scales.map(({ label, colours: [color] }) => (
          <span key={label} style={{ color }}>
            {label}
          </span>
        ))}
      </span>
    </div>
  );
}

interface DiagramProps {
  cycle: RecordedCycle;
  figure: Figure;
  width: number;
  traced?: TracedWave;
}

function Diagram({ cycle, figure: whole, width, traced }: DiagramProps): ReactNode {
  const figure = useChartMarks(useHeldWidth(whole, cycle, width), cycle, 'diagram');
  const over = cycle.record.span.degrees === undefined ? 'time' : 'crank angle';
  return (
    <CycleCursor margin={figure.layout.margin} direction="up" onPick={pickWave}>
      <Plot label={`Pressure over distance and ${over}`} figure={figure} still />
      <WavePath margin={figure.layout.margin} traced={traced} />
    </CycleCursor>
  );
}

/** Pressure over distance and crank angle, where each wave is a slanting stripe. */
export function WaveDiagram(): ReactNode {
  const cycle = useRecordedCycle();
  const traced = useTracedWave(cycle);
  const { ref: body, width } = useElementSize<HTMLDivElement>();
  const amplitudes = useLive((live) => live.amplitudes);
  const figure = useMemo(
    () => (cycle?.path.pipes.length ? waveFigure(cycle, amplitudes) : undefined),
    [cycle, amplitudes],
  );
  if (cycle && !figure) return <p className={classes.message}>A wave diagram needs a pipe.</p>;
  const scales = cycle ? sideScales(cycle, amplitudes) : [];
  return (
    <section className={classes.waveDiagram} aria-label="Wave diagram">
      <div className={classes.header}>
        <h2 className={classes.title}>
          <Term name="waveDiagram" />
        </h2>
        {cycle && <ColourKey scheme={cycle.scheme} scales={scales} />}
      </div>
      <div ref={body} className={classes.body}>
        {cycle && figure ? <Diagram cycle={cycle} figure={figure} width={width} traced={traced} /> : <NoCycle />}
      </div>
      <WaveStory traced={traced}>
        {cycle && (
          <>
            <SurfaceButton />
            <ExportMenu
              subject="wave diagram"
              figure={figure}
              legend={exportedKey(cycle.scheme, scales)}
              columns={() => waveColumns(cycle)}
            />
          </>
        )}
      </WaveStory>
    </section>
  );
}
