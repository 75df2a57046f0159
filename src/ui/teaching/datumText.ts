import type { Datum } from '../../io/teaching/worksheet';
import { displayUnit, formatQuantity, type UnitSystem } from '../../model/units';
import { readingText } from '../learn/readingText';

type Heading = Omit<Datum, 'value'>;

/** A setting is shown as it was typed, and a reading with steady decimals. */
export function datumText({ dimension, value }: Datum, units: UnitSystem, isReading = false): string {
  if (typeof value !== 'number' || !dimension) return String(value ?? '–');
  return isReading ? readingText(value, dimension, units) : formatQuantity(value, dimension, units).replace('-', '−');
}

/** As in "Torque (N·m)". */
export function headingText({ label, dimension }: Heading, units: UnitSystem): string {
  const symbol = dimension && displayUnit(dimension, units).symbol;
  return symbol ? `${label} (${symbol})` : label;
}

/** Under a heading that has the unit. */
export function cellText(datum: Datum, units: UnitSystem, isReading: boolean): string {
  const text = datumText(datum, units, isReading);
  if (typeof datum.value !== 'number' || !datum.dimension) return text;
  return text.replace(displayUnit(datum.dimension, units).symbol, '').trim();
}

/** As in "Engine speed is 7000 rpm, not 5000 rpm". */
function changeText({ given, now }: { given: Datum; now: Datum }, units: UnitSystem): string {
  if (given.value === null || now.value === null) return `${given.label} is changed`;
  return `${given.label} is ${datumText(now, units)}, not ${datumText(given, units)}`;
}

const CHANGES_NAMED = 3;

export function changesText(changes: { given: Datum; now: Datum }[], units: UnitSystem): string {
  const named = changes.slice(0, CHANGES_NAMED).map((change) => changeText(change, units));
  const more = changes.length - named.length;
  return `${named.join('; ')}${more > 0 ? `; and ${more} more` : ''}.`;
}
