import type { Data, Layout } from 'plotly.js';
import { themed, type Figure } from './figure';
import type { LegendEntry } from './Legend';
import { loadPlotly } from './loadPlotly';
import { INK, type ColourScheme } from './palette';
import { plainText } from './text';

export interface ChartImage {
  title: string;
  figure: Figure;
  legend: LegendEntry[];
  scheme: ColourScheme;
}

const SIZE = { width: 1000, height: 700 };
const PNG_PIXELS_PER_POINT = 2;

/** On the page the key is text beside the chart. An image must carry its own, made of empty traces. */
function keyTrace({ label, colours, shape = 'line' }: LegendEntry): Data {
  const [color] = colours;
  const look =
    shape === 'ring' || shape === 'cross'
      ? { mode: 'markers' as const, marker: { color, size: 10, symbol: shape === 'ring' ? 'circle-open' : 'x' } }
      : {
          mode: 'lines' as const,
          line: {
            color,
            width: shape === 'area' || shape === 'block' ? 10 : 3,
            dash: shape === 'dashed' ? ('dot' as const) : undefined,
          },
        };
  return {
    type: 'scatter',
    x: [null],
    y: [null],
    name: plainText(label),
    showlegend: true,
    opacity: shape === 'area' ? 0.35 : 1,
    ...look,
  };
}

/** Draws the figure afresh, off the page, at a size fit for a report. */
export async function chartImage({ title, figure, legend, scheme }: ChartImage, format: 'png' | 'svg'): Promise<Blob> {
  const plotly = await loadPlotly();
  const { margin } = figure.layout;
  const { paper, text } = INK[scheme];
  const layout: Partial<Layout> = structuredClone({
    ...themed(figure.layout, scheme, 'Helvetica, Arial, sans-serif'),
    title: { text: plainText(title), x: 0.02, y: 0.975, font: { size: 17, color: text } },
    margin: { l: margin.l + 14, r: margin.r + 14, t: margin.t + (title ? 90 : 50), b: margin.b + 10 },
    paper_bgcolor: paper,
    showlegend: true,
    legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom' },
  });
  const data = [...figure.data.map((trace) => ({ ...trace, showlegend: false }) as Data), ...legend.map(keyTrace)];
  const url = await plotly.toImage(
    { data, layout },
    { format, ...SIZE, scale: format === 'png' ? PNG_PIXELS_PER_POINT : 1 },
  );
  const content = url.slice(url.indexOf(',') + 1);
  return format === 'svg'
    ? new Blob([decodeURIComponent(content)], { type: 'image/svg+xml' })
    : new Blob([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], { type: 'image/png' });
}
