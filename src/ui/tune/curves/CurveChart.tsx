import type { ReactNode } from 'react';
import type { Uncertainty } from '../../../analysis/calibrate/band';
import { useDocument } from '../../../state/document';
import type { Sweep } from '../../../state/tune/sweeps';
import type { LegendEntry } from '../../charts/Legend';
import { INK, SERIES_COLOURS, type ColourScheme } from '../../charts/palette';
import { Plot } from '../../charts/Plot';
import { openInLab } from '../openInLab';
import { PickArea, shareOf, type Spot } from '../PickArea';
import { bandKey } from './bandShape';
import { isDotted, seriesOf, type CurveFigure, type CurveSeries } from './curveFigure';

/** A click this many pixels from another design's line opens that design. */
const REACH = 8;

/** The ghost, and over it the current design, which a click anywhere else opens. */
export function ownSeries(
  curve: Sweep | undefined,
  ghost: Sweep | undefined,
  scheme: ColourScheme,
  band?: Uncertainty,
): CurveSeries[] {
  return [
    ...(ghost ? [seriesOf(ghost, 'Before', `${INK[scheme].muted}80`, 'line')] : []),
    ...(curve ? [{ ...seriesOf(curve, 'Now', SERIES_COLOURS[scheme][0], 'main'), document: undefined, band }] : []),
  ];
}

export function seriesKey(series: CurveSeries[]): LegendEntry[] {
  return series
    .toReversed()
    .flatMap(({ name, colour, look, band }) => [
      { label: name, colours: [colour], shape: isDotted(look) ? 'dashed' : 'line' },
      ...(band ? [bandKey(band, colour)] : []),
    ]);
}

interface Props {
  label: string;
  drawn: CurveFigure;
  isStale: boolean;
}

/** Curves under a line at the current speed. A click opens that point in the Lab. */
export function CurveChart({ label, drawn: { figure, speedRange, pick }, isStale }: Props): ReactNode {
  const rpm = useDocument(({ model }) => model.engine?.rpm ?? NaN);
  // A drag's curve always lags a little, and is no less worth reading.
  const isDragging = useDocument((state) => state.isInGesture);
  function open(spot: Spot, height: number): void {
    const picked = pick(spot, REACH / height);
    openInLab(picked.series?.document ?? useDocument.getState().document, { rpm: picked.rpm });
  }
  return (
    <PickArea
      margin={figure.layout.margin}
      here={{ x: shareOf(rpm, speedRange) }}
      isStale={isStale && !isDragging}
      onPick={open}
    >
      <Plot label={label} figure={figure} />
    </PickArea>
  );
}
