/**
 * Heat capacities: cp/R = a1/T² + a2/T + a3 + a4·T + a5·T² + a6·T³ + a7·T⁴.
 * Coefficients: NASA's [McBride, Zehe and Gordon 2002].
 */

const MOLAR_GAS_CONSTANT = 8.31451;
const COLDEST = 200;
const HOTTEST = 6000;

interface Species {
  molarMass: number;
  /** 200 to 1000 K. */
  cool: number[];
  /** 1000 to 6000 K. */
  hot: number[];
}

const SPECIES = {
  N2: {
    molarMass: 28.0134e-3,
    cool: [22103.71497, -381.846182, 6.08273836, -0.00853091441, 1.384646189e-5, -9.62579362e-9, 2.519705809e-12],
    hot: [587712.406, -2239.249073, 6.06694922, -0.00061396855, 1.491806679e-7, -1.923105485e-11, 1.061954386e-15],
  },
  O2: {
    molarMass: 31.9988e-3,
    cool: [-34255.6342, 484.700097, 1.119010961, 0.00429388924, -6.83630052e-7, -2.0233727e-9, 1.039040018e-12],
    hot: [-1037939.022, 2344.830282, 1.819732036, 0.001267847582, -2.188067988e-7, 2.053719572e-11, -8.19346705e-16],
  },
  CO2: {
    molarMass: 44.0095e-3,
    cool: [49436.5054, -626.411601, 5.30172524, 0.002503813816, -2.127308728e-7, -7.68998878e-10, 2.849677801e-13],
    hot: [117696.2419, -1788.791477, 8.29152319, -9.22315678e-5, 4.86367688e-9, -1.891053312e-12, 6.33003659e-16],
  },
  H2O: {
    molarMass: 18.01528e-3,
    cool: [-39479.6083, 575.573102, 0.931782653, 0.00722271286, -7.34255737e-6, 4.95504349e-9, -1.336933246e-12],
    hot: [1034972.096, -2412.698562, 4.64611078, 0.002291998307, -6.83683048e-7, 9.42646893e-11, -4.82238053e-15],
  },
  Ar: {
    molarMass: 39.948e-3,
    cool: [0.0, 0.0, 2.5, 0.0, 0.0, 0.0, 0.0],
    hot: [20.10538475, -0.0599266107, 2.500069401, -3.99214116e-8, 1.20527214e-11, -1.819015576e-15, 1.078576636e-19],
  },
} satisfies Record<string, Species>;

/** Moles of each species, to any common scale. */
export type Moles = Partial<Record<keyof typeof SPECIES, number>>;

export const AIR = { N2: 0.78084, O2: 0.209476, Ar: 0.009365, CO2: 0.000319 } satisfies Moles;

/** What is left when air has burnt all it can of C8H18, which takes 12.5 O2 to 8 CO2 and 9 H2O. */
export const BURNT_GAS: Moles = {
  N2: AIR.N2,
  Ar: AIR.Ar,
  CO2: AIR.CO2 + (AIR.O2 * 8) / 12.5,
  H2O: (AIR.O2 * 9) / 12.5,
};

function sumOverMoles(mixture: Moles, perMole: (species: Species) => number): number {
  return Object.entries(mixture).reduce((sum, [name, moles]) => sum + moles * perMole(SPECIES[name as keyof Moles]), 0);
}

function perKilogram(mixture: Moles, perMole: (species: Species) => number): number {
  return sumOverMoles(mixture, perMole) / sumOverMoles(mixture, (species) => species.molarMass);
}

/** J/(kg·K) */
export function gasConstantOf(mixture: Moles): number {
  return perKilogram(mixture, () => MOLAR_GAS_CONSTANT);
}

/** cp in J/(kg·K), held constant outside the polynomials' range. */
export function heatCapacityOf(mixture: Moles, temperature: number): number {
  const t = Math.min(HOTTEST, Math.max(COLDEST, temperature));
  return perKilogram(mixture, (species) => {
    const coefficients = t < 1000 ? species.cool : species.hot;
    return (MOLAR_GAS_CONSTANT * coefficients.reduceRight((sum, a) => sum * t + a, 0)) / (t * t);
  });
}

/** An ideal gas of fixed make-up. */
export interface Substance {
  /** Tells it from every other, since tables are kept by name. */
  name: string;
  gasConstant: number;
  /** cp in J/(kg·K). */
  heatCapacity(temperature: number): number;
}

export function substanceOf(name: string, mixture: Moles): Substance {
  return {
    name,
    gasConstant: gasConstantOf(mixture),
    heatCapacity: (temperature) => heatCapacityOf(mixture, temperature),
  };
}
