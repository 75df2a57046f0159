/** Reads a flow bench's flow over lift. */
import { rounded } from '../../model/arithmetic';
import { readDecimal } from '../../model/numberText';
import type { Table } from '../../model/types';
import { OF_WATER, UNITS } from '../../model/unitTable';
import { dischargeTable, idealVelocity } from './discharge';
import { figure, Unreadable, type Guesses } from './guesses';
import { chooseLiftUnit, LIFT_ROLE } from './lift';
import { rankFlow, RELATIVE_LIFT } from './names';
import type { ImportOptions } from './options';
import { highest, IMPORT_FIGURES, lowest, median, rising, topRow, xs, ys } from './series';
import { chooseColumns, columnTitle, numbersIn, pairsOf, refuseRepeats, type ColumnRole } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { chooseUnit, DROP_UNITS, FLOW_UNITS, statedUnit, unitIn } from './units';
import { chooseSide } from './valves';

export interface FlowData {
  /** [m, m³/s] at the test pressure. */
  rows: Table;
  /** Pa. */
  testPressure: number;
  /** [lift / diameter, cd], when the valve's diameter is known. */
  cd?: Table;
}

const FLOW_ROLE: ColumnRole = { option: 'flowColumn', noun: 'Flow', rank: rankFlow };
const INCH_OF_WATER = UNITS.inchOfWater.scale;
const DROP_WORDS = /test ?press|depress|pressure drop|prufdruck|unterdruck|delta ?p|\bdp\b|δp|vacuum/;
const MOST_CD = { believable: 1.1, possible: 2 };

