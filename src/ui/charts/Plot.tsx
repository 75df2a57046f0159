import { useElementSize } from '@mantine/hooks';
import type { Config, Data, PlotlyHTMLElement } from 'plotly.js';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import { usePresentation } from '../../state/page/presentation';
import classes from './chart.module.css';
import { cancelDrawing, queueDrawing } from './drawQueue';
import { thickened, themed, type Figure } from './figure';
import { loadPlotly, type Plotly } from './loadPlotly';
import { moveLines, traceUid, type Line } from './moveLines';
import { useColourScheme } from './useColourScheme';

export interface PlotHandle {
  /** Moves the figure's lines to where `lines` now has them. It is cheap enough for every frame. */
  moveLines(): void;
}

interface Props {
  /** The chart's accessible name. */
  label: string;
  /** Drawn again whenever it is a new object. */
  figure: Figure;
  /** Without hover labels, a chart is cheaper to draw. */
  still?: boolean;
  /** For a figure whose lines move on fixed linear axes: the points of each trace. */
  lines?: () => Line[];
  /** Loads another of Plotly's bundles, for traces that the usual one lacks. */
  load?: () => Promise<Plotly>;
  ref?: Ref<PlotHandle>;
}

// No mode bar, and so no button that could send a figure to another host.
const CONFIG: Partial<Config> = { displayModeBar: false, showTips: false, doubleClick: false, typesetMath: false };
/** Plotly refuses a smaller box. */
const SMALLEST_SIDE = 10;

/** A Plotly chart that fills its box and follows the theme. A failure is thrown to the nearest error boundary. */
export function Plot({ label, figure, still = false, lines, load = loadPlotly, ref }: Props): ReactNode {
  const { ref: box, width, height } = useElementSize<HTMLDivElement>();
  const graph = useRef<HTMLDivElement & PlotlyHTMLElement>(null);
  const drawn = useRef<Figure>(undefined);
  const [plotly, setPlotly] = useState<Plotly>();
  const [failure, setFailure] = useState<unknown>();
  const [redraws, setRedraws] = useState(0);
  const scheme = useColourScheme();
  const lineWeight = usePresentation((presentation) => presentation.lineWeight);
  const currentLines = useEffectEvent(() => lines?.() ?? []);

  useEffect(() => {
    load().then(setPlotly, setFailure);
  }, [load]);

  useEffect(() => {
    const element = graph.current;
    if (!plotly || !element) return undefined;
    return () => {
      cancelDrawing(element);
      drawn.current = undefined;
      plotly.purge(element);
    };
  }, [plotly]);

  useEffect(() => {
    const element = graph.current;
    if (!plotly || !element || Math.min(width, height) < SMALLEST_SIDE) return;
    const draw = async (): Promise<void> => {
      // Plotly writes into what it is given.
      const layout = structuredClone(themed(figure.layout, scheme, getComputedStyle(element).fontFamily));
      const points = currentLines();
      const data = figure.data.map(
        (trace, index) => ({ ...thickened(trace, lineWeight), ...points[index], uid: traceUid(index) }) as Data,
      );
      await plotly.react(element, data, { ...layout, width, height }, { ...CONFIG, staticPlot: still });
      drawn.current = figure;
    };
    queueDrawing(element, () => void draw().catch(setFailure));
  }, [plotly, figure, scheme, lineWeight, still, width, height, redraws]);

  useImperativeHandle(ref, () => ({
    moveLines(): void {
      const points = lines?.() ?? [];
      // Lines of a newer figure wait for its drawing.
      if (!graph.current || drawn.current !== figure || points.length !== figure.data.length) return;
      if (moveLines(graph.current, points)) return;
      drawn.current = undefined;
      setRedraws(redraws + 1);
    },
  }));

  if (failure !== undefined) throw failure;
  return (
    <div ref={box} className={classes.plot} role="img" aria-label={label}>
      <div ref={graph} className={classes.graph} />
    </div>
  );
}
