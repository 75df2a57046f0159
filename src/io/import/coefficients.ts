/** A bench's results as effective areas, or as coefficients: an effective area over some area of reference. */
import type { Guesses } from './guesses';
import { EFFECTIVE_AREA, ON_CURTAIN, ON_PISTON, ON_VALVE, rankCoefficient, rankFlow, rankLift } from './names';
import { highest } from './series';
import { preferring, varies, type ColumnRole } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { chooseUnit, headerUnit, namesOtherQuantity, statedUnit } from './unitChoice';
import { AREA_UNITS, FLOW_UNITS, openUnit, unitIn, type FileUnit } from './units';

export const ON_CURTAIN_AREA = openUnit('cd', 'Cd, on the curtain area π × diameter × lift', ON_CURTAIN);
export const ON_VALVE_AREA = openUnit('cf', "Cf, on the valve's area π × diameter² / 4", ON_VALVE);
export const ON_PISTON_AREA = openUnit('alphaK', "αK, on the piston's area", ON_PISTON);
// "Cd on the valve's area" is not on the curtain.
const COEFFICIENTS = [ON_PISTON_AREA, ON_VALVE_AREA, ON_CURTAIN_AREA];

const FLOW_ROLE: ColumnRole = { option: 'flowColumn', noun: 'Flow', rank: rankFlow };
const COEFFICIENT_ROLE: ColumnRole = {
  ...FLOW_ROLE,
  rank: rankCoefficient,
  narrow: (columns) => preferring(columns, ({ words }) => !/rev|back|ruck/.test(words)),
};

/** A measured flow comes before a coefficient that was worked out from it. */
export function flowRoleOf({ columns }: Sheet): ColumnRole {
  const isFlow = (column: Column): boolean =>
    varies(column) &&
    rankCoefficient(column.words) < 0 &&
    (rankFlow(column.words) > 0 ||
      (rankFlow(column.words) === 0 && rankLift(column.words) === 0 && highest(column.values) >= 15));
  return !columns.some(isFlow) && columns.some(({ words }) => rankCoefficient(words) > 0)
    ? COEFFICIENT_ROLE
    : FLOW_ROLE;
}

function statedForm(column: Column, titles: string, peak: number): FileUnit | undefined {
  const own = headerUnit(column.words, [...FLOW_UNITS, ...AREA_UNITS]);
  if (own || EFFECTIVE_AREA.test(column.words)) return own;
  const named = unitIn(column.words, COEFFICIENTS);
  const reference = /(?:based on|refer\w*(?: to| area)?\W*) (?:the )?(\w+ area)/.exec(titles)?.[1] ?? '';
  if (named) return unitIn(reference, COEFFICIENTS) ?? named;
  const isUnnamed = rankFlow(column.words) === 0 && peak <= 1.5;
  return statedUnit(column, titles, FLOW_UNITS) ?? (isUnnamed ? unitIn(titles, COEFFICIENTS) : undefined);
}

export function chooseFlowUnit(sheet: Sheet, column: Column, guesses: Guesses): FileUnit {
  const peak = highest(column.values);
  const stated = statedForm(column, sheet.titles, peak);
  return chooseUnit(guesses, {
    option: 'flowUnit',
    noun: 'Flow',
    units: [...FLOW_UNITS, ...[...COEFFICIENTS].reverse(), ...AREA_UNITS],
    column,
    stated,
    // A name such as "Stock head" may stand over CFM, but numbers under one could be any coefficient.
    isOtherQuantity: (peak < 15 || rankFlow(column.words) < 0) && namesOtherQuantity(sheet, column, rankFlow),
    size: peak,
    sizeName: 'a peak',
    possible: stated && AREA_UNITS.includes(stated) ? [2e-6, 0.02] : [0.0005, 1],
    usual: { cfm: [15, 800], 'm3/s': [0.003, 0.4] },
  });
}
