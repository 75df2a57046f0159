/**
 * Heat capacities: cp/R = a1/T² + a2/T + a3 + a4·T + a5·T² + a6·T³ + a7·T⁴.
 * Coefficients: NASA's [McBride, Zehe and Gordon 2002].
 */

export const MOLAR_GAS_CONSTANT = 8.31451;
const COLDEST = 200;
const HOTTEST = 6000;

interface Species {
  molarMass: number;
  /** 200 to 1000 K. */
  cool: number[];
  /** 1000 to 6000 K. */
  hot: number[];
  /** The constants of integration, b1 for enthalpy and b2 for entropy, that go with `hot`. */
  integration: number[];
}

const SPECIES = {
  N2: {
    molarMass: 28.0134e-3,
    cool: [22103.71497, -381.846182, 6.08273836, -0.00853091441, 1.384646189e-5, -9.62579362e-9, 2.519705809e-12],
    hot: [587712.406, -2239.249073, 6.06694922, -0.00061396855, 1.491806679e-7, -1.923105485e-11, 1.061954386e-15],
    integration: [12832.10415, -15.86640027],
  },
  O2: {
    molarMass: 31.9988e-3,
    cool: [-34255.6342, 484.700097, 1.119010961, 0.00429388924, -6.83630052e-7, -2.0233727e-9, 1.039040018e-12],
    hot: [-1037939.022, 2344.830282, 1.819732036, 0.001267847582, -2.188067988e-7, 2.053719572e-11, -8.19346705e-16],
    integration: [-16890.10929, 17.38716506],
  },
  CO2: {
    molarMass: 44.0095e-3,
    cool: [49436.5054, -626.411601, 5.30172524, 0.002503813816, -2.127308728e-7, -7.68998878e-10, 2.849677801e-13],
    hot: [117696.2419, -1788.791477, 8.29152319, -9.22315678e-5, 4.86367688e-9, -1.891053312e-12, 6.33003659e-16],
    integration: [-39083.5059, -26.52669281],
  },
  H2O: {
    molarMass: 18.01528e-3,
    cool: [-39479.6083, 575.573102, 0.931782653, 0.00722271286, -7.34255737e-6, 4.95504349e-9, -1.336933246e-12],
    hot: [1034972.096, -2412.698562, 4.64611078, 0.002291998307, -6.83683048e-7, 9.42646893e-11, -4.82238053e-15],
    integration: [-13842.86509, -7.97814851],
  },
  Ar: {
    molarMass: 39.948e-3,
    cool: [0.0, 0.0, 2.5, 0.0, 0.0, 0.0, 0.0],
    hot: [20.10538475, -0.0599266107, 2.500069401, -3.99214116e-8, 1.20527214e-11, -1.819015576e-15, 1.078576636e-19],
    integration: [-744.993961, 4.37918011],
  },
  CO: {
    molarMass: 28.0101e-3,
    cool: [14890.45326, -292.2285939, 5.72452717, -0.00817623503, 1.456903469e-5, -1.087746302e-8, 3.027941827e-12],
    hot: [461919.725, -1944.704863, 5.91671418, -0.000566428283, 1.39881454e-7, -1.787680361e-11, 9.62093557e-16],
    integration: [-2466.261084, -13.87413108],
  },
  H2: {
    molarMass: 2.01588e-3,
    cool: [40783.2321, -800.918604, 8.21470201, -0.01269714457, 1.753605076e-5, -1.20286027e-8, 3.36809349e-12],
    hot: [560812.801, -837.150474, 2.975364532, 0.001252249124, -3.74071619e-7, 5.9366252e-11, -3.6069941e-15],
    integration: [5339.82441, -2.202774769],
  },
  isooctane: {
    molarMass: 114.22852e-3,
    cool: [-168875.8565, 3126.903227, -21.23502828, 0.1489151508, -0.0001151180135, 4.47321617e-8, -5.55488207e-12],
    hot: [13527650.32, -46633.7034, 77.9531318, 0.01423729984, -5.07359391e-6, 7.24823297e-10, -3.81919011e-14],
    integration: [254117.8017, -493.388719],
  },
  ethanol: {
    molarMass: 46.06844e-3,
    cool: [-234279.1392, 4479.18055, -27.44817302, 0.1088679162, -0.0001305309334, 8.4373464e-8, -2.234559017e-11],
    hot: [4694817.65, -19297.98213, 34.4758404, -0.00323616598, 5.78494772e-7, -5.56460027e-11, 2.2262264e-15],
    integration: [86016.2271, -203.4801732],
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

/** J/mol, with the enthalpy of formation, from 1000 K up. */
export function hotEnthalpy(name: keyof Moles, t: number): number {
  const { hot: a, integration } = SPECIES[name];
  const powers = t * (a[2] + t * (a[3] / 2 + t * (a[4] / 3 + t * (a[5] / 4 + (t * a[6]) / 5))));
  return MOLAR_GAS_CONSTANT * (-a[0] / t + a[1] * Math.log(t) + powers + integration[0]);
}

/** The Gibbs energy over RT at 1 bar, from 1000 K up. */
export function hotGibbs(name: keyof Moles, t: number): number {
  const { hot: a, integration } = SPECIES[name];
  const powers = t * (a[3] + t * (a[4] / 2 + t * (a[5] / 3 + (t * a[6]) / 4)));
  const entropy = -a[0] / (2 * t * t) - a[1] / t + a[2] * Math.log(t) + powers + integration[1];
  return hotEnthalpy(name, t) / (MOLAR_GAS_CONSTANT * t) - entropy;
}

/** An ideal gas. */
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
