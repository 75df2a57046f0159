/** Power is torque times speed, so a file with both shows its units in their ratio: 5252 for hp and lb·ft. */
import { figure, type Guesses } from './guesses';
import { isPower, isTorque, rankOutput } from './names';
import { highest, median } from './series';
import { bestNamed, columnTitle, varies } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { askAboutUnknown, headerUnit, pickUnit, statedUnit, unitChoices, unknownUnit } from './unitChoice';
import { POWER_UNITS, TORQUE_UNITS, unitIn, type FileUnit } from './units';

const OUTPUT_UNITS = [...TORQUE_UNITS, ...POWER_UNITS];
export const RADIANS_PER_SECOND = Math.PI / 30;
/** How far a ratio may be from that of a pair of units, and how much nearer one pair must be than its rival. */
const MISS = { most: 0.008, least: 0.0004, margin: 4 };
const MOST_PARTNERS = 40;

/** Beyond a driveline's loss and any correction, and within the lowest of gears. */
const GEARING = [1.5, 30];
/** Rounding, and hp taken for PS, stay within this. */
const MOST_DISAGREEMENT = 0.03;

function ratiosOf(torque: Column, power: Column, rpm: number[]): number[] {
  const floor = 0.3 * highest(power.values);
  return rpm.flatMap((speed, row) => {
    const ratio = (torque.values[row] * speed) / power.values[row];
    return power.values[row] > floor && ratio > 0 ? [ratio] : [];
  });
}

/** torque × rpm / power, if that is the same all along. */
export function steadyRatio(torque: Column, power: Column, rpm: number[]): number | undefined {
  const ratios = ratiosOf(torque, power, rpm);
  const usual = median(ratios);
  const isSteady =
    ratios.length >= 2 && ratios.filter((ratio) => Math.abs(ratio / usual - 1) < 0.02).length >= 0.85 * ratios.length;
  return isSteady ? usual : undefined;
}

interface Fit {
  /** Of the column in question, and of its partner. */
  own: FileUnit;
  other: FileUnit;
  partner: Column;
  ratio: number;
  miss: number;
}

/** The pairs of units under which the column and another agree, best first. */
function fits(sheet: Sheet, column: Column, rpm: number[]): Fit[] {
  const partners = sheet.columns.filter((other) => other !== column && rankOutput(other.words) >= 0);
  const found = partners.slice(0, MOST_PARTNERS).flatMap((partner) =>
    [true, false].flatMap((isOwnTorque) => {
      const [torque, power] = isOwnTorque ? [column, partner] : [partner, column];
      const ratio = isPower(torque.words) || isTorque(power.words) ? undefined : steadyRatio(torque, power, rpm);
      if (!ratio) return [];
      return TORQUE_UNITS.filter(({ isRare, pattern }) => !isRare || pattern.test(torque.words)).flatMap((torqueUnit) =>
        POWER_UNITS.map((powerUnit): Fit => {
          const miss = Math.abs((ratio * torqueUnit.scale * RADIANS_PER_SECOND) / powerUnit.scale - 1);
          const [own, other] = isOwnTorque ? [torqueUnit, powerUnit] : [powerUnit, torqueUnit];
          return { own, other, partner, ratio, miss };
        }),
      );
    }),
  );
  return found.filter(({ miss }) => miss < MISS.most).sort((a, b) => a.miss - b.miss);
}

function settledFit(all: Fit[]): Fit | undefined {
  const named = all.filter(({ partner, other }) => unitIn(partner.words, OUTPUT_UNITS) === other);
  const [best, ...rest] = named.length > 0 ? named : all;
  const rival = best && rest.find(({ own }) => own !== best.own);
  return rival && rival.miss < MISS.margin * Math.max(best.miss, MISS.least) ? undefined : best;
}

/**
 * The column to read: the power's, if the torque is that of a hub or a roller, which gearing has multiplied. Any other
 * disagreement between the two is told.
 */
