/** Reads valve lift over crank angle. */
import { rounded } from '../../model/arithmetic';
import { readDecimal } from '../../model/numberText';
import type { Table, ValveSide } from '../../model/types';
import { ANGLE_ROLE, chooseAngleScale, countsSteps, isBareTime } from './angles';
import { choicesOf, figure, Unreadable, type Guesses } from './guesses';
import { chooseLiftUnit, LIFT_ROLE } from './lift';
import { aroundNose, baseCircle, centreOf, findLobes, folded, openWidth, seated, withLash } from './lobe';
import { CAM_DEGREES, CRANK_DEGREES } from './names';
import type { ImportOptions } from './options';
import { chooseZero, countsFromOpening, sideByTiming, suits } from './placement';
import { CYCLE, highest, IMPORT_FIGURES, lowest, rising, xs, ys } from './series';
import { chooseColumns, pairsOf, preferring, refuseRepeats, type ColumnRole } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { chooseSide, VALVE_CHOICES } from './valves';
import { vectorLength } from './vector';

export interface CamData {
  /** [crank degrees, m] */
  rows: Table;
  /** If the user, the file or the timing says which. */
  valve?: ValveSide;
}

/** Velocity and acceleration swing both ways; lift does not. */
const LOBE_ROLE: ColumnRole = {
  ...LIFT_ROLE,
  narrow: (columns) => preferring(columns, ({ values }) => lowest(values) > -0.15 * highest(values)),
};
const DEGREE_CHOICES = choicesOf({ crank: 'Crank degrees', cam: 'Cam degrees' });
/** The crank degrees for which real valves are open, near the seat. */
const WIDTH = { least: 60, usualLeast: 165, usualMost: 370, most: 440 };
const FEWEST_LONE_LIFTS = 30;

function angleAndLift(sheet: Sheet, guesses: Guesses): [Column, Column] {
  const names = sheet.columns.map(({ words }) => words).join(' ');
  if (/\bopen/.test(names) && /\bclos/.test(names)) {
    throw new Unreadable(
      'This is a cam card, with opening and closing angles for each lift. Enter it as valve timing at a checking ' +
        'lift, or export lift against angle.',
    );
  }
  const [only] = sheet.columns;
  if (sheet.columns.length === 1 && sheet.rows.length >= FEWEST_LONE_LIFTS && LIFT_ROLE.rank(only.words) >= 0) {
    return [evenAngles(sheet, guesses), only];
  }
  const preferred = vectorLength(sheet);
  const columns = preferred ? [...sheet.columns, preferred] : sheet.columns;
  const [x, lifts] = chooseColumns({ ...sheet, columns }, ANGLE_ROLE, { ...LOBE_ROLE, preferred }, guesses);
  if (countsSteps(x)) return [evenAngles(sheet, guesses), lifts];
  const isShort = highest(x.values) - lowest(x.values) < WIDTH.least;
  const doubt = isBareTime(x) && isShort ? 'The file gives times with no unit.' : undefined;
  const { scale, isTime } = chooseAngleScale(sheet, x, { doubt }, guesses);
  return [{ ...x, words: isTime ? 'crank' : x.words, values: x.values.map((value) => value * scale) }, lifts];
}

function evenAngles(sheet: Sheet, guesses: Guesses): Column {
  const step = guesses.number('angleStep', () =>
    [360, 361, 720, 721].includes(sheet.rows.length)
      ? [1, `The file has no angles; its ${sheet.rows.length} lifts are a degree apart.`]
      : guesses.ask('angleStep', 'The file has lifts but no angles. How many degrees apart are its rows?'),
  );
  return { index: -1, name: '', words: '', values: sheet.rows.map((_, row) => row * step) };
}

function statedDegrees(words: string, titles: string): string | undefined {
  const phrases = titles.match(/(?:crank|cam)(?:shaft)? ?(?:deg|angle)/g)?.join(' ') ?? '';
  for (const text of [words, phrases]) {
    const [isCrank, isCam] = [CRANK_DEGREES.test(text), CAM_DEGREES.test(text)];
    if (isCrank !== isCam) return isCrank ? 'crank' : 'cam';
  }
  return undefined;
}

