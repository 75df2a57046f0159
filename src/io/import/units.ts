/** Which units each kind of column may have, and how its unit is found. Patterns match `searchable` text. */
import { UNITS, type Unit } from '../../model/unitTable';
import { figure, type Choice, type Guesses } from './guesses';
import type { ChoiceOption } from './options';

export interface FileUnit extends Choice {
  /** To SI. */
  scale: number;
  pattern: RegExp;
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

function asBenchVolume(massFlow: Unit): Unit {
  return { ...massFlow, scale: massFlow.scale / BENCH_DENSITY };
}

// In each list, the first match wins: "lift in mm" is not in inches.
export const LIFT_UNITS = [
  fileUnit('mm', UNITS.millimetre),
  fileUnit('cm', UNITS.centimetre),
  fileUnit('um', UNITS.micron),
  fileUnit('thou', UNITS.thou, 'thousandths of an inch'),
  fileUnit('m', UNITS.metre, 'metres'),
  fileUnit('in', UNITS.inch, 'inches'),
];

export const FLOW_UNITS = [
  fileUnit('cfm', UNITS.cubicFootPerMinute),
  fileUnit('L/s', UNITS.litrePerSecond),
  fileUnit('L/min', UNITS.litrePerMinute),
  fileUnit('m3/s', UNITS.cubicMetrePerSecond),
  fileUnit('m3/min', UNITS.cubicMetrePerMinute),
  fileUnit('m3/h', UNITS.cubicMetrePerHour),
  fileUnit('g/s', asBenchVolume(UNITS.gramPerSecond)),
  fileUnit('kg/s', asBenchVolume(UNITS.kilogramPerSecond)),
  fileUnit('kg/h', asBenchVolume(UNITS.kilogramPerHour)),
  fileUnit('lb/min', asBenchVolume(UNITS.poundPerMinute)),
];

export const SPEED_UNITS = [
  fileUnit('x1000', UNITS.thousandRpm, 'thousands of rpm'),
  fileUnit('x100', UNITS.hundredRpm, 'hundreds of rpm'),
  fileUnit('rad/s', UNITS.radianPerSecond),
  fileUnit('rpm', UNITS.rpm),
];

export const TORQUE_UNITS = [
  fileUnit('Nm', prefixed('c', UNITS.newtonMetre)),
  fileUnit('lbft', prefixed('c', UNITS.poundFoot)),
  fileUnit('kgfm', UNITS.kilogramForceMetre),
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
];

/** Across a flow bench. */
export const DROP_UNITS = [
  fileUnit('mmH2O', UNITS.millimetreOfWater),
  fileUnit('cmH2O', UNITS.centimetreOfWater),
  fileUnit('inHg', UNITS.inchOfMercury),
  ...PRESSURE_UNITS,
  fileUnit('inH2O', UNITS.inchOfWater),
];

const ALL_UNITS = [LIFT_UNITS, FLOW_UNITS, SPEED_UNITS, TORQUE_UNITS, POWER_UNITS, PRESSURE_UNITS].flat();
/** With cam degrees, which German files call °NW, and the units of columns that are passed over. */
const SPELLINGS = [...ALL_UNITS.map(({ pattern }) => pattern.source), `(?:${UNITS.degree.spellings})(?:nw)?|%|s`];
const ANY_UNIT = new RegExp(`^[([]?(?:${SPELLINGS.join('|')})\\.?[)\\]]?$`);

/** Whether the text is a unit and nothing else. */
export function isUnit(text: string): boolean {
  return text.length < 20 && ANY_UNIT.test(searchable(text));
}

export function unitIn(text: string, units: FileUnit[]): FileUnit | undefined {
  return units.find(({ pattern }) => pattern.test(text));
}

/** The unit in a column's header, or else the only one that the titles mention. */
export function statedUnit(words: string, titles: string, units: FileUnit[]): FileUnit | undefined {
  const mentioned = units.filter(({ pattern, value }) => value.length > 1 && pattern.test(titles));
  return unitIn(words, units) ?? (mentioned.length === 1 ? mentioned[0] : undefined);
}

export function pickUnit(
  guesses: Guesses,
  option: ChoiceOption,
  units: FileUnit[],
  guess: () => [FileUnit, string],
): FileUnit {
  const value = guesses.choose(option, unitChoices(units), () => {
    const [found, text] = guess();
    return [found.value, text];
  });
  return units.filter((each) => each.value === value)[0];
}

export function unitChoices(units: FileUnit[]): Choice[] {
  return units.map(({ value, label }) => ({ value, label }));
}

interface UnitEvidence {
  option: ChoiceOption;
  /** As a sentence starts: "Lift". */
  noun: string;
  units: FileUnit[];
  stated: FileUnit | undefined;
  /** A telling value of the column, what it is, and the SI range in which any unit must put it. */
  size: number;
  sizeName: string;
  possible: [number, number];
  /** The sizes, as written, that mark a unit without a doubt. */
  usual: Record<string, [number, number]>;
}

/** The stated unit if the values bear it out, else the one that their size marks, else a question. */
export function chooseUnit(guesses: Guesses, evidence: UnitEvidence): FileUnit {
  const { option, noun, units, stated, size, sizeName, possible, usual } = evidence;
  const within = (value: number, range?: [number, number]): boolean =>
    !!range && value >= range[0] && value <= range[1];
  return pickUnit(guesses, option, units, () => {
    if (stated && within(size * stated.scale, possible))
      return [stated, `${noun} is in ${stated.label}, as the file says.`];
    const clue = `${sizeName} of ${figure(size)}`;
    const says = stated ? `The file says ${stated.label}, which cannot be` : 'The file gives no unit';
    const found = units.find(({ value }) => within(size, usual[value]));
    if (found) return [found, `${noun} is in ${found.label}, to judge by ${clue}. ${says}.`];
    return guesses.ask(
      option,
      `${says}, and ${clue} does not settle it. What unit is the ${noun.toLowerCase()} in?`,
      unitChoices(units),
    );
  });
}