export function reconciled(sheet: Sheet, torque: Column, rpm: number[], guesses: Guesses): Column {
  const powers = sheet.columns.filter(
    (each) => isPower(each.words) && headerUnit(each.words, POWER_UNITS) && varies(each),
  );
  const [power] = bestNamed(powers, rankOutput);
  const powerUnit = power && headerUnit(power.words, POWER_UNITS);
  if (!isTorque(torque.words) || guesses.options.outputUnit !== undefined) return torque;
  const all = fits(sheet, torque, rpm);
  const stated = statedUnit(torque, sheet.titles, TORQUE_UNITS);
  if (!powerUnit) {
    const bare = sheet.columns.find(
      (each) => isPower(each.words) && rankOutput(each.words) > 0 && steadyRatio(torque, each, rpm),
    );
    if (bare && stated && all.length === 0) {
      guesses.notes.push(
        `No unit of power makes ${columnTitle(bare)}, agree with the torque. If the torque is a hub's, choose the power.`,
      );
    }
    return torque;
  }
  const mayChange = guesses.options.outputColumn === undefined;
  const fromPower = (why: string): Column => {
    guesses.revise(
      'outputColumn',
      String(power.index + 1),
      `Torque is worked out from the power in ${columnTitle(power)}: ${why}.`,
    );
    return power;
  };
  if (all.some(({ partner, other }) => headerUnit(partner.words, OUTPUT_UNITS) === other)) return torque;
  const steady = steadyRatio(torque, power, rpm);
  if (!stated) {
    const isLost = mayChange && steady && (all.length === 0 || unknownUnit(torque, TORQUE_UNITS));
    return isLost ? fromPower(`no known unit makes ${columnTitle(torque)}, agree with it`) : torque;
  }

  const factors = ratiosOf(torque, power, rpm).map(
    (ratio) => (ratio * stated.scale * RADIANS_PER_SECOND) / powerUnit.scale,
  );
  const astray = factors.filter((factor) => Math.abs(factor - 1) > MOST_DISAGREEMENT);
  if (astray.length <= 0.3 * factors.length) return torque;
  const factor = median(steady ? factors : astray);
  const clash = `${columnTitle(torque)}, is ${steady ? '' : 'in places '}${figure(factor)} times what the power and the speed give`;
  const isGeared = factor > GEARING[0] && factor < GEARING[1];
  if (isGeared && mayChange) return fromPower(`${clash}, as it is at a hub or a roller, behind the gears`);
  const told = `The file contradicts itself: ${clash}.`;
  // The file's own torque is safe if the power is merely mislabelled.
  if (mayChange && all.length === 0 && Math.abs(Math.log(factor)) > Math.log(GEARING[0])) {
    const choices = [torque, power].map(({ index, name }) => ({ value: String(index + 1), label: name }));
    guesses.ask('outputColumn', `${told} Which column is right?`, choices);
  }
  guesses.notes.push(`${told} Check their units, and whether one is at the wheels or corrected and the other not.`);
  return torque;
}

export function chooseOutputUnit(sheet: Sheet, column: Column, rpm: number[], guesses: Guesses): FileUnit {
  return pickUnit(guesses, 'outputUnit', OUTPUT_UNITS, () => {
    let units = OUTPUT_UNITS;
    if (isTorque(column.words)) units = TORQUE_UNITS;
    if (isPower(column.words)) units = POWER_UNITS;
    const stated = statedUnit(column, sheet.titles, units);
    const unknown = stated ? undefined : unknownUnit(column, units);
    if (unknown) askAboutUnknown(guesses, 'outputUnit', column, unknown, units);
    const all = fits(sheet, column, rpm);
    const fit = settledFit(all);
    const noun = (found: FileUnit): string => (TORQUE_UNITS.includes(found) ? 'Torque' : 'Power');
    if (stated && (!fit || all.some(({ own }) => own === stated))) {
      return [stated, `${noun(stated)} is in ${stated.label}, as the file says.`];
    }
    if (fit) {
      const despite = stated ? `, although the file says ${stated.label}` : '';
      const proof = `torque × rpm / power is ${figure(fit.ratio)}, as it is with ${fit.other.label} in ${columnTitle(fit.partner)}`;
      return [fit.own, `${noun(fit.own)} is in ${fit.own.label}${despite}: ${proof}.`];
    }
    return guesses.ask(
      'outputUnit',
      `The file gives no unit for ${columnTitle(column)}, and its numbers do not settle one. What is it?`,
      unitChoices(units),
    );
  });
}
