/** Which of a workbook's sheets holds the table. */
import { quote } from '../../model/result';
import { Unreadable, type Guess, type Guesses } from './guesses';
import { highest } from './series';
import { searchable } from './units';
import { givenSide, sideIn, VALVE_CHOICES } from './valves';
import type { Worksheet } from './workbook';

interface Attempt {
  ok: boolean;
  guesses: Guess[];
  question?: Guess;
}

/** Whether columns were chosen, and have headers. Any two columns of numbers may pass for a curve. */
export function hasNamedColumns(guesses: Guess[]): boolean {
  const columns = guesses.filter(({ option }) => option.endsWith('Column'));
  const isNamed = ({ value, choices = [] }: Guess): boolean =>
    choices.some((choice) => choice.value === value && !/^Column \d+$/.test(choice.label));
  return columns.length > 0 && columns.every(isNamed);
}

/** From 0, for a sheet with no table, to 3, for one that reads or only has a question left. */
function promise({ ok, guesses, question }: Attempt): number {
  const hasColumns = guesses.some(({ option }) => option.endsWith('Column'));
  if (!ok && (!question || question.text.startsWith('No column'))) return question || hasColumns ? 1 : 0;
  return ok || hasNamedColumns(guesses) || (!hasColumns && question?.option !== 'table') ? 3 : 2;
}

export function chooseSheet(sheets: Worksheet[], read: (sheet: Worksheet) => Attempt, guesses: Guesses): Worksheet {
  if (sheets.length === 0) throw new Unreadable('The workbook is empty.');
  const given = guesses.options.sheet;
  const choices = sheets.map(({ name }) => ({ value: name, label: name }));
  // A sheet that is named "2" comes before the second.
  const exact = sheets.find(({ name }) => name === given) ?? sheets.find(({ number }) => String(number) === given);
  if (exact) {
    guesses.made.push({ option: 'sheet', value: exact.name, choices, text: '' });
    return exact;
  }
  const name = guesses.choose('sheet', choices, () => {
    const taken = ({ name }: Worksheet, why: string): [string, string] => [
      name,
      `The sheet is ${quote(name)}, ${why}.`,
    ];
    if (sheets.length === 1) return taken(sheets[0], 'the only one');
    const scores = sheets.map((sheet) => promise(read(sheet)));
    const best = highest(scores);
    if (best === 0) throw new Unreadable(`No table was found on any of the ${sheets.length} sheets.`);
    const likely = sheets.filter((_, index) => scores[index] === best);
    if (likely.length === 1) return taken(likely[0], 'the only one with such a table');
    const side = givenSide(guesses);
    const of = (wanted: string): Worksheet[] => likely.filter(({ name }) => sideIn(searchable(name)) === wanted);
    if (side && of(side).length === 1) return taken(of(side)[0], `the ${side}'s`);
    const isOfValves = likely.some((sheet) => read(sheet).guesses.some(({ option }) => option === 'liftColumn'));
    if (!side && isOfValves && of('intake').length > 0 && of('exhaust').length > 0) {
      return guesses.ask('valve', 'The workbook has a sheet for each valve. Which is wanted?', VALVE_CHOICES);
    }
    const names = likely
      .slice(0, 6)
      .map(({ name }) => quote(name))
      .join(', ');
    return guesses.ask('sheet', `${likely.length} sheets may hold the table: ${names}. Which is wanted?`, choices);
  });
  return sheets.filter((sheet) => sheet.name === name)[0];
}
