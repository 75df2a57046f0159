import { powerCurve } from '../../../analysis/measured/difference';
import { INK, WAVE_COLOURS, type ColourScheme } from '../../charts/palette';
import type { CurveSeries } from '../curves/curveFigure';
import type { ShownRun } from './useShownRuns';

const LONGEST_NAME = 24;
/** Of measured lines, which are dotted, so that they may share a hue with a computed one. */
const FURTHER_COLOURS: Record<ColourScheme, string[]> = {
  light: ['#1f242b', '#2b8a3e', '#6f42c1', '#8a5a00', '#0b7285'],
  dark: ['#e9ecef', '#8ce99a', '#b197fc', '#ffd43b', '#66d9e8'],
};

function shortened(name: string): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

/** Dyno runs at the crank, as far as they show among the speeds: the rest would only stretch the axes. */
export function runSeries(runs: ShownRun[], speeds: number[], scheme: ColourScheme): CurveSeries[] {
  const colours = [
    WAVE_COLOURS[scheme].right,
    ...FURTHER_COLOURS[scheme],
    WAVE_COLOURS[scheme].left,
    INK[scheme].muted,
  ];
  return runs.map(({ run, crank: { torque } }, index) => {
    const shown = torque.filter(
      ([rpm], row) =>
        (torque[row + 1]?.[0] ?? rpm) >= speeds[0] && (torque[row - 1]?.[0] ?? rpm) <= speeds[speeds.length - 1],
    );
    const points = powerCurve(shown).map(([rpm, power], row) => ({ rpm, power, torque: shown[row][1] }));
    const name = runs.length === 1 ? 'Dyno, at the crank' : `Dyno: ${shortened(run.name)}`;
    return { name, colour: colours[index], look: 'measured', points };
  });
}
