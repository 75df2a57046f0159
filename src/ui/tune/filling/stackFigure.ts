/** The filling budget over speed. Gains are stacked up from 100 % and losses down, and the line is their sum. */
import type { Data } from 'plotly.js';
import { signedPoints, inTenths } from '../../../analysis/filling/rounded';
import { FILLING_NAMES, FILLING_TERMS } from '../../../analysis/filling/terms';
import { rangeOf, type Range } from '../../../analysis/scale';
import { isComputed, type SweepPoint } from '../../../analysis/sweep/point';
import { axisTitle, LINE_WIDTH, type Figure } from '../../charts/figure';
import { INK, type ColourScheme } from '../../charts/palette';
import { termColour } from '../../charts/termColours';

/** Per cent. The axis ends on multiples of this, which keeps it still through small changes. */
const GRAIN = 10;
const BAR_SHARE = 0.86;

/** `speeds` are all those planned, in rising order, so that bars keep their width while points are still coming. */
export function stackFigure(
  points: (SweepPoint | undefined)[],
  speeds: number[],
  scheme: ColourScheme,
): { figure: Figure; speedRange: Range } {
  const shown = points
    .filter(isComputed)
    .flatMap((point) => (point.filling ? [{ ...point, tenths: inTenths(point.filling) }] : []));
  const x = shown.map(({ rpm }) => rpm);
  const gapAt = (rpm: number): number =>
    Math.min(rpm, ...speeds.filter((other) => other !== rpm).map((other) => Math.abs(other - rpm)));
  const [tops, bottoms] = [x.map(() => 100), x.map(() => 100)];
  const bars = FILLING_NAMES.map((name): Data => {
    const y = shown.map(({ tenths }) => tenths[name] / 10);
    const base = y.map((size, k) => {
      const edge = size < 0 ? bottoms : tops;
      edge[k] += size;
      return edge[k] - size;
    });
    const trace = {
      type: 'bar',
      x,
      y,
      base,
      width: x.map((rpm) => BAR_SHARE * gapAt(rpm)),
      marker: { color: termColour(name, scheme) },
      customdata: shown.map(({ tenths }) => signedPoints(tenths[name])),
      hovertemplate: `${FILLING_TERMS[name].label}: %{customdata}<extra></extra>`,
    };
    return trace as Data;
  });
  const { text, paper } = INK[scheme];
  const efficiencies = shown.map(({ volumetricEfficiency }) => 100 * volumetricEfficiency);
  // So that the line shows on any colour.
  const halo: Data = {
    type: 'scatter',
    mode: 'lines',
    x,
    y: efficiencies,
    line: { color: paper, width: 2.4 * LINE_WIDTH },
    hoverinfo: 'skip',
  };
  const line: Data = {
    type: 'scatter',
    mode: 'lines+markers',
    x,
    y: efficiencies,
    text: shown.map(({ converged }) => (converged ? '' : ', not settled')),
    line: { color: text, width: LINE_WIDTH },
    marker: {
      color: shown.map(({ converged }) => (converged ? text : paper)),
      size: 7,
      line: { color: text, width: 1 },
    },
    hovertemplate: 'Volumetric efficiency: %{y:.1f} %%{text}<extra></extra>',
  };

  const [lowest, highest] = rangeOf([speeds]);
  const speedRange: Range = [lowest - gapAt(lowest) / 2, highest + gapAt(highest) / 2];
  const [low, high] = rangeOf([tops, bottoms, [99, 101]]);
  const layout = {
    margin: { l: 56, r: 16, t: 10, b: 44 },
    barmode: 'overlay',
    hovermode: 'x unified',
    xaxis: { title: axisTitle('Engine speed (rpm)'), range: speedRange, ticks: 'outside', tickformat: 'd' },
    yaxis: {
      title: axisTitle('Filling (%)'),
      range: [GRAIN * Math.floor(low / GRAIN), GRAIN * Math.ceil(high / GRAIN)],
      zeroline: false,
    },
    shapes: [{ type: 'line', xref: 'paper', x0: 0, x1: 1, y0: 100, y1: 100, line: { color: text, width: 1 } }],
  } satisfies Figure['layout'];
  return { figure: { data: [...bars, halo, line], layout }, speedRange };
}
