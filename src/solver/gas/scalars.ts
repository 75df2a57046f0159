/**
 * The passive scalars: parts of the gas whose mass fractions y travel with the flow [Toro 2009],
 *
 *   ∂(ρyA)/∂t + ∂(ρuyA)/∂x = 0
 *
 * Air makes up the rest. Pipes, ends and chambers loop over those that a model carries, and know none by name.
 */
import { fuelled, FUELS } from '../../model/fuels';
import { curveAt } from '../../model/table';
import type { Model } from '../../model/types';
import { BURNT_GAS, type Substance, substanceOf } from './nasa';
import { productsOf, vapourOf } from './products';

interface PassiveScalar {
  /** In lower case, as a channel's is. */
  label: string;
  /** What the scalar is made of in this model, or nothing if the model has none of it. */
  substanceIn(model: Model): Substance | undefined;
}

/** Of fuel that has no mass. */
const OCTANE_PRODUCTS = substanceOf('burnt gas', BURNT_GAS);

function burntGasIn({ engine }: Model): Substance | undefined {
  const burn = fuelled(engine?.combustion);
  if (!engine || !burn) return engine?.combustion && OCTANE_PRODUCTS;
  // Tables are kept, so nearly equal mixtures share one. A free crank keeps that of its starting speed.
  return productsOf(FUELS[burn.fuel], Number(curveAt(burn.lambda, engine.rpm).toPrecision(3)));
}

function vapourIn({ engine }: Model): Substance | undefined {
  const burn = fuelled(engine?.combustion);
  return burn && vapourOf(FUELS[burn.fuel]);
}

export const SCALARS = {
  burnt: { label: 'burnt gas', substanceIn: burntGasIn },
  vapour: { label: 'fuel vapour', substanceIn: vapourIn },
} satisfies Record<string, PassiveScalar>;

export type ScalarName = keyof typeof SCALARS;
export const SCALAR_NAMES = Object.keys(SCALARS) as ScalarName[];

/** One number for each scalar that a gas carries, in its order. */
export type Fractions = Float64Array;
/** The same by name, so that a model with other scalars can take them over. */
export type ByScalar<T = number> = Partial<Record<ScalarName, T>>;

/** `index` is from `Gas.indexOf`: a scalar that is not carried reads as none. */
export function shareAt(fractions: Fractions, index: number): number {
  return index < 0 ? 0 : fractions[index];
}

export function airShare(fractions: Fractions): number {
  let share = 1;
  for (let k = 0; k < fractions.length; k++) share -= fractions[k];
  return share;
}
