/** What is as good as the best, in words, for the page and the command alike. */
import { formatNumber, formatQuantity, type Dimension, type UnitSystem } from '../../model/units';
import { percentText } from '../calibrate/report';
import type { AsGood, Stretch } from './asGood';

/** As in "280 to 410 mm, or 600 to 650 mm". */
export function stretchesText(stretches: Stretch[], dimension: Dimension, units: UnitSystem): string {
  const text = ([from, to]: Stretch): string =>
    (from === to ? '' : `${formatNumber(from, dimension, units)} to `) + formatQuantity(to, dimension, units);
  return stretches.map(text).join(', or ');
}

export function asGoodText({ within, isCalibrated, knobs }: AsGood, bestMean: number): string {
  const size = bestMean === 0 ? '0 %' : percentText(within / Math.abs(bestMean));
  return [
    `These come within ${size} of the best mean, and the lab is no surer than that of which is better.`,
    ...(Object.keys(knobs).length > 1 ? ['Each holds with the other knobs at their best.'] : []),
    ...(isCalibrated ? [] : ['Calibrate on a dyno run to be surer.']),
  ].join(' ');
}
