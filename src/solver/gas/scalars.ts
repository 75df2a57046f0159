/**
 * The passive scalars: parts of the gas whose mass fractions y travel with the flow [Toro 2009],
 *
 *   ∂(ρyA)/∂t + ∂(ρuyA)/∂x = 0
 *
 * Air makes up the rest. Pipes, ends and chambers loop over those that a model carries, and know none by name.
 */
import type { Model } from '../../model/types';
import { BURNT_GAS, type Substance, substanceOf } from './nasa';

interface PassiveScalar {
  /** In lower case, as a channel's is. */
  label: string;
  /** What the scalar is made of in this model, or nothing if the model has none of it. */
  substanceIn(model: Model): Substance | undefined;
}

const PRODUCTS = substanceOf('burnt gas', BURNT_GAS);

export const SCALARS = {
  burnt: { label: 'burnt gas', substanceIn: ({ engine }): Substance | undefined => engine?.combustion && PRODUCTS },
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
