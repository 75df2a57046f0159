/** The pressure at which a bench's flows were taken. */
import { quote } from '../../model/result';
import { OF_WATER, UNITS } from '../../model/unitTable';
import { readingsOf } from './details';
import { figure, type Guesses } from './guesses';
import { rankFlow } from './names';
import { median } from './series';
import { columnTitle, numbersIn } from './table/columns';
import type { Column, Sheet } from './table/sheet';
import { within } from './unitChoice';
import { DROP_UNITS, unitIn } from './units';

const INCH_OF_WATER = UNITS.inchOfWater.scale;
const DROP_WORDS = /test ?press|depress|pressure drop|prufdruck|unterdruck|delta ?p|\bdp\b|δp|vacuum/;
const POSSIBLE_DROPS: [number, number] = [700, 60_000];

export interface LoggedDrops {
  column: Column;
  /** Pa for each row. */
  drops: number[];
}

/** The test pressure that a line names: after "@", "at" or its name, or as a head of water. */
function dropIn(line: string): number | undefined {
  if (/baro|ambient|atmos/.test(line) && !DROP_WORDS.test(line)) return undefined;
  for (const { index } of line.matchAll(/(?<![\d.]|h(?=2[o0])|m\^?)\d+(?:[.,]\d+)*/g)) {
    const [before, { values, rest }] = [line.slice(0, index), readingsOf(line.slice(index))];
    const isNamed = new RegExp(`(?:${DROP_WORDS.source}|pressure)\\D{0,24}$`).test(before.replace(/h2o/g, 'water'));
    const isAt = /(?:@|\b(?:at|bei|a|to)\b|cfm) ?\(?$/.test(before);
    const isAlone = /^\W*$/.test(before) && /^(?:[hk]?pa|mbar)\W*$/.test(rest);
    if (!isNamed && !isAt && !isAlone && !new RegExp(`^[a-z"”′'.]{1,7}${OF_WATER}\\b`).test(rest)) continue;
    const follows = DROP_UNITS.find(({ pattern }) => pattern.exec(rest)?.index === 0);
    const scale = (follows ?? (isNamed ? unitIn(before.slice(-24), DROP_UNITS) : undefined))?.scale;
    if (scale === undefined && (/^[a-z°%:/]/.test(rest) || values[0] > 70)) continue;
    const drop = values.map((value) => value * (scale ?? INCH_OF_WATER)).find((each) => within(each, POSSIBLE_DROPS));
    if (drop) return drop;
  }
  return undefined;
}

function inWater(drop: number): string {
  return `${figure(drop / INCH_OF_WATER)} inH₂O (${figure(drop / 1000)} kPa)`;
}

/** Where the bench logged its test pressure. */
function loggedDrops(sheet: Sheet, used: Column[]): LoggedDrops | undefined {
  const isDrop = ({ words }: Column): boolean =>
    (DROP_WORDS.test(words) || /h2o|^pressure/.test(words)) && rankFlow(words) <= 0;
  const column = sheet.columns.find((each) => !used.includes(each) && isDrop(each));
  if (!column) return undefined;
  const scale = unitIn(column.words, DROP_UNITS)?.scale ?? INCH_OF_WATER;
  const usual = scale * median(numbersIn(column).map(Math.abs));
  return within(usual, POSSIBLE_DROPS)
    ? { column, drops: column.values.map((drop) => Math.abs(drop) * scale) }
    : undefined;
}

/** With the logged pressures, if the flows are yet to be scaled from them. */
export function chooseTestPressure(
  sheet: Sheet,
  lifts: Column,
  flows: Column,
  guesses: Guesses,
): { testPressure: number; logged?: LoggedDrops } {
  const inHeader = dropIn(flows.words);
  const isCorrected = inHeader !== undefined || /(?<!un)corr/.test(flows.words);
  const logged = loggedDrops(sheet, [lifts, flows]);
  const testPressure = guesses.number('testPressure', () => {
    const titles = `${sheet.titles}\n${sheet.details}`.split('\n');
    const stated = inHeader ?? (isCorrected || !logged ? titles.map(dropIn).find(Boolean) : undefined);
    if (stated) return [stated, `The test pressure is ${inWater(stated)}, as the file says.`];
    if (logged) {
      const usual = median(logged.drops.filter((drop) => drop > 0));
      return [usual, `The test pressure is ${inWater(usual)}, from ${columnTitle(logged.column)}.`];
    }
    const unread = titles.find((line) =>
      /(?:test ?press|depress|prufdruck)[^\d,;]{0,24}[,;]? ?[1-9]/.test(line.replace(/h2o/g, '')),
    );
    if (unread)
      guesses.ask(
        'testPressure',
        `The test pressure in ${quote(unread.trim())} is none that a bench has. What was it?`,
      );
    return [28 * INCH_OF_WATER, `The file gives no test pressure; it is taken as ${inWater(28 * INCH_OF_WATER)}.`];
  });
  return { testPressure, logged: isCorrected ? undefined : logged };
}
