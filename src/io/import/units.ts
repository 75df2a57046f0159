/** Which units each kind of column may have. Patterns match `searchable` text. */
import { OF_WATER, UNITS, type Unit } from '../../model/unitTable';
import type { Choice } from './guesses';

export interface FileUnit extends Choice {
  /** To SI. */
  scale: number;
  pattern: RegExp;
  /** Taken only where the file names it for the column, never from the numbers or from a passing mention. */
  isRare?: boolean;
}

/** Lower case, with no accents, and with words apart. */
export function searchable(text: string): string {
  const bare = text.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = bare.toLowerCase().replace(/[_\s]+/g, ' ');
  // Splitting names into words also splits a unit from its prefix.
  return words.replace(/\b([kmh]) (pa|w|bar)\b/g, '$1$2');
}

/** `value` is what the unit's flag takes. */
export function fileUnit(value: string, { symbol, scale, spellings }: Unit, label = symbol): FileUnit {
  const pattern = new RegExp(`(?<![a-z/])(?:${spellings ?? searchable(symbol)})(?![a-z/^]|[23](?!\\d))`);
  return { value, label, scale, pattern };
}

function rare(value: string, unit: Unit): FileUnit {
  return { ...fileUnit(value, unit), isRare: true };
}

/** A choice of unit whose size is settled afterwards. */
export function openUnit(value: string, label: string, pattern = /$^/): FileUnit {
  return { value, label, scale: NaN, pattern, isRare: true };
}

/** A dyno's letters before a unit say how the figure was taken: c for corrected, w or rw for at the (rear) wheels. */
function prefixed(letters: string, unit: Unit): Unit {
  return { ...unit, spellings: `(?:${letters})?(?:${unit.spellings})` };
}

/** As in "psig". A typed pressure has no such letter, since nothing would add the atmosphere to it. */
function absoluteOrGauge(unit: Unit): Unit {
  return { ...unit, spellings: `(?:${unit.spellings})[ag]?` };
}

/** Dry air at 101.325 kPa and 20 °C, to which a bench's flows refer. */
export const BENCH_AIR = { pressure: 101_325, temperature: 293.15, R: 287.05, gamma: 1.4 };
export const BENCH_DENSITY = BENCH_AIR.pressure / (BENCH_AIR.R * BENCH_AIR.temperature);

// In each list, the first match wins: "lift in mm" is not in inches.
export const LIFT_UNITS = [
  fileUnit('mm', UNITS.millimetre),
  fileUnit('cm', UNITS.centimetre),
  fileUnit('um', UNITS.micron),
  fileUnit('thou', UNITS.thou, 'thousandths of an inch'),
  fileUnit('m', UNITS.metre, 'metres'),
  fileUnit('in', UNITS.inch, 'inches'),
];

export const MASS_FLOW_UNITS = [
  fileUnit('g/s', UNITS.gramPerSecond),
  fileUnit('kg/s', UNITS.kilogramPerSecond),
  fileUnit('kg/h', UNITS.kilogramPerHour),
  fileUnit('lb/min', UNITS.poundPerMinute),
  rare('lb/h', UNITS.poundPerHour),
  rare('lb/s', UNITS.poundPerSecond),
  rare('kg/min', UNITS.kilogramPerMinute),
  rare('g/min', UNITS.gramPerMinute),
];

/** As volumes of the bench's air. */
export const FLOW_UNITS = [
  fileUnit('cfm', UNITS.cubicFootPerMinute),
  fileUnit('L/s', UNITS.litrePerSecond),
  fileUnit('L/min', UNITS.litrePerMinute),
  fileUnit('m3/s', UNITS.cubicMetrePerSecond),
  fileUnit('m3/min', UNITS.cubicMetrePerMinute),
  fileUnit('m3/h', UNITS.cubicMetrePerHour),
  ...MASS_FLOW_UNITS.map((unit) => ({ ...unit, scale: unit.scale / BENCH_DENSITY })),
];

