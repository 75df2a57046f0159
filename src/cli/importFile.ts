/** The flags that settle how a measured table is read, and the reading of it, for any command that takes one. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { readImport, type ImportData } from '../io/import';
import type { Guess } from '../io/import/guesses';
import { mostFileBytes } from '../io/import/limits';
import {
  CHOICE_OPTIONS,
  isNumberOption,
  NUMBER_OPTIONS,
  OPTIONS_OF_KIND,
  type ImportKind,
  type ImportOptions,
  type OptionName,
} from '../io/import/options';
import { openSource } from '../io/import/source';
import type { Quantity } from '../model/quantities';
import { describeProblems } from '../model/result';
import { displayUnit, parseQuantity } from '../model/units';
import { CommandError } from './errors';
import { readStart } from './loadModel';

function flagOf(option: OptionName): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A bare length is in metres, as on every command. */
function quantityParser(quantity: Quantity): (text: string) => number {
  return (typed) => {
    // A gain is given as the sensor's sheet has it: "10 bar/V".
    const text = quantity === NUMBER_OPTIONS.gain ? typed.replace(/\/ ?v$/i, '') : typed;
    const isBareLength = quantity.dimension === 'length' && /\d$/.test(text);
    const value = parseQuantity(isBareLength ? `${text} m` : text, quantity, 'metric');
    if (value.ok) return value.value;
    const hint = isBareLength ? ' A bare number is in metres; add a unit, as in 0.25mm.' : '';
    throw new InvalidArgumentError(describeProblems(value.problems) + hint);
  };
}

function optionFor(name: OptionName): Option {
  if (!isNumberOption(name)) return new Option(`${flagOf(name)} <choice>`, CHOICE_OPTIONS[name].help);
  const quantity = NUMBER_OPTIONS[name];
  const symbol = quantity.dimension === 'length' ? 'm' : displayUnit(quantity.dimension, 'metric').symbol;
  return new Option(`${flagOf(name)} <value>`, quantity.help + (symbol && ` [${symbol}]`)).argParser(
    quantityParser(quantity),
  );
}

function settledBy({ option, choices }: Guess): string {
  const numbered = choices?.map(({ value, label }) =>
    /^(?:\d+|mean|vector|share|signal|cd|cf|alphaK)$/.test(value) && value !== label ? `${value} (${label})` : value,
  );
  return `Settle it with ${flagOf(option)}${numbered ? `: ${numbered.slice(0, 40).join(', ')}` : ''}.`;
}

export function addImportFlags(command: Command, kind: ImportKind): Command {
  for (const name of OPTIONS_OF_KIND[kind]) command.addOption(optionFor(name));
  return command;
}

/** `flags` may hold the command's other options too. `assumed` has each guess in words, with the flag that changes it. */
export async function importFile<K extends ImportKind>(
  kind: K,
  path: string,
  flags: ImportOptions,
): Promise<{ data: ImportData[K]; assumed: string[] }> {
  const source = await openSource(kind, await readStart(path, mostFileBytes(kind)));
  if (!source.ok) throw new CommandError(`${path}: ${describeProblems(source.problems)}`);
  const options = Object.fromEntries(OPTIONS_OF_KIND[kind].map((name) => [name, flags[name]]));
  const reading = readImport(kind, source.value, options);
  if (!reading.ok)
    throw new CommandError(`${path}: ${reading.message}${reading.question ? ` ${settledBy(reading.question)}` : ''}`);
  const guessed = reading.guesses.filter(({ text }) => text).map(({ text, option }) => `${text} (${flagOf(option)})`);
  return { data: reading.data, assumed: [...guessed, ...reading.notes] };
}
