/** What a dyno logs beside torque: the flows of air and fuel, the mixture, and the state of the air. */
import { rounded } from '../../model/arithmetic';
import type { Table } from '../../model/types';
import { UNITS } from '../../model/unitTable';
import { statedDetail, type Detail } from './details';
import { figure, type Guesses } from './guesses';
import { IMPORT_FIGURES, median, rising, ys } from './series';
import { columnTitle, numbersIn, preferring, varies } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { headerUnit, within } from './unitChoice';
import { fileUnit, FLOW_UNITS, BENCH_DENSITY, MASS_FLOW_UNITS, PRESSURE_UNITS } from './units';

export interface DynoChannels {
  /** [rpm, kg/s] */
  airFlow?: Table;
  /** [rpm, kg/s] */
  fuelFlow?: Table;
  /** [rpm, air over that needed] */
  lambda?: Table;
  /** Pa. */
  ambientPressure?: number;
  /** K. */
  ambientTemperature?: number;
}

/** The speed of each row that is part of the curve. */
export type RowSpeeds = [row: number, rpm: number][];

const AIR = /\bair(?! ?[/:-]? ?fuel| ?temp| ?pres| ?dens)|\bmaf\b|luft(?:masse|menge|durchsatz)|\bscfm\b/;
const FUEL = /(?<!air ?[/:-]? ?)\bfuel|\bful|kraftstoff|verbrauch|carburant/;
const NO_FLOW = /specific|spez|bs[af]c|pres|temp|ratio|trim|\bafr?\b/;
const LAMBDA = /lambda|\blam\b|λ/;
const AIR_TO_FUEL = /\bafr\d?\b|\ba ?\/ ?f\b|air ?[/:-]? ?fuel/;
/** The ratios at which a meter shows lambda 1. The first is taken unless the titles name another fuel. */
const STOICHIOMETRIC = { gasoline: 14.7, e85: 9.8, methanol: 6.4, ethanol: 9 };
const POSSIBLE_LAMBDA: [number, number] = [0.55, 1.6];

const TEMPERATURE_UNITS = (['celsius', 'fahrenheit', 'kelvin'] as const).map((name) => {
  const unit = UNITS[name];
  return { ...fileUnit(name, { ...unit, spellings: `(?:°|deg\\.?)? ?${name[0]}|${name}` }), offset: unit.offset };
});
const AMBIENT: Record<'ambientPressure' | 'ambientTemperature', Detail> = {
  ambientPressure: {
    name: /baro\w*|(?:ambient|atmo\w*|\bamb|\bair)\W{0,2}pres\w*|luftdruck|umgebungsdruck|\bp ?(?:amb|atm)\b/,
    units: PRESSURE_UNITS,
    possible: [55_000, 110_000],
    usual: {
      kPa: [55, 110],
      mbar: [550, 1100],
      bar: [0.55, 1.1],
      psi: [11, 16],
      inHg: [20, 32],
      Pa: [55_000, 110_000],
    },
  },
  // Celsius and Fahrenheit overlap, so a temperature needs its unit.
  ambientTemperature: {
    name: /(?:ambient|atmo\w*|\bamb|(?<!(?:charge|manifold) )\bair|room|cell)\W{0,2}(?:temp\w*|t\b)|(?:luft|umgebungs)temp\w*|\bt ?amb\b|^\W*temp\w*/,
    units: TEMPERATURE_UNITS,
    possible: [240, 335],
  },
};

/** The one column that is meant, if that is clear. */
function columnOf(sheet: Sheet, noun: string, suits: (words: string) => boolean, guesses: Guesses): Column | undefined {
  const named = sheet.columns.filter(({ words }) => suits(words) && !/target|command|soll/.test(words));
  const found = preferring(preferring(named, varies), ({ words }) => /total|\bsum\b|\+|\bavg|average|mean/.test(words));
  if (found.length > 1)
    guesses.notes.push(
      `The ${noun} is left out: both ${found.slice(0, 2).map(columnTitle).join(', and ')}, may hold it.`,
    );
  return found.length === 1 ? found[0] : undefined;
}