export const AREA_UNITS = [
  rare('mm2', UNITS.squareMillimetre),
  rare('cm2', UNITS.squareCentimetre),
  rare('in2', UNITS.squareInch),
  rare('m2', UNITS.squareMetre),
];

export const ANGLE_UNITS = [
  fileUnit('deg', UNITS.degree, 'degrees'),
  { ...rare('rad', UNITS.radian), label: 'radians' },
];
export const TIME_UNITS = [rare('ms', UNITS.millisecond), rare('us', UNITS.microsecond), rare('s', UNITS.second)];

export const SPEED_UNITS = [
  fileUnit('x1000', UNITS.thousandRpm, 'thousands of rpm'),
  fileUnit('x100', UNITS.hundredRpm, 'hundreds of rpm'),
  fileUnit('rad/s', UNITS.radianPerSecond),
  fileUnit('rpm', UNITS.rpm),
  rare('rev/s', UNITS.revolutionPerSecond),
];

export const TORQUE_UNITS = [
  fileUnit('Nm', prefixed('c', UNITS.newtonMetre)),
  fileUnit('lbft', prefixed('c', UNITS.poundFoot)),
  fileUnit('kgfm', UNITS.kilogramForceMetre),
  rare('lbin', UNITS.poundInch),
  rare('ozin', UNITS.ounceInch),
  rare('daNm', UNITS.decanewtonMetre),
  rare('kNm', UNITS.kilonewtonMetre),
  rare('Ncm', UNITS.newtonCentimetre),
  rare('kgfcm', UNITS.kilogramForceCentimetre),
];

export const POWER_UNITS = [
  fileUnit('kW', prefixed('c|w', UNITS.kilowatt)),
  fileUnit('hp', prefixed('c|r?w', UNITS.horsepower)),
  fileUnit('PS', UNITS.metricHorsepower),
  fileUnit('W', UNITS.watt),
];

export const PRESSURE_UNITS = [
  fileUnit('kPa', absoluteOrGauge(UNITS.kilopascal)),
  fileUnit('MPa', absoluteOrGauge(UNITS.megapascal)),
  fileUnit('mbar', absoluteOrGauge(UNITS.hectopascal), 'mbar'),
  fileUnit('bar', absoluteOrGauge(UNITS.bar)),
  fileUnit('psi', absoluteOrGauge(UNITS.psi)),
  fileUnit('Pa', UNITS.pascal),
  rare('atm', UNITS.atmosphere),
  rare('kgf/cm2', UNITS.technicalAtmosphere),
  rare('Torr', UNITS.torr),
  rare('inHg', UNITS.inchOfMercury),
  rare('mmH2O', UNITS.millimetreOfWater),
  // Only on a bench is a bare inch a pressure.
  rare('inH2O', { ...UNITS.inchOfWater, spellings: `(?:in(?:ch(?:es)?)?\\.?|")${OF_WATER}` }),
];

/** Across a flow bench. */
export const DROP_UNITS = [
  fileUnit('cmH2O', UNITS.centimetreOfWater),
  ...PRESSURE_UNITS,
  fileUnit('inH2O', UNITS.inchOfWater),
];

const ALL_UNITS = [LIFT_UNITS, FLOW_UNITS, SPEED_UNITS, TORQUE_UNITS, POWER_UNITS, PRESSURE_UNITS, TIME_UNITS].flat();
/** With cam degrees, which German files call °NW, and the units of columns that are passed over. */
const SPELLINGS = [...ALL_UNITS.map(({ pattern }) => pattern.source), `(?:${UNITS.degree.spellings})(?:nw)?|%|rad|m?v`];
const ANY_UNIT = new RegExp(`^[([]?(?:${SPELLINGS.join('|')})\\.?[)\\]]?$`);

/** Whether the text is a unit and nothing else. */
export function isUnit(text: string): boolean {
  return text.length < 20 && ANY_UNIT.test(searchable(text));
}

export function unitIn(text: string, units: FileUnit[]): FileUnit | undefined {
  return units.find(({ pattern }) => pattern.test(text));
}
