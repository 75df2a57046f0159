/** Figures that others measured or computed, rounded. */

export interface DataSet {
  name: string;
  /** Who made it, and where the lab's figures were taken from. */
  credit: string;
  terms: string;
}

export const DATA_SETS = {
  openWam: {
    name: 'OpenWAM’s motored single',
    credit: 'Computed for this project with OpenWAM 2.2, by CMT, Universitat Politècnica de València.',
    terms: 'The figures are the program’s output. The lab holds none of its code.',
  },
  tcc3: {
    name: 'TCC-III research engine',
    credit:
      'Measured at the University of Michigan by Schiffmann and others (doi 10.2516/ogst/2015028), and taken from the repository OpenFOAM/ICengines.',
    terms: 'That repository is under GPL-3.0. The lab holds rounded figures from it, and none of its files.',
  },
  cbr600rr: {
    name: 'CBR600RR on a chassis dyno',
    credit:
      'Measured by Sun Devil Motorsports on its car SDM26, and taken from the repositories NIXELFi/helios and NIXELFi/1dFVEngineSolver.',
    terms: 'MIT licence, © 2026 Sun Devil Motorsports. The lab holds rounded figures.',
  },
  williams: {
    name: 'A Nissan 2.4 and a VW 1.6 on a dyno',
    credit: 'Measured by P. Williams for his thesis of 2002, and taken from the repository pangtuwi/ESA.NET.',
    terms: 'That repository states no licence. The lab holds figures from it, and none of its files.',
  },
  ratings: {
    name: 'Ratings of the GM LS3, Ford 5.0 HO, Honda B16A2 and Honda GX200',
    credit: 'Published by their makers. They are at second hand, and several inputs are from memory.',
    terms: 'The lab holds a few published figures of each.',
  },
  tees: {
    name: 'Losses of tees',
    credit:
      'Measured by Bassett, Winterbone and Pearson (Proc. IMechE C 215(8)), and digitised in the repository thiemom/combaero.',
    terms: 'That repository is under the MIT licence. The lab holds rounded figures.',
  },
} satisfies Record<string, DataSet>;

/** Air at 300 K: its viscosity in Pa·s, and its Prandtl number. The solver works out its own. */
export const VISCOSITY = 1.846e-5;
export const PRANDTL = 0.71;
/** The same tables, at the temperature of an exhaust. */
export const HOT_AIR = { temperature: 900, viscosity: 3.981e-5 };

/** OpenWAM 2.2 (CMT, Universitat Politècnica de València) on `cases/motored-single.json`, with 1.25 mm cells. */
export const OPENWAM = {
  rpm: [2000, 3000, 4000, 5000, 6000, 7000, 8000],
  volumetricEfficiency: [0.9407, 0.9111, 0.9324, 0.789, 0.5643, 0.4683, 0.2927],
  /** Pa at 3000 rpm, every 10° from firing TDC. */
  intakePortPressure: [
    109638, 107117, 101460, 94356, 91152, 92880, 98031, 105135, 108811, 107849, 103315, 96373, 92078, 92323, 96292,
    103048, 107720, 108154, 104789, 98445, 93234, 92208, 94975, 100967, 106465, 107979, 105843, 100543, 94532, 92533,
    94081, 98860, 105081, 107474, 106502, 103995, 101531, 100180, 90150, 84432, 79468, 75974, 85767, 90759, 94658,
    98965, 102465, 104191, 106403, 108372, 109740, 110264, 110382, 110061, 109649, 107993, 104554, 99906, 94357, 89844,
    90584, 95328, 102388, 108984, 110027, 105942, 99332, 92469, 90572, 93883, 100117, 107095,
  ],
};

/** The University of Michigan's TCC-III, motored at 800 rpm (Schiffmann and others, doi 10.2516/ogst/2015028). */
export const TCC3 = {
  airFlow: 3.5e-3,
  peakPressure: 1810e3,
  grossImep: -41.9e3,
  /** The exhaust runner with its valve shut: Hz, and the least and greatest decay in s⁻¹ that fits to the trace give. */
  ringing: { frequency: 255, slowestDecay: 17, fastestDecay: 23 },
  /** kPa in the cylinder, every 10° from 120° before firing TDC. */
  cylinderPressure: [
    115, 129, 148, 176, 214, 270, 352, 476, 666, 948, 1323, 1691, 1823, 1600, 1200, 837, 579, 411, 302, 231, 183, 150,
    127, 110, 98,
  ],
};

/** Sun Devil Motorsports' SDM26 on a chassis dyno, over the speeds that the team trusts. */
export const CBR600RR = {
  rpm: [6000, 6500, 7000, 7500, 8000, 8500, 9000, 9500, 10000, 10500, 11000, 11500, 12000, 12500],
  /** kW */
  wheelPower: [29.9, 29.4, 30.8, 32.9, 37.7, 44.1, 44.5, 45.4, 44.9, 42.4, 42.5, 41.1, 42.1, 45.3],
  torquePeaks: [6000, 8500],
  /** kPa, logged at the same speeds up to 10,500 rpm. */
  plenumPressure: [94.3, 94.0, 93.6, 93.0, 92.4, 90.5, 89.6, 89.4, 88.6, 89.0],
};