function guessDegrees(rows: Table, stated: string | undefined, guesses: Guesses): [string, string] {
  const width = openWidth(rows, 0.01);
  const lobe = `the lobe is ${Math.round(width)}° wide`;
  if (stated === 'crank' || (stated === 'cam' && 2 * width <= WIDTH.most)) {
    return [stated, `Angles are ${stated} degrees, as the file says.`];
  }
  const despite = stated ? ', although the file says cam degrees' : '';
  if (2 * width > WIDTH.usualMost) return ['crank', `Angles are crank degrees${despite}: ${lobe}.`];
  if (highest(xs(rows).map(Math.abs)) > 365 || rows[rows.length - 1][0] - rows[0][0] > 365) {
    return ['crank', 'Angles are crank degrees: they run past one turn.'];
  }
  if (width < WIDTH.usualLeast) return ['cam', `Angles are cam degrees, and are doubled: ${lobe}.`];
  return guesses.ask(
    'degrees',
    `The file does not say crank or cam degrees, and ${lobe}, which suits both. Which are they?`,
    DEGREE_CHOICES,
  );
}

/** A degree wheel on the crank starts again at 360, in the middle of the lobe. */
function pastOneTurn(pairs: Table): Table {
  if (lowest(xs(pairs)) < 0 || highest(xs(pairs)) > 360) return pairs;
  let turns = 0;
  return pairs.map(([angle, lift], row) => {
    if (row > 0 && pairs[row - 1][0] - angle > 300) turns++;
    return [angle + 360 * turns, lift];
  });
}

/** Lift above the base circle, with the noise between the lobes set to zero. */
function cleaned(rows: Table, side: ValveSide | undefined, guesses: Guesses): Table {
  const { level: found, noise } = baseCircle(rows);
  const level = guesses.number('baseCircle', () => {
    if (found === undefined) {
      const least = figure(1000 * lowest(ys(rows)));
      return guesses.ask(
        'baseCircle',
        `The lift never settles: its least is ${least} mm. What does the file read with the valve shut?`,
      );
    }
    return [found, `The base circle reads ${figure(1000 * found)} mm${found === 0 ? '' : ', which is taken off'}.`];
  });
  const lifted: Table = rows.map(([angle, lift]) => [angle, lift - level]);
  const peak = highest(ys(lifted));
  if (peak <= 0) throw new Unreadable('The lift never rises above the base circle.');
  if (Math.max(lifted[0][1], lifted[lifted.length - 1][1]) > 0.4 * peak && findLobes(lifted, noise).length === 1) {
    throw new Unreadable('The table ends with the valve wide open. It must hold the whole lobe, from seat to seat.');
  }

  let lobes = findLobes(lifted, noise);
  const rowsOf = ([first, last]: [number, number]): Table => lifted.slice(first, last + 1);
  const tall = lobes.filter((lobe) => highest(ys(rowsOf(lobe))) > 0.5 * peak);
  if (tall.length > 1) {
    const text = `The lift column has ${tall.length} lobes in one cycle.`;
    if (!side && tall.length === 2) guesses.ask('valve', `${text} Which valve's is wanted?`, VALVE_CHOICES);
    lobes = tall.filter((lobe) => side && suits(centreOf(rowsOf(lobe)), side));
    if (lobes.length !== 1) throw new Unreadable(`${text} Keep one.`);
    guesses.notes.push(`${text} The ${side}'s is kept.`);
  }
  const clean: Table = lifted.map(([angle]) => [angle, 0]);
  for (const [first, last] of lobes) for (let row = first; row <= last; row++) clean[row] = lifted[row];
  const stray = highest(lifted.map(([, lift], row) => Math.abs(lift - clean[row][1])));
  if (stray > 0 && tall.length === 1) {
    guesses.notes.push(
      `Readings of up to ${figure(1000 * stray)} mm off the base circle are noise, and are set to zero.`,
    );
  }
  return clean;
}

