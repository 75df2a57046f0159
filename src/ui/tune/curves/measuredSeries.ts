import { powerCurve } from '../../../analysis/measured/difference';
import type { Table } from '../../../model/types';
import { WAVE_COLOURS, type ColourScheme } from '../../charts/palette';
import type { CurveSeries } from './curveFigure';

/** A dyno run's [rpm, N·m], as far as it shows among the speeds: the rest would only stretch the axes. */
export function measuredSeries(measured: Table, speeds: number[], scheme: ColourScheme): CurveSeries {
  const shown = measured.filter(
    ([rpm], row) =>
      (measured[row + 1]?.[0] ?? rpm) >= speeds[0] && (measured[row - 1]?.[0] ?? rpm) <= speeds[speeds.length - 1],
  );
  const points = powerCurve(shown).map(([rpm, power], row) => ({ rpm, power, torque: shown[row][1] }));
  return { name: 'Dyno, at the crank', colour: WAVE_COLOURS[scheme].right, look: 'dashed', points };
}
