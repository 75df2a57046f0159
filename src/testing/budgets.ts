import type { CylinderBudget } from '../analysis/filling/budget';
import { type Filling, FILLING_NAMES, type FillingTerm } from '../analysis/filling/terms';
import { Driver } from '../analysis/run/driver';
import type { Model } from '../model/types';
import { Simulation } from '../solver/simulation';

export function termThatChangedMost(from: Filling, to: Filling): FillingTerm {
  const size = (name: FillingTerm): number => Math.abs(to[name] - from[name]);
  return FILLING_NAMES.reduce((most, name) => (size(name) > size(most) ? name : most));
}

/** Each cylinder's own budget, which results do not carry. */
export function settledBudgets(model: Model): CylinderBudget[] {
  const driver = new Driver(new Simulation(model));
  driver.settle(() => false);
  return driver.meter.budgets;
}