/** A figure among the titles, which applies only to lift that was measured at the cam. */
function statedRockerRatio(column: Column, titles: string): [number, string] {
  const ratio = readDecimal(/rocker(?: arm)?(?: ratio)?\W{1,6}([0-2][.,]\d+)/.exec(titles)?.[1] ?? '');
  const isAtCam = /tappet|lifter|lobe|follower|\bcam\b|nocken/.test(column.words) && !/valve/.test(column.words);
  if (ratio >= 0.2 && isAtCam) return [ratio, `Lift is the cam's, times the file's rocker ratio of ${ratio}.`];
  return [
    1,
    `Lift is the valve's own${ratio ? `, with the file's rocker ratio of ${ratio} already in it` : ': no rocker ratio is applied'}.`,
  ];
}

export function readCam(sheet: Sheet, guesses: Guesses, defaults: ImportOptions): CamData {
  const [angles, lifts] = angleAndLift(sheet, guesses);
  let pairs = pairsOf(sheet, angles, lifts, guesses);
  const side = chooseSide(guesses, lifts.words, sheet.titles);
  if (/btdc/.test(angles.words) && !/atdc/.test(angles.words)) {
    pairs = pairs.map(([angle, lift]) => [-angle, lift]);
    guesses.notes.push('The angles count degrees before TDC, so their sign is turned.');
  }
  if (Math.abs(highest(ys(pairs))) < -0.15 * lowest(ys(pairs))) {
    pairs = pairs.map(([angle, lift]) => [angle, -lift]);
    guesses.notes.push('The lift is negative, so its sign is turned.');
  }
  const range = highest(ys(pairs)) - lowest(ys(pairs));
  if (range === 0 || rising(pairs).length < 3)
    throw new Unreadable('The table holds no lobe: its lift or angle never changes.');
  const { scale } = chooseLiftUnit(sheet, lifts, range, guesses);
  const degrees = guesses.choose('degrees', DEGREE_CHOICES, () =>
    guessDegrees(rising(pairs), statedDegrees(angles.words, sheet.titles), guesses),
  );
  if (degrees === 'crank') pairs = pastOneTurn(pairs);
  refuseRepeats(pairs, 'angle', 0.1);

  const factor = degrees === 'cam' ? 2 : 1;
  const own = rising(pairs.map(([angle, lift]) => [rounded(factor * angle, IMPORT_FIGURES), lift * scale]));
  const [first, last] = [own[0][0], own[own.length - 1][0]];
  if (Math.max(-first, last) > 1000 * CYCLE)
    throw new Unreadable(`An angle of ${figure(Math.max(-first, last))}° makes no sense.`);
  if (last - first > CYCLE)
    guesses.notes.push('The table covers more than one cycle; the cycles are laid over each other.');
  const clean = cleaned(aroundNose(own), side, guesses);

  const ratio = guesses.number('rockerRatio', () => statedRockerRatio(lifts, sheet.titles));
  const lash = guesses.number('lash', () => [0, 'No lash is taken off.']);
  const lobe = withLash(
    seated(aroundNose(clean)).map(([angle, lift]) => [angle, ratio * lift]),
    lash,
  );
  const [peak, width] = [highest(ys(lobe)), openWidth(lobe, 0.01)];
  if (peak <= 0) throw new Unreadable('The lash is larger than the lift, so the valve never opens.');
  if (peak > 0.5) throw new Unreadable(`A lift of ${figure(peak)} m cannot be right. Check the unit.`);
  if (width < WIDTH.least || width > CYCLE - WIDTH.least) {
    throw new Unreadable(
      `The valve would be open for ${Math.round(width)} crank degrees. Check the columns and the degrees.`,
    );
  }

  const centre = centreOf(lobe);
  const isFromOpening = first === 0 && !/[ab]tdc/.test(angles.words) && countsFromOpening(clean);
  const valve = side ?? sideByTiming(centre, guesses);
  const zero = chooseZero({ centre, isFromOpening }, valve, guesses, defaults.centreline);
  const keepsAngles = zero === 0 && last - first <= CYCLE && Math.max(-first, last) <= 2 * CYCLE - 1 && first > -CYCLE;
  const origin = keepsAngles ? Math.min(first, Math.max(0, last - CYCLE)) : 0;
  const rows = folded(
    lobe.map(([angle, lift]) => [angle + zero, lift]),
    origin,
    keepsAngles && last === origin + CYCLE,
  );
  return {
    rows: rising(rows.map(([angle, lift]) => [rounded(angle, IMPORT_FIGURES), rounded(lift, IMPORT_FIGURES)])),
    valve,
  };
}
