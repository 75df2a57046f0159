import type { UnitSystem } from '../../model/units';
import { FIGURES, steadyText, type Measure } from '../figures';

/** A mean over a failed point reads "fails". */
export function measureText(value: number, measure: Measure, units: UnitSystem, moreDecimals = 0): string {
  return Number.isFinite(value) ? steadyText(value, FIGURES[measure].dimension, units, moreDecimals) : 'fails';
}
