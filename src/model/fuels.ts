/** The fuels' properties [Heywood 1988, appendix D]. */
import type { CombustionSpec, FuelName, Fuelling } from './types';

export interface Fuel {
  label: string;
  /** Atoms for each one of carbon. */
  hydrogen: number;
  oxygen: number;
  /** Of the vapour, kg/mol. */
  molarMass: number;
  /** The liquid's lower heating value, and the heat that evaporates it at 25 °C, in J/kg. */
  heatingValue: number;
  latentHeat: number;
  /** The share of its mass that is an alcohol. */
  alcohol: number;
  /** Research octane number. */
  octane: number;
}

export const FUELS: Record<FuelName, Fuel> = {
  gasoline: {
    label: 'Gasoline',
    hydrogen: 1.94,
    oxygen: 0,
    molarMass: 0.11,
    heatingValue: 43.5e6,
    latentHeat: 350e3,
    alcohol: 0,
    octane: 95,
  },
  // 85 % ethanol and 15 % gasoline by volume.
  e85: {
    label: 'E85',
    hydrogen: 2.773,
    oxygen: 0.393,
    molarMass: 0.0502,
    heatingValue: 29.3e6,
    latentHeat: 838e3,
    alcohol: 0.857,
    octane: 105,
  },
  ethanol: {
    label: 'Ethanol',
    hydrogen: 3,
    oxygen: 0.5,
    molarMass: 0.04607,
    heatingValue: 26.9e6,
    latentHeat: 920e3,
    alcohol: 1,
    octane: 107,
  },
  methanol: {
    label: 'Methanol',
    hydrogen: 4,
    oxygen: 1,
    molarMass: 0.03204,
    heatingValue: 20e6,
    latentHeat: 1170e3,
    alcohol: 1,
    octane: 106,
  },
};

export const FUEL_NAMES = Object.keys(FUELS) as FuelName[];

/** Any richer, and the carbon would not all find oxygen. */
export const RICHEST_LAMBDA = 0.45;

/** The kilograms of air that hold one mole of oxygen. */
export const AIR_PER_OXYGEN = 0.028965 / 0.209476;

/** The kilograms of fuel that hold one mole of carbon. */
export function massPerCarbon({ hydrogen, oxygen }: Fuel): number {
  return 0.012011 + 0.001008 * hydrogen + 0.015999 * oxygen;
}

/** The kilograms of air that just burn one of fuel. */
export function stoichiometricRatio(fuel: Fuel): number {
  return ((1 + fuel.hydrogen / 4 - fuel.oxygen / 2) * AIR_PER_OXYGEN) / massPerCarbon(fuel);
}

export type FuelledCombustion = Extract<CombustionSpec, { fuel: FuelName }> & { fuelling: Fuelling };

/** The burn, if its fuel has mass. Only gasoline may do without. */
export function fuelled(combustion: CombustionSpec | undefined): FuelledCombustion | undefined {
  if (!combustion || 'heat' in combustion || (combustion.fuel === 'gasoline' && !combustion.fuelling)) return undefined;
  return { ...combustion, fuelling: combustion.fuelling ?? {} };
}
