import type { UnitSystem } from '../../model/units';
import { FIGURES, steadyText, type Measure } from '../figures';

/** A mean over a failed point reads "fails". */
export function measureText(value: number, measure: Measure, units: UnitSystem, moreDecimals = 0): string {
  return Number.isFinite(value) ? steadyText(value, FIGURES[measure].dimension, units, moreDecimals) : 'fails';
}

/** As in "+1.2 N·m". Volumetric efficiency differs by points, which are not per cent of it. */
export function differenceText(difference: number, measure: Measure, units: UnitSystem): string {
  const size = measureText(Math.abs(difference), measure, units).replace(' %', ' points');
  return /[1-9]/.test(size) ? `${difference > 0 ? '+' : '−'}${size}` : size;
}
