import { quote } from '../../model/result';
import { CHOICE_OPTIONS, type ChoiceOption, type ImportOptions, type NumberOption, type OptionName } from './options';

export interface Choice {
  value: string;
  label: string;
}

/** One decision of a reader, or with no `value`, one that it could not make. */
export interface Guess {
  option: OptionName;
  value?: string | number;
  choices?: Choice[];
  /** What was assumed and why, or the question. Empty when the user gave the value. */
  text: string;
}

/** Ends a reading: with a question if an option would settle the matter. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly question?: Guess,
  ) {
    super(message);
  }
}

export function choicesOf(labels: Record<string, string>): Choice[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** A number in a sentence. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(4)));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function plain(text: string): string {
  return text.toLowerCase().replace(/[\s·*-]/g, '');
}

/** Takes each decision from the user's options or else from the reader's guess, and keeps the record. */
export class Guesses {
  readonly made: Guess[] = [];
  /** What was done to the data that no option changes. */
  readonly notes: string[] = [];

  constructor(readonly options: ImportOptions) {}

  /** The user's choice, which may be given by value or by label. */
  given(option: ChoiceOption, choices: Choice[]): string | undefined {
    const given = this.options[option];
    if (given === undefined) return undefined;
    const choice =
      choices.find(({ value }) => plain(value) === plain(given)) ??
      choices.find(({ label }) => plain(label) === plain(given));
    if (choice) return choice.value;
    return this.ask(option, `${CHOICE_OPTIONS[option].label}: ${quote(given)} is not one of the choices.`, choices);
  }

  choose(option: ChoiceOption, choices: Choice[], guess: () => [value: string, text: string]): string {
    const given = this.given(option, choices);
    const [value, text] = given === undefined ? guess() : [given, ''];
    this.made.push({ option, value, choices, text });
    return value;
  }

  number(option: NumberOption, guess: () => [value: number, text: string]): number {
    const given = this.options[option];
    const [value, text] = given === undefined ? guess() : [given, ''];
    this.made.push({ option, value, text });
    return value;
  }

  /** Changes a guess in the light of later evidence. */
  revise(option: ChoiceOption, value: string, text: string): void {
    const index = this.made.findIndex((guess) => guess.option === option);
    this.made[index] = { ...this.made[index], value, text };
  }

  ask(option: OptionName, text: string, choices?: Choice[]): never {
    throw new Unreadable(text, { option, text, choices });
  }
}
