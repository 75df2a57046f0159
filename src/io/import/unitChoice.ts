/** How a column's unit is found: from its header, or from its numbers if the header names nothing. */
import { readDecimal } from '../../model/numberText';
import { quote } from '../../model/result';
import { figure, type Choice, type Guesses } from './guesses';
import { namesQuantity } from './names';
import type { ChoiceOption } from './options';
import { highest } from './series';
import { columnTitle } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { unitIn, type FileUnit } from './units';
import { sidesIn } from './valves';

/** What a sensor puts out. */
export const SIGNAL =
  /(?<![a-z/]|^[hl] )(?:m?v(?:dc)?|(?:milli)?volt(?:s|age)?|(?<=[ ([])(?:ma|pc)|counts?|adc|bits?|lsb|digits|spannung)(?![a-z/\d])/;
/** Units that are told from other words even without brackets. */
const FOREIGN = new RegExp(
  `${SIGNAL.source}|(?<![a-z\\d])(?:%|percent|a\\.u\\.|arb\\w*|kn|lbf|lbs?|kgf?|oz|ft|feet|k?hz|gp[mh]|cf[sh]|sccm|ksi|psf|` +
    'gpa|ata|mw|mnm|btu\\S*|(?:[ckm]?[gjlmn]|kp|cc|ft|in|lb[fs]?|gal)\\^?[23]?/[a-z]+\\^?[23]?)$',
);
/** Words that say which run, place or version a column holds, and nothing of its quantity or unit. */
const LABEL = new RegExp(
  '^(?:[-a-z#+&]?|\\W*\\d.*|[a-z]{1,5}[-#.]?\\d+|(?:abs|rel|gau?ge|corr|uncorr|korr|obs|meas|calc|sim|exp|mod|est|avg|av|mean|' +
    'smooth|filt|raw|actual|nom|norm|net|gross|tot|max|min|peak|stat|dyn|ref|base|stock|port|orig|new|old|before|after|' +
    'stage|run|test|trial|cyc|zyk|cyl|zyl|chamber|head|valve|cam|lobe|tappet|lifter|follower|prof|eng|motor|fir|crank|' +
    'fly|wheel|hub|brake|roll|drum|front|rear|left|right|val|data|col|var|series|curve|chan|sensor|result|' +
    'pos|height|open|apertur|rise|read|pres|bare|with|w/[a-z]*|fuel|diesel|gasol|petrol|bio|m?ethanol)[a-z]*\\.?|' +
    'sae|din|std|stp|ece|eec|jis|iso|oem|cfd|cnc|wot|cpu|ecu|obd|hot|cold|the|of|in|at|with|icp|[ie]vl|d?[ab]?[tb]dcf?)$',
);
/** The usual letters for pressure, lift and flow, with a subscript: "Pc", "hv". */
const SYMBOL = /^[plhq][a-z]{1,2}\b/;
const BRACKETED = /(?<=\S ?)[([{] ?([^()[\]{} ]+) ?[)\]}]/g;
/** Before a unit: "0.01 mm", "1/100 mm", "10^5 Pa". A superscript has lost its height by now. */
const PART = /[([] ?[x×*]? ?(?:(0?[.,]0*1)|1\/(10+)|(?:10\^?|1e\+?)(-\d|[2-6]))[ *·]?(?=[a-z"μ])/;
/** "mm × 10" may mean tenths of a millimetre, or tens. */
const TIMES = /(?:(?<![a-z])[x×*]|(?<=[a-z])[x×*/]) ?(10+)(?![\d^.,"]| ?in)/;

function isLabel(word: string): boolean {
  return LABEL.test(word) || namesQuantity(word) || sidesIn(word).length > 0;
}

/** Also after a slash, as in "p/bar". */
export function headerUnit(words: string, units: FileUnit[]): FileUnit | undefined {
  return unitIn(words, units) ?? unitIn(words.replace(/^([^/([]+)\/ ?/, '$1 '), units);
}

/** What the header gives as the column's unit, if that is none of these. */
export function unknownUnit({ words, unitRow = '' }: Column, units: FileUnit[]): string | undefined {
  if (headerUnit(words, units)) return undefined;
  const marked = [...`${words} (${unitRow})`.matchAll(BRACKETED)].map(([, text]) => text);
  const named = [...marked, /\bin (\S+)$/.exec(words)?.[1] ?? ''];
  return (
    named.find((text) => /^(?:[-nk]|ma|pc)$/.test(text) || FOREIGN.test(text) || !isLabel(text)) ??
    FOREIGN.exec(words.replace(/[)\]]$/, ''))?.[0]
  );
}

/** The unit in a column's header, or else the only one that the titles mention. */
export function statedUnit(column: Column, titles: string, units: FileUnit[]): FileUnit | undefined {
  const own = headerUnit(column.words, units);
  if (own || unknownUnit(column, units)) return own;
  const declared =
    titles
      .replace(/.*(?:baro|ambient).*/g, '')
      .match(/(?<=(?:\bin|units?\W?) |[([])\S+/g)
      ?.join(' ') ?? '';
  const mentioned = units.filter(
    ({ pattern, value, isRare }) => value.length > 1 && pattern.test(isRare ? declared : titles),
  );
  return mentioned.length === 1 ? mentioned[0] : undefined;
}

/**
 * Whether the header names some quantity other than the role's. Among columns of a like size, such as "Diesel" and
 * "Biodiesel", the names are those of runs.
 */
export function namesOtherQuantity(sheet: Sheet, column: Column, rank: (words: string) => number): boolean {
  const own = rank(column.words);
  if (own !== 0) return own < 0;
  if (SYMBOL.test(column.words)) return false;
  if (column.words.split(/[\s()[\]]+/).every(isLabel) || sheet.titles.split('\n').some((line) => rank(line) > 0))
    return false;
  const isAlike = (other: Column): boolean =>
    other !== column &&
    rank(other.words) === 0 &&
    Math.abs(Math.log(highest(other.values) / highest(column.values))) < 0.5;
  return !sheet.columns.some(isAlike);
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

export function askAboutUnknown(
  guesses: Guesses,
  option: ChoiceOption,
  column: Column,
  unit: string,
  units: FileUnit[],
): never {
  const text = `The header of ${columnTitle(column)}, gives ${quote(unit)}, which is no unit known for it. What are its numbers in?`;
  return guesses.ask(option, text, unitChoices(units));
}

/** The multiples of its unit that a header may mean. */
function multiplesIn(words: string, unit: FileUnit): FileUnit[] {
  const [, decimal, divisor, power] = PART.exec(words) ?? [];
  const times = Number(TIMES.exec(words)?.slice(1).find(Boolean));
  let factors = times ? [times, 1 / times] : [];
  if (decimal || divisor || power)
    factors = [decimal ? readDecimal(decimal) : divisor ? 1 / Number(divisor) : 10 ** Number(power)];
  return factors.map((factor) => ({
    ...unit,
    value: `${factor}${unit.value}`,
    label: `units of ${factor} ${unit.label}`,
    scale: factor * unit.scale,
  }));
}

export interface UnitEvidence {
  option: ChoiceOption;
  /** As a sentence starts: "Lift". */
  noun: string;
  units: FileUnit[];
  column: Column;
  stated: FileUnit | undefined;
  /** From `namesOtherQuantity`. */
  isOtherQuantity?: boolean;
  /** A telling value of the column, what it is, and the SI range in which any unit must put it. */
  size: number;
  sizeName: string;
  possible: [number, number];
  /** The sizes, as written, that mark a unit without a doubt. */
  usual: Record<string, [number, number]>;
}

export function within(value: number, range?: [number, number]): boolean {
  return !!range && value >= range[0] && value <= range[1];
}

/** The stated unit if the values bear it out, else the one that their size marks, else a question. */
export function chooseUnit(guesses: Guesses, evidence: UnitEvidence): FileUnit {
  const { option, noun, column, stated, size, sizeName, possible, usual } = evidence;
  // A speed's multiples are units of their own.
  const multiples =
    stated && !Number.isNaN(stated.scale) && option !== 'rpmUnit' ? multiplesIn(column.words, stated) : [];
  const units = [...evidence.units, ...multiples];
  const ask = (why: string): never =>
    guesses.ask(option, `${why} What unit is the ${noun.toLowerCase()} in?`, unitChoices(units));
  return pickUnit(guesses, option, units, () => {
    const isPossible = ({ scale }: FileUnit): boolean => Number.isNaN(scale) || within(size * scale, possible);
    const borneOut = (multiples.some(isPossible) ? multiples : stated ? [stated] : []).filter(isPossible);
    if (borneOut.length === 1) return [borneOut[0], `${noun} is in ${borneOut[0].label}, as the file says.`];
    if (multiples.length > 0) ask(`The factor in ${columnTitle(column)}, is not clear.`);
    const unknown = stated ? undefined : unknownUnit(column, units);
    if (unknown) askAboutUnknown(guesses, option, column, unknown, units);
    if (!stated && evidence.isOtherQuantity)
      ask(`The header of ${columnTitle(column)}, names no ${noun.toLowerCase()} that is known here.`);
    const clue = `${sizeName} of ${figure(size)}`;
    const says = stated ? `The file says ${stated.label}, which cannot be` : 'The file gives no unit';
    const found = stated?.isRare ? undefined : units.find(({ value }) => within(size, usual[value]));
    return found
      ? [found, `${noun} is in ${found.label}, to judge by ${clue}. ${says}.`]
      : ask(`${says}, and ${clue} does not settle it.`);
  });
}
