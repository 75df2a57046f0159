/** Reads a flow bench's flow over lift, or the coefficients that were worked out from it. */
import { rounded } from '../../model/arithmetic';
import type { Table } from '../../model/types';
import { chooseFlowUnit, flowRoleOf, ON_CURTAIN_AREA, ON_PISTON_AREA, ON_VALVE_AREA } from './coefficients';
import { statedDetail } from './details';
import { dischargeTable, idealVelocity, type Bench } from './discharge';
import { counted, figure, Unreadable, type Guesses } from './guesses';
import { chooseLiftUnit, LIFT_ROLE, OVER_DIAMETER } from './lift';
import type { ImportOptions } from './options';
import { highest, IMPORT_FIGURES, lowest, rising, topRow, xs, ys } from './series';
import { chooseColumns, columnTitle, pairsOf, refuseRepeats } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { chooseTestPressure, type LoggedDrops } from './testPressure';
import { AREA_UNITS, LIFT_UNITS, type FileUnit } from './units';
import { chooseSide } from './valves';

export interface FlowData {
  /** [m, m³/s] at the test pressure. Empty for coefficients over lift / diameter, unless the diameter is known. */
  rows: Table;
  /** Pa. */
  testPressure: number;
  /** [lift / diameter, cd], when the valve's diameter is known or is not needed. */
  cd?: Table;
}

const MOST_CD = { believable: 1.1, possible: 2 };
const SIZES = {
  valveDiameter: {
    name: /valve (?:head )?(?:dia\w*|size)|ventildurchmesser/,
    noun: "valve's diameter",
    possible: [0.01, 0.1],
  },
  bore: { name: /\bbore\b|bohrung/, noun: 'bore', possible: [0.02, 0.3] },
} satisfies Record<string, { name: RegExp; noun: string; possible: [number, number] }>;
const USUAL_SIZES: Record<string, [number, number]> = { m: [0.01, 0.3], in: [0.5, 8], mm: [12, 300] };

function atTestPressure(flows: Column, logged: LoggedDrops | undefined, bench: Bench, guesses: Guesses): Column {
  if (!logged?.drops.some((drop) => Math.abs(drop / bench.testPressure - 1) > 1e-6)) return flows;
  const toTest = (drop: number): number =>
    drop > 0 ? idealVelocity(bench) / idealVelocity({ ...bench, testPressure: drop }) : 1;
  guesses.notes.push(`Each flow is scaled from the pressure in ${columnTitle(logged.column)}, to the test pressure.`);
  return { ...flows, values: flows.values.map((flow, row) => flow * toTest(logged.drops[row])) };
}

/** In the file's units, by rising lift. Only a coefficient on the curtain may fall. */
function curveOf(all: Table, mustRise: boolean, guesses: Guesses): Table {
  // A workbook's formulas give zero in the rows that were not measured.
  const lastMeasured = highest(xs(all.filter(([, flow]) => flow !== 0)));
  const pairs = all.filter(([lift]) => lift <= lastMeasured);
  if (pairs.length < all.length)
    guesses.notes.push(
      `Left out ${counted(all.length - pairs.length, 'row')} with no flow, past the last measured lift.`,
    );
  const top = highest(ys(pairs));
  if (lowest(xs(pairs)) < 0 || lowest(ys(pairs)) < 0)
    throw new Unreadable('A lift or a flow is negative. Check the columns.');
  refuseRepeats(pairs, 'lift', 0.05);
  const merged = rising(pairs);
  if (merged.length < pairs.length) guesses.notes.push('Flows at the same lift are averaged.');
  if (
    merged.length < 3 ||
    top === 0 ||
    (mustRise && (merged[merged.length - 1][1] <= 0.5 * top || merged[0][1] >= top))
  ) {
    throw new Unreadable('The flow does not rise with the lift. Check the columns.');
  }
  return merged;
}

function chooseSize(
  option: keyof typeof SIZES,
  sheet: Sheet,
  why: string,
  guesses: Guesses,
  defaults: ImportOptions,
): number {
  const { name, noun, possible } = SIZES[option];
  return guesses.number(option, () => {
    const stated = statedDetail(sheet, { name, units: LIFT_UNITS, possible, usual: USUAL_SIZES });
    const own = defaults[option];
    // A sheet may give the diameters of both valves, but only one bore.
    if (own !== undefined && (option === 'valveDiameter' || !stated)) {
      return [own, option === 'bore' ? "The bore is the model's." : "The valves on the bench are the model's size."];
    }
    const isAlone = sheet.titles.split(name).length <= 2;
    if (stated && isAlone) return [stated, `The ${noun} is ${figure(1000 * stated)} mm, as the file says.`];
    return guesses.ask(option, `${why} What is the ${noun}?`);
  });
}

