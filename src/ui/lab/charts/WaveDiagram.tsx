import { useMemo, type ReactNode } from 'react';
import { displayUnit, toDisplay } from '../../../model/units';
import { useLive } from '../../../state/live';
import { pickWave } from '../tracing/tracedWave';
import { ExportMenu } from '../../charts/ExportMenu';
import type { Figure } from '../../charts/figure';
import type { LegendEntry } from '../../charts/Legend';
import { divergingStops, SIDE_COLOURS, type ColourScheme } from '../../charts/palette';
import { Plot } from '../../charts/Plot';
import { SurfaceButton } from '../surface/SurfaceButton';
import { useTracedWave, type TracedWave } from '../tracing/useTracedWave';
import { WavePath } from '../tracing/WavePath';
import { WaveStory } from '../tracing/WaveStory';
import { CycleCursor } from './CycleCursor';
import classes from './labCharts.module.css';
import { NoCycle } from './NoCycle';
import { SIDE_NAMES } from './pipeFigure';
import { useRecordedCycle, type RecordedCycle } from './useRecordedCycle';
import { waveColumns, waveFigure } from './waveFigure';

/** The pressure at which each side's colours saturate. */
function sideScales({ path, units, scheme }: RecordedCycle, amplitudes: Record<string, number>): LegendEntry[] {
  const sides = new Map(path.pipes.map(({ side, id }) => [side, toDisplay(amplitudes[id], 'pressure', units)]));
  return [...sides].map(([side, amplitude]) => ({
    label: `${SIDE_NAMES[side]} ±${Number(amplitude.toPrecision(3))} ${displayUnit('pressure', units).symbol}`,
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

function Diagram({ cycle, figure, traced }: { cycle: RecordedCycle; figure: Figure; traced?: TracedWave }): ReactNode {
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
  const amplitudes = useLive((live) => live.amplitudes);
  const figure = useMemo(
    () => (cycle?.path.pipes.length ? waveFigure(cycle, amplitudes) : undefined),
    [cycle, amplitudes],
  );
  if (cycle && !figure) return <p className={classes.message}>A wave diagram needs a pipe.</p>;
  const scales = cycle ? sideScales(cycle, amplitudes) : [];
  return (
    <section className={classes.chart} aria-label="Wave diagram">
      <div className={classes.header}>
        <h2 className={classes.title}>Wave diagram</h2>
        {cycle && <ColourKey scheme={cycle.scheme} scales={scales} />}
      </div>
      <div className={classes.body}>
        {cycle && figure ? <Diagram cycle={cycle} figure={figure} traced={traced} /> : <NoCycle />}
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