function curveOf({ values }: Column, scale: number, speeds: RowSpeeds): Table | undefined {
  const rows = rising(speeds.flatMap(([row, rpm]): Table => (values[row] > 0 ? [[rpm, values[row] * scale]] : [])));
  return rows.length > 1 ? rows.map(([rpm, value]) => [rpm, rounded(value, IMPORT_FIGURES)]) : undefined;
}

function flowOf(sheet: Sheet, noun: 'air flow' | 'fuel flow', speeds: RowSpeeds, guesses: Guesses): Table | undefined {
  const isAir = noun === 'air flow';
  const isFlow = (words: string): boolean => /flow|mass|rate|strom/.test(words) || !!headerUnit(words, FLOW_UNITS);
  const column = columnOf(
    sheet,
    noun,
    (words) => (isAir ? AIR : FUEL).test(words) && isFlow(words) && !NO_FLOW.test(words),
    guesses,
  );
  if (!column) return undefined;
  const mass = headerUnit(column.words, MASS_FLOW_UNITS);
  const volume = isAir && !mass ? headerUnit(column.words, FLOW_UNITS) : undefined;
  const scale = mass?.scale ?? (volume && volume.scale * BENCH_DENSITY);
  if (!scale) {
    guesses.notes.push(`The ${noun} is left out: ${columnTitle(column)}, gives no known unit of mass flow.`);
    return undefined;
  }
  const curve = curveOf(column, scale, speeds);
  if (curve)
    guesses.notes.push(
      `The ${noun} is ${columnTitle(column)}${volume ? ', taken as air at 101.325 kPa and 20 °C' : ''}.`,
    );
  return curve;
}

function lambdaOf(sheet: Sheet, speeds: RowSpeeds, guesses: Guesses): Table | undefined {
  const pattern = sheet.columns.some(({ words }) => LAMBDA.test(words)) ? LAMBDA : AIR_TO_FUEL;
  const column = columnOf(sheet, 'mixture', (words) => pattern.test(words), guesses);
  if (!column) return undefined;
  const fuels = Object.entries(STOICHIOMETRIC);
  const [fuel, ratio] =
    fuels.find(([name]) => new RegExp(`\\b${name}\\b`).test(`${column.words} ${sheet.titles}`)) ?? fuels[0];
  const curve = curveOf(column, pattern === LAMBDA ? 1 : 1 / ratio, speeds);
  if (!curve) return undefined;
  const usual = median(ys(curve));
  if (!within(usual, POSSIBLE_LAMBDA)) {
    guesses.notes.push(`The mixture is left out: ${columnTitle(column)}, gives a lambda of ${figure(usual)}.`);
    return undefined;
  }
  guesses.notes.push(`Lambda is ${columnTitle(column)}${pattern === LAMBDA ? '' : `, over ${ratio} for ${fuel}`}.`);
  return curve;
}

export function readChannels(sheet: Sheet, speeds: RowSpeeds, guesses: Guesses): DynoChannels {
  // A logged state counts as one that is stated, at its median. A sensor's number is no part of its name.
  const logged = sheet.columns.map((column) => `${column.words.replace(/ \d\b/g, '')}: ${median(numbersIn(column))}\n`);
  const stated = { ...sheet, details: sheet.details + logged.join('') };
  const [ambientPressure, ambientTemperature] = [AMBIENT.ambientPressure, AMBIENT.ambientTemperature].map((detail) => {
    const value = statedDetail(stated, detail);
    return value && rounded(value, IMPORT_FIGURES);
  });
  const channels: DynoChannels = {
    airFlow: flowOf(sheet, 'air flow', speeds, guesses),
    fuelFlow: flowOf(sheet, 'fuel flow', speeds, guesses),
    lambda: lambdaOf(sheet, speeds, guesses),
    ambientPressure,
    ambientTemperature,
  };
  if (ambientPressure) guesses.notes.push(`The air's pressure was ${figure(ambientPressure / 1000)} kPa.`);
  if (ambientTemperature)
    guesses.notes.push(`The air's temperature was ${figure(ambientTemperature - UNITS.celsius.offset)} °C.`);
  return Object.fromEntries(Object.entries(channels).filter(([, value]) => value !== undefined));
}