/** `diameter` is NaN if it is not known. */
function checked(cd: Table, diameter: number, isGiven: boolean, guesses: Guesses): Table {
  const [at, most] = topRow(cd);
  const where = Number.isNaN(diameter)
    ? `a lift of ${figure(at)} diameters`
    : `${figure(1000 * at * diameter)} mm of lift`;
  const doubt = `Cd reaches ${figure(most)} at ${where}. Check the valves' size and number, the units and the test pressure.`;
  if (most > MOST_CD.possible) throw new Unreadable(doubt);
  if (most > MOST_CD.believable || most < 0.3) guesses.notes.push(doubt);
  const [first] = ys(cd.filter(([lift]) => lift > 0));
  if (isGiven && first < 0.4 * most) {
    guesses.notes.push(
      `Cd is only ${figure(first)} at the lowest lift, and grows with it. A coefficient on the valve's area does that, ` +
        'but one on the curtain does not. If this is such a table, choose Cf as its unit.',
    );
  }
  return cd;
}

function isCoefficient({ scale }: FileUnit): boolean {
  return Number.isNaN(scale);
}

function inFigures(rows: Table): Table {
  return rising(rows.map(([x, y]) => [rounded(x, IMPORT_FIGURES), rounded(y, IMPORT_FIGURES)]));
}

export function readFlow(sheet: Sheet, guesses: Guesses, defaults: ImportOptions): FlowData {
  const [lifts, flows] = chooseColumns(sheet, LIFT_ROLE, flowRoleOf(sheet), guesses);
  const side = chooseSide(guesses, flows.words, sheet.titles) ?? 'intake';
  const { testPressure, logged } = chooseTestPressure(sheet, lifts, flows, guesses);
  const bench = { side, testPressure };
  const unit = chooseFlowUnit(sheet, flows, guesses);
  const isArea = AREA_UNITS.includes(unit);
  const measured = isCoefficient(unit) || isArea ? flows : atTestPressure(flows, logged, bench, guesses);
  const curve = curveOf(pairsOf(sheet, lifts, measured, guesses), unit !== ON_CURTAIN_AREA, guesses);
  const liftUnit = chooseLiftUnit(sheet, lifts, highest(xs(curve)), guesses, {
    more: [OVER_DIAMETER],
    mayBeRelative: unit === ON_CURTAIN_AREA || unit === ON_VALVE_AREA,
  });

  const share = (column: Column): number =>
    column.words.includes('%') && highest(column.values) > MOST_CD.possible ? 0.01 : 1;
  const isRelative = liftUnit === OVER_DIAMETER;
  const isOnValve = unit === ON_CURTAIN_AREA || unit === ON_VALVE_AREA;
  // One of the two being relative to the valve takes its diameter; both or neither does not.
  const hasDiameter =
    isRelative !== isOnValve || (guesses.options.valveDiameter ?? defaults.valveDiameter) !== undefined;
  const why = isRelative ? 'The file gives lift over diameter.' : 'A table of Cd runs over lift / diameter.';
  const diameter = hasDiameter ? chooseSize('valveDiameter', sheet, why, guesses, defaults) : NaN;
  const count = !hasDiameter
    ? NaN
    : guesses.number('valveCount', () =>
        defaults.valveCount === undefined
          ? [1, 'One valve was open.']
          : [defaults.valveCount, "All of the cylinder's valves on this side were open."],
      );
  const toMetres = isRelative ? share(lifts) * diameter : liftUnit.scale;
  const velocity = idealVelocity(bench);

  if (isOnValve) {
    const relative: Table = curve.map(([lift, value]) => [
      lift * (isRelative ? share(lifts) : toMetres / diameter),
      value * share(flows),
    ]);
    const onCurtain: Table =
      unit === ON_CURTAIN_AREA
        ? relative
        : relative.filter(([lift]) => lift > 0).map(([lift, value]) => [lift, value / (4 * lift)]);
    const cd = inFigures(onCurtain);
    const rows: Table = hasDiameter
      ? onCurtain.map(([lift, value]) => [lift * diameter, value * count * Math.PI * diameter ** 2 * lift * velocity])
      : [];
    return { rows: inFigures(rows), testPressure, cd: checked(cd, diameter, unit === ON_CURTAIN_AREA, guesses) };
  }

  let toFlow = isArea ? unit.scale * velocity : unit.scale;
  if (unit === ON_PISTON_AREA) {
    const bore = chooseSize(
      'bore',
      sheet,
      `There is a flow coefficient on the piston's area in ${columnTitle(flows)}.`,
      guesses,
      defaults,
    );
    toFlow = share(flows) * (Math.PI / 4) * bore ** 2 * velocity;
  }
  const rows = inFigures(curve.map(([lift, flow]) => [lift * toMetres, flow * toFlow]));
  if (!hasDiameter) return { rows, testPressure };
  return { rows, testPressure, cd: checked(dischargeTable(rows, bench, diameter, count), diameter, false, guesses) };
}