/** The test pressure that a line names: after "@", "at" or its name, or as a head of water. */
function dropIn(line: string): number | undefined {
  if (/baro|ambient|atmos/.test(line) && !DROP_WORDS.test(line)) return undefined;
  for (const { 0: digits, index } of line.matchAll(/(?<![\d.]|h(?=2[o0])|m\^?)\d+(?:[.,]\d+)?/g)) {
    const [before, after] = [line.slice(0, index), line.slice(index + digits.length).replace(/^[ ,;]+/, '')];
    const isNamed = new RegExp(`(?:${DROP_WORDS.source}|pressure)\\D{0,24}$`).test(before.replace(/h2o/g, 'water'));
    const isAt = /(?:@|\b(?:at|bei|a|to)\b|cfm) ?\(?$/.test(before);
    if (!isNamed && !isAt && !new RegExp(`^[a-z"”′'.]{1,7}${OF_WATER}\\b`).test(after)) continue;
    const follows = DROP_UNITS.find(({ pattern }) => pattern.exec(after)?.index === 0);
    const scale = (follows ?? (isNamed ? unitIn(before.slice(-24), DROP_UNITS) : undefined))?.scale;
    // Only pascals run into thousands.
    const value = readDecimal(scale === 1 ? digits.replace(/,(?=\d{3}$)/, '') : digits);
    if (scale === undefined && (/^[a-z°%:/]/.test(after) || value > 70)) continue;
    const drop = value * (scale ?? INCH_OF_WATER);
    if (drop >= 700 && drop <= 60_000) return drop;
  }
  return undefined;
}

function inWater(drop: number): string {
  return `${figure(drop / INCH_OF_WATER)} inH₂O (${figure(drop / 1000)} kPa)`;
}

/** Pa for each row, where the bench logged its test pressure. */
function loggedDrops(sheet: Sheet, used: Column[]): { column: Column; drops: number[] } | undefined {
  const isDrop = ({ words }: Column): boolean =>
    (DROP_WORDS.test(words) || /h2o|^pressure/.test(words)) && rankFlow(words) <= 0;
  const column = sheet.columns.find((each) => !used.includes(each) && isDrop(each));
  if (!column) return undefined;
  const scale = unitIn(column.words, DROP_UNITS)?.scale ?? INCH_OF_WATER;
  const usual = scale * median(numbersIn(column).map(Math.abs));
  return usual >= 700 && usual <= 60_000
    ? { column, drops: column.values.map((drop) => Math.abs(drop) * scale) }
    : undefined;
}

export function readFlow(sheet: Sheet, guesses: Guesses, defaults: ImportOptions): FlowData {
  const [lifts, flows] = chooseColumns(sheet, LIFT_ROLE, FLOW_ROLE, guesses);
  const side = chooseSide(guesses, flows.words, sheet.titles) ?? 'intake';
  const inHeader = dropIn(flows.words);
  const isCorrected = inHeader !== undefined || /(?<!un)corr/.test(flows.words);
  const logged = loggedDrops(sheet, [lifts, flows]);
  const testPressure = guesses.number('testPressure', () => {
    const inTitles = sheet.titles.split('\n').map(dropIn).find(Boolean);
    const stated = inHeader ?? (isCorrected || !logged ? inTitles : undefined);
    if (stated) return [stated, `The test pressure is ${inWater(stated)}, as the file says.`];
    if (!logged)
      return [28 * INCH_OF_WATER, `The file gives no test pressure; it is taken as ${inWater(28 * INCH_OF_WATER)}.`];
    const usual = median(logged.drops.filter((drop) => drop > 0));
    return [usual, `The test pressure is ${inWater(usual)}, from ${columnTitle(logged.column)}.`];
  });
  const bench = { side, testPressure };

  let { values } = flows;
  if (logged && !isCorrected && logged.drops.some((drop) => Math.abs(drop / testPressure - 1) > 1e-6)) {
    const toTest = (drop: number): number =>
      drop > 0 ? idealVelocity(bench) / idealVelocity({ side, testPressure: drop }) : 1;
    values = values.map((flow, row) => flow * toTest(logged.drops[row]));
    guesses.notes.push(`Each flow is scaled from the pressure in ${columnTitle(logged.column)}, to the test pressure.`);
  }
  const pairs = pairsOf(sheet, lifts, { ...flows, values }, guesses);
  const [topLift, topFlow] = [highest(xs(pairs)), highest(ys(pairs))];
  if (lowest(xs(pairs)) < 0 || lowest(ys(pairs)) < 0)
    throw new Unreadable('A lift or a flow is negative. Check the columns.');
  refuseRepeats(pairs, 'lift', 0.05);
  const merged = rising(pairs);
  if (merged.length < pairs.length) guesses.notes.push('Flows at the same lift are averaged.');
  if (merged.length < 3 || merged[merged.length - 1][1] <= 0.5 * topFlow || merged[0][1] >= topFlow) {
    throw new Unreadable('The flow does not rise with the lift. Check the columns.');
  }

  const isRelative = RELATIVE_LIFT.test(lifts.words);
  const needsDiameter = isRelative || (guesses.options.valveDiameter ?? defaults.valveDiameter) !== undefined;
  const liftUnit = isRelative ? undefined : chooseLiftUnit(sheet, lifts, topLift, guesses);
  const flowUnit = chooseUnit(guesses, {
    option: 'flowUnit',
    noun: 'Flow',
    units: FLOW_UNITS,
    stated: statedUnit(flows.words, sheet.titles, FLOW_UNITS),
    size: topFlow,
    sizeName: 'a peak',
    possible: [0.0005, 1],
    usual: { cfm: [15, 800], 'm3/s': [0.003, 0.4] },
  });
  const fromModel = (option: 'valveDiameter' | 'valveCount', text: string): [number, string] | undefined =>
    defaults[option] === undefined ? undefined : [defaults[option], text];
  const diameter = !needsDiameter
    ? NaN
    : guesses.number(
        'valveDiameter',
        () =>
          fromModel('valveDiameter', "The valves on the bench are the model's size.") ??
          guesses.ask('valveDiameter', 'The file gives lift over diameter. What is the diameter of the valve?'),
      );
  const rows = rising(
    merged.map(([lift, flow]) => [
      rounded(lift * (liftUnit?.scale ?? diameter), IMPORT_FIGURES),
      rounded(flow * flowUnit.scale, IMPORT_FIGURES),
    ]),
  );
  if (!needsDiameter) return { rows, testPressure };

  const count = guesses.number(
    'valveCount',
    () => fromModel('valveCount', "All of the cylinder's valves on this side were open.") ?? [1, 'One valve was open.'],
  );
  const cd = dischargeTable(rows, bench, diameter, count);
  const [at, most] = topRow(cd);
  const doubt = `Cd reaches ${figure(most)} at ${figure(1000 * at * diameter)} mm of lift. Check the valves' size and number, the units and the test pressure.`;
  if (most > MOST_CD.possible) throw new Unreadable(doubt);
  if (most > MOST_CD.believable || most < 0.3) guesses.notes.push(doubt);
  return { rows, testPressure, cd };
}
