#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { InputError, SolverError } from '../api';
import { quote } from '../model/result';
import { buildCommand } from './commands/build';
import { calibrateCommand } from './commands/calibrate';
import { examplesCommand } from './commands/examples';
import { importCommand } from './commands/import';
import { linkCommand } from './commands/link';
import { optimizeCommand } from './commands/optimize';
import { runCommand } from './commands/run';
import { serveCommand } from './commands/serve';
import { sweepCommand } from './commands/sweep';
import { CommandError, EXIT, systemErrorCode } from './errors';
import { printMessage } from './output';

/** This file is built to dist/cli, and the page to dist/page. */
const PAGE_FOLDER = join(dirname(fileURLToPath(import.meta.url)), '..', 'page');

async function main(words: string[]): Promise<void> {
  const commands = [
    serveCommand(PAGE_FOLDER),
    examplesCommand(),
    buildCommand(),
    runCommand(),
    sweepCommand(),
    optimizeCommand(),
    calibrateCommand(),
    linkCommand(),
    importCommand(),
  ];
  const program = new Command('breathing-lab')
    .description('An engine breathing lab. With no command it serves the page; --port chooses where.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  for (const command of commands) {
    program.addCommand(command.copyInheritedSettings(program), { isDefault: command.name() === 'serve' });
  }

  // Otherwise a misspelt command would be reported as a stray argument to `serve`.
  const first = words.at(0);
  const names = commands.map((command) => command.name());
  if (first !== undefined && !first.startsWith('-') && ![...names, 'help'].includes(first)) {
    throw new CommandError(`There is no command ${quote(first)}. The commands are ${names.join(', ')}.`);
  }
  await program.parseAsync(words, { from: 'user' });
}

function exitStatus(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError) return EXIT.badInput;
  if (error instanceof SolverError) return EXIT.solverStopped;
  return error instanceof CommandError ? error.status : EXIT.fault;
}

/** Sets the status without exiting, so that output still in a pipe is written whole. */
function report(error: unknown): void {
  process.exitCode = exitStatus(error);
  if (process.exitCode === EXIT.done) return;
  const message = error instanceof Error ? error.message : String(error);
  printMessage(message.replace(/^error: /, ''));
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error) => (systemErrorCode(error) === 'EPIPE' ? process.exit() : report(error)));
await main(process.argv.slice(2)).catch(report);
