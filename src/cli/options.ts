import { Argument, InvalidArgumentError, Option } from 'commander';
import { parsePlainNumber } from '../api/ranges';
import { describeProblems, type Result } from '../model/result';

/** Commander names the flag in the message. */
export function flagValue<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new InvalidArgumentError(describeProblems(result.problems));
}

export function parseNumber(text: string): number {
  return flagValue(parsePlainNumber(text));
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

function addKnob(text: string, knobs: Record<string, number> = {}): Record<string, number> {
  const equals = text.lastIndexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Give a knob and its value, such as runnerLength=0.35.');
  return { ...knobs, [text.slice(0, equals).trim()]: parseNumber(text.slice(equals + 1)) };
}

export function setOption(): Option {
  return new Option('--set <knob=value>', 'set a knob, in SI units; may be repeated').argParser(addKnob);
}

export function modelArgument(): Argument {
  return new Argument('<model>', "a model file, an example's id or a share link");
}
