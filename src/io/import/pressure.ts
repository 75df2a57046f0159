/** Reads pressure over crank angle, in a cylinder or at a port. */
import { rounded } from '../../model/arithmetic';
import type { Table } from '../../model/types';
import { ANGLE_ROLE } from './cam';
import { choicesOf, figure, Unreadable, type Guesses } from './guesses';
import { rankPressure } from './names';
import { PLACES, type Place } from './places';
import { CYCLE, highest, IMPORT_FIGURES, inCycle, lowest, quantile, rising, topRow, xs, ys } from './series';
import { chooseColumns, pairsOf, preferring, type ColumnRole } from './table/columns';
import type { Sheet } from './table/sheet';
import { BENCH_AIR, chooseUnit, PRESSURE_UNITS, statedUnit } from './units';
import { sideIn } from './valves';

export interface PressureData {
  /** [crank degrees from 0 up to 720, Pa absolute] */
  rows: Table;
  place: Place;
}

const PLACE_CHOICES = choicesOf(PLACES);
const REFERENCE_CHOICES = choicesOf({ absolute: 'Absolute', gauge: 'Gauge' });
const ATMOSPHERE = BENCH_AIR.pressure;
/** What a cylinder or a port reads through most of the gas exchange, in each unit. */
const USUAL_LEVELS: Record<string, [number, number]> = {
  MPa: [0.04, 0.2],
  bar: [0.4, 3.5],
  psi: [8, 30],
  kPa: [45, 350],
  mbar: [600, 3500],
  Pa: [20_000, 500_000],
};
/** Where a cylinder's pressure peaks, motored or fired. */
const PEAK_ANGLES = [-20, 60];
/** No port's pressure swings by this factor. */
const PEAK_RATIO = 4;

function placeIn(words: string): Place | undefined {
  return /cyl|zyl|cilind|chamber/.test(words) && !sideIn(words) ? 'cylinder' : sideIn(words);
}

function guessZero(rows: Table, place: Place, guesses: Guesses): [number, string] {
  const kept = "The file's angles are kept, with 0° at firing TDC";
  if (place !== 'cylinder') return [0, `${kept}.`];
  const [peak] = topRow(rows);
  const zero = [0, 360, -180, 180].find((each) => inCycle(peak + each, PEAK_ANGLES[0]) <= PEAK_ANGLES[1]);
  const clue = `the pressure peaks at ${figure(peak)}°`;
  if (zero === undefined)
    return guesses.ask('zero', `In the file ${clue}, far from a dead centre. How far after firing TDC is its 0°?`);
  if (zero === 0) return [0, `${kept}: ${clue}.`];
  return [zero, `The file's 0° is ${zero === 360 ? 'overlap TDC' : 'a BDC'}: ${clue}.`];
}

export function readPressure(sheet: Sheet, guesses: Guesses): PressureData {
  const wanted = guesses.given('place', PLACE_CHOICES) ?? 'cylinder';
  const role: ColumnRole = {
    option: 'pressureColumn',
    noun: 'Pressure',
    rank: rankPressure,
    narrow: (columns) => preferring(columns, ({ words }) => placeIn(words) === wanted),
  };
  const [angles, pressures] = chooseColumns(sheet, ANGLE_ROLE, role, guesses);
  const pairs = pairsOf(sheet, angles, pressures, guesses);
  const [least, level, most] = [lowest(ys(pairs)), quantile(ys(pairs), 0.2), highest(ys(pairs))];
  const span = highest(xs(pairs)) - lowest(xs(pairs));
  if (span < 30)
    throw new Unreadable(`The angles span only ${figure(span)}°. The trace must run over crank degrees, not time.`);

  const stated = statedUnit(pressures.words, sheet.titles, PRESSURE_UNITS);
  const saysGauge = /gauge|gage|\brel|uberdruck|(?:psi|bar|pa) ?\(?g\b/.test(pressures.words);
  // The resting level marks the unit only if it is absolute and the trace takes in the gas exchange.
  const hasLevel = !saysGauge && least > 0 && span > CYCLE / 2 + 1 && (!stated || most > PEAK_RATIO * level);
  const { scale } = chooseUnit(guesses, {
    option: 'pressureUnit',
    noun: 'Pressure',
    units: PRESSURE_UNITS,
    stated,
    size: hasLevel ? level : Math.max(most, -least),
    sizeName: hasLevel ? 'a resting level' : 'a peak',
    possible: [hasLevel ? 1000 : 500, 4e7],
    usual: hasLevel ? USUAL_LEVELS : { Pa: [50_000, 4e7] },
  });
  const reference = guesses.choose('reference', REFERENCE_CHOICES, () => {
    // A drifting sensor may dip below zero for a moment.
    const isAbsolute = !saysGauge && quantile(ys(pairs), 0.03) > 0 && level * scale > 15_000;
    if (isAbsolute) return ['absolute', 'Pressures are absolute.'];
    const why = saysGauge ? 'as the file says' : `since they fall to ${figure((least * scale) / 1000)} kPa`;
    return ['gauge', `Pressures are gauge, ${why}; 101.325 kPa is added.`];
  });
  const offset = reference === 'gauge' ? ATMOSPHERE : 0;
  const absolute = (value: number): number => value * scale + offset;
  if (absolute(level) <= 0 || absolute(most) > 1e8) {
    throw new Unreadable(
      `Pressures from ${figure(absolute(least) / 1000)} to ${figure(absolute(most) / 1000)} kPa cannot be right. Check the unit and the reference.`,
    );
  }

  const place = guesses.choose('place', PLACE_CHOICES, () => {
    const named = placeIn(pressures.words) ?? placeIn(sheet.titles);
    if (named) return [named, `It is the pressure in the ${PLACES[named].toLowerCase()}, as the file says.`];
    if (absolute(most) > PEAK_RATIO * absolute(level))
      return ['cylinder', 'It is the pressure in the cylinder, to judge by its peak.'];
    const side = absolute(quantile(ys(pairs), 0.5)) < ATMOSPHERE ? 'intake' : 'exhaust';
    return [
      side,
      `It is the pressure in the ${side} port: it has no peak, and lies mostly ${side === 'intake' ? 'below' : 'above'} one atmosphere.`,
    ];
  }) as Place;
  const zero = guesses.number('zero', () => guessZero(pairs, place, guesses));
  const isRepeated = span > CYCLE + 1 || new Set(xs(pairs)).size < 0.9 * pairs.length;
  if (isRepeated) guesses.notes.push('The file holds more than one cycle; they are averaged.');
  const rows = rising(pairs.map(([angle, value]) => [inCycle(angle + zero), absolute(value)]));
  if (rows.length < 3) throw new Unreadable('The trace has fewer than 3 different angles.');
  return { rows: rows.map(([angle, value]) => [angle, rounded(value, IMPORT_FIGURES)]), place };
}
