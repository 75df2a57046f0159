import { rounded } from './arithmetic';
import { DIMENSIONS, type Dimension } from './dimensions';
import { readTypedNumber } from './numberText';
import type { Quantity } from './quantities';
import { failure, quote, success, type Result } from './result';
import { UNITS, type Unit } from './unitTable';

export type { Dimension, Unit };
export type UnitSystem = 'metric' | 'us';

export function displayUnit(dimension: Dimension, system: UnitSystem): Unit {
  return DIMENSIONS[dimension][system];
}

export function toDisplay(value: number, dimension: Dimension, system: UnitSystem): number {
  const { scale, offset } = displayUnit(dimension, system);
  return (value - offset) / scale;
}

export function fromDisplay(shown: number, dimension: Dimension, system: UnitSystem): number {
  return fromUnit(shown, displayUnit(dimension, system));
}

/** Drops the conversion's round-off, so that 350 mm is stored as 0.35 and links stay short. */
function fromUnit(shown: number, { scale, offset }: Unit): number {
  return rounded(shown * scale + offset, 12);
}

/** The figure with a few more decimals that gives this value, if there is one. */
function asTyped(value: number, unit: Unit, places: number): number | undefined {
  // Round kelvins are hundredths of a degree Celsius, which nobody typed.
  const typed = Number(((value - unit.offset) / unit.scale).toFixed(unit.offset === 0 ? places + 2 : 1));
  return fromUnit(typed, unit) === value ? typed : undefined;
}

/**
 * The number alone, in the display unit. With `decimals` it has exactly that many, which keeps a readout steady.
 * Otherwise it has the unit's usual decimals or three significant figures, whichever says more, and no trailing zeros;
 * but a value that could have been typed in this unit is shown whole.
 */
export function formatNumber(value: number, dimension: Dimension, system: UnitSystem, decimals?: number): string {
  if (!Number.isFinite(value)) return '–';
  const shown = toDisplay(value, dimension, system);
  if (decimals !== undefined) return shown.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
  const forThreeFigures = 2 - Math.floor(Math.log10(Math.abs(shown)));
  const unit = displayUnit(dimension, system);
  // Bores and valves are known by their thousandths of an inch.
  const usual = unit === UNITS.inch && Math.abs(shown) < 10 ? 3 : unit.decimals;
  const places = Math.min(9, Math.max(usual, forThreeFigures));
  return String(asTyped(value, unit, places) ?? Number(shown.toFixed(places)));
}

export function withSymbol(number: string, symbol: string): string {
  return symbol === '' || symbol === '°' ? number + symbol : `${number} ${symbol}`;
}

/** As in "350 mm". */
export function formatQuantity(value: number, dimension: Dimension, system: UnitSystem, decimals?: number): string {
  return withSymbol(formatNumber(value, dimension, system, decimals), displayUnit(dimension, system).symbol);
}

function plainSpelling(symbol: string): string {
  return (
    symbol
      .replace(/[º˚]/g, '°')
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s·.*^()-]/g, '')
      // In "6000/min", the number takes the place of the 1.
      .replace(/^\//, '1/')
  );
}

function isSpelt({ symbol, spellings }: Unit, spelling: string): boolean {
  if (symbol !== '' && plainSpelling(symbol) === spelling) return true;
  return spellings !== undefined && new RegExp(`^(?:${spellings})$`).test(spelling);
}

function typedUnit(typed: string, dimension: Dimension, system: UnitSystem): Result<Unit> {
  const spelling = plainSpelling(typed);
  const shown = displayUnit(dimension, system);
  if (typed === '' || (spelling === '°' && dimension === 'temperature')) return success(shown);
  const { metric, us, others } = DIMENSIONS[dimension];
  const known = [...new Set([metric, us, ...others])];
  const unit = known.find((candidate) => isSpelt(candidate, spelling));
  if (unit) return success(unit);
  if (shown.symbol === '') return failure(`Type a plain number, without ${quote(typed)}.`);
  return failure(`${quote(typed)} is not a unit of this value. Use ${known.map((u) => u.symbol).join(', ')}.`);
}

/** Narrows "1,250" to the reading that the quantity can have, or else usually has. */
function likelyReadings(values: number[], quantity: Quantity): number[] {
  // Nobody gives an engine speed to three decimals.
  if (quantity.dimension === 'engineSpeed') return values.slice(-1);
  const within = ([min, max]: readonly [number, number]): number[] => values.filter((v) => v >= min && v <= max);
  const possible = within([quantity.min, quantity.max]);
  if (possible.length < 2) return possible.length === 1 ? possible : values.slice(0, 1);
  const usual = quantity.usual ? within(quantity.usual) : [];
  return usual.length === 1 ? usual : possible;
}

/** Reads what someone typed, such as "1,5", "14 in", "1 1/2 in" or "90 °F", into the model's units. */
export function parseQuantity(text: string, quantity: Quantity, system: UnitSystem): Result<number> {
  const { dimension, min, max } = quantity;
  const number = readTypedNumber(text, dimension === 'engineSpeed');
  if (!number.ok) return number;
  const { readings, rest } = number.value;
  const unit = typedUnit(rest, dimension, system);
  if (!unit.ok) return unit;

  const values = readings.map((reading) => fromUnit(reading, unit.value));
  const likely = likelyReadings(values, quantity);
  if (likely.length > 1) return failure(`That could mean ${readings[0]} or ${readings[1]}. Type one of these.`);

  const [value] = likely;
  const format = (bound: number): string => formatQuantity(bound, dimension, system);
  if (value >= min && value <= max) {
    return quantity.integer && !Number.isInteger(value) ? failure('Must be a whole number.') : success(value);
  }
  // A limit is shown rounded, and typing it as shown must work.
  const limit = value < min ? min : max;
  if (value === fromDisplay(Number(formatNumber(limit, dimension, system)), dimension, system)) return success(limit);
  return failure(`Must be between ${format(min)} and ${format(max)}.`);
}
