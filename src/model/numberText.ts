/** The one reader of numbers in text, whether typed in a box, given to a flag or found in a file. */
import { failure, quote, success, type Result } from './result';

export type DecimalMark = 'point' | 'comma';

/** A number's value under each decimal mark: NaN under a mark that it cannot have been written with. */
export type MarkedValues = Record<DecimalMark, number>;

export interface ScannedNumber extends MarkedValues {
  /** As written, with their marks but without sign or exponent. */
  digits: string;
  /** What follows the number. */
  rest: string;
}

// Fortran writes its exponents with a D.
const NUMBER = /^([+-]?) ?([.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)(?:[ed]([+-]?\d+))?/i;
const FORMS: Record<DecimalMark, { form: RegExp; group: RegExp }> = {
  point: { form: /^(?:\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?$/, group: /[, '’]/g },
  comma: { form: /^(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?$/, group: /[. '’]/g },
};

/** The number that a text starts with: a sign, a decimal point or comma, grouped thousands and an exponent. */
export function scanNumber(text: string): ScannedNumber | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [written, sign, digits, exponent = '0'] = match;
  const under = (mark: DecimalMark): number => {
    const { form, group } = FORMS[mark];
    return form.test(digits) ? Number(`${sign}${digits.replace(group, '').replace(',', '.')}e${exponent}`) : NaN;
  };
  return { point: under('point'), comma: under('comma'), digits, rest: text.slice(written.length) };
}

/** The value under a mark, or under the other if it can only have been written with that. */
export function valueOf(number: MarkedValues | undefined, mark: DecimalMark): number {
  if (!number) return NaN;
  return Number.isNaN(number[mark]) ? number[mark === 'point' ? 'comma' : 'point'] : number[mark];
}

/** For a number that is known to be small, so that its one mark is decimal: "1,250" is 1.25. */
export function readDecimal(text: string): number {
  return valueOf(scanNumber(text), text.includes(',') ? 'comma' : 'point');
}

/** A number as programs write it, such as -3.5e-2, and nothing else. Any other text gives NaN. */
export function readPlainNumber(text: string): number {
  const number = /^[-+.\de]+$/i.test(text) ? scanNumber(text) : undefined;
  return number?.rest === '' && Number.isFinite(number.point) ? number.point : NaN;
}

export interface TypedNumber {
  /** One value, or two when the separator may mark either decimals (first) or thousands (second). */
  readings: number[];
  /** What follows the number. */
  rest: string;
}

const FRACTION = /^([+-]?) ?(?:(\d+)[ -])?(\d+)\/(\d+)/;

function typedFraction(text: string): TypedNumber | undefined {
  const match = FRACTION.exec(text);
  if (!match) return undefined;
  const [written, sign, whole = '0', above, below] = match;
  const size = Number(whole) + Number(above) / Number(below);
  return { readings: [sign === '-' ? -size : size], rest: text.slice(written.length) };
}

function typedDecimal(text: string, dotMayGroup: boolean): TypedNumber | undefined {
  const number = scanNumber(text);
  if (!number) return undefined;
  const { digits, rest } = number;
  // "1,234 567" may be a long decimal, so thousands must all be grouped alike.
  const isPossible = (mark: DecimalMark): boolean =>
    !Number.isNaN(number[mark]) && new Set(digits.match(FORMS[mark].group)).size < 2;
  const hasComma = digits.includes(',');
  const marks: DecimalMark[] = hasComma ? ['comma', 'point'] : ['point', 'comma'];
  const readings = [...new Set(marks.filter(isPossible).map((mark) => number[mark]))];
  if (readings.length === 0) return undefined;
  return { readings: hasComma || dotMayGroup ? readings : readings.slice(0, 1), rest };
}

/** Reads the number that someone's typing starts with, which may also be a fraction, such as 1 1/2 or 1½. */
export function readTypedNumber(text: string, dotMayGroup: boolean): Result<TypedNumber> {
  const plain = text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/⁄/g, '/')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
  if (plain === '') return failure('Type a number.');
  const number = typedFraction(plain) ?? typedDecimal(plain, dotMayGroup);
  if (!number?.readings.every(Number.isFinite)) return failure(`${quote(plain)} is not a number.`);
  return success({ readings: number.readings.map((value) => value || 0), rest: number.rest.trim() });
}