export interface JunctionMeasurement {
  flow: 'dividing' | 'joining';
  leg: 'straight' | 'branch';
  /** The branch's angle to the run, and the run's area over the branch's. */
  angle: number;
  areaRatio: number;
  /** The leg's share of the common flow, and its loss of total pressure over the common leg's dynamic head. */
  shares: number[];
  losses: number[];
}

/** Bassett, Winterbone and Pearson, Proc. IMechE C 215(8), as digitised in thiemom/combaero: good to about 0.05. */
export const JUNCTIONS: JunctionMeasurement[] = [
  {
    flow: 'dividing',
    leg: 'branch',
    angle: 120,
    areaRatio: 1,
    shares: [0.2, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [0.94, 0.96, 1.01, 1.11, 1.22, 1.42, 1.62, 1.83, 2.03, 2.26],
  },
  {
    flow: 'dividing',
    leg: 'branch',
    angle: 45,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [0.89, 0.78, 0.66, 0.6, 0.49, 0.43, 0.39, 0.37, 0.35, 0.4, 0.48],
  },
  {
    flow: 'dividing',
    leg: 'branch',
    angle: 60,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [1.01, 0.9, 0.81, 0.72, 0.67, 0.61, 0.6, 0.59, 0.63, 0.68, 0.74],
  },
  {
    flow: 'dividing',
    leg: 'branch',
    angle: 90,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [0.97, 0.92, 0.89, 0.86, 0.86, 0.88, 0.94, 1.01, 1.1, 1.2, 1.31],
  },
  {
    flow: 'dividing',
    leg: 'branch',
    angle: 45,
    areaRatio: 3,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7],
    losses: [0.92, 0.65, 0.49, 0.45, 0.59, 0.92, 1.39, 2.03],
  },
  {
    flow: 'dividing',
    leg: 'straight',
    angle: 45,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [0.35, 0.27, 0.2, 0.12, 0.07, 0.01, -0.02, -0.05, -0.06, -0.03, 0.05],
  },
  {
    flow: 'dividing',
    leg: 'straight',
    angle: 45,
    areaRatio: 3,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [0.34, 0.27, 0.18, 0.1, 0.05, -0.0, -0.04, -0.04, -0.05, -0.05, -0.01],
  },
  {
    flow: 'dividing',
    leg: 'straight',
    angle: 60,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [0.35, 0.27, 0.2, 0.14, 0.01, -0.02, -0.04, -0.05, -0.03, 0.04],
  },
  {
    flow: 'dividing',
    leg: 'straight',
    angle: 90,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [0.35, 0.27, 0.21, 0.13, 0.09, 0.02, -0.01, -0.03, -0.02, -0.01, 0.04],
  },
  {
    flow: 'joining',
    leg: 'branch',
    angle: 30,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [-0.87, -0.63, -0.38, -0.17, -0.04, 0.06, 0.11, 0.17, 0.22, 0.21, 0.19],
  },
  {
    flow: 'joining',
    leg: 'branch',
    angle: 45,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [-1.0, -0.71, -0.47, -0.21, -0.02, 0.1, 0.22, 0.27, 0.31, 0.31, 0.3],
  },
  {
    flow: 'joining',
    leg: 'branch',
    angle: 60,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [-0.9, -0.62, -0.31, -0.08, 0.09, 0.24, 0.37, 0.43, 0.5, 0.56, 0.56],
  },
  {
    flow: 'joining',
    leg: 'branch',
    angle: 90,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [-0.95, -0.5, -0.22, 0.04, 0.23, 0.47, 0.6, 0.75, 0.86, 0.98, 1.03],
  },
  {
    flow: 'joining',
    leg: 'branch',
    angle: 45,
    areaRatio: 2,
    shares: [0.0, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [-0.9, -0.18, 0.1, 0.42, 0.67, 1.0, 1.4, 1.63, 2.16, 2.41],
  },
  {
    flow: 'joining',
    leg: 'branch',
    angle: 45,
    areaRatio: 3,
    shares: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6],
    losses: [-0.5, -0.01, 0.38, 0.8, 1.46, 2.06],
  },
  {
    flow: 'joining',
    leg: 'branch',
    angle: 45,
    areaRatio: 4,
    shares: [0.1, 0.2, 0.3, 0.4],
    losses: [-0.4, 0.1, 0.85, 1.65],
  },
  {
    flow: 'joining',
    leg: 'straight',
    angle: 45,
    areaRatio: 1,
    shares: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.9, 1.0],
    losses: [-0.61, -0.39, -0.18, -0.06, 0.06, 0.1, 0.18, 0.18, 0.11, 0.0],
  },
  {
    flow: 'joining',
    leg: 'straight',
    angle: 45,
    areaRatio: 2,
    shares: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
    losses: [-0.58, -0.28, -0.07, 0.06, 0.14, 0.16, 0.16],
  },
  {
    flow: 'joining',
    leg: 'straight',
    angle: 45,
    areaRatio: 3,
    shares: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1.0],
    losses: [-2.01, -1.51, -1.0, -0.64, -0.41, -0.13, 0.01, 0.07, 0.02],
  },
  {
    flow: 'joining',
    leg: 'straight',
    angle: 45,
    areaRatio: 4,
    shares: [0.5, 0.6, 0.7, 0.8, 0.9, 1.0],
    losses: [-0.71, 0.11, 0.14, 0.0, 0.03, 0.11],
  },
];
