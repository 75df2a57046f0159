/** What `sweep` and `optimize` share. */
import { Option, type Command } from 'commander';
import { availableParallelism } from 'node:os';
import type { ModelOptions } from '../../api/options';
import { MOST_WORKERS } from '../../api/sweep';
import { SCHEME_NAMES } from '../../model/schemes';
import { parseNumber, setOption, wholeNumber } from '../options';

export interface SharedFlags extends ModelOptions {
  workers: number;
  json?: boolean;
}

export function addSharedOptions(command: Command): Command {
  const workers = new Option('--workers <count>', 'threads to run on').argParser(wholeNumber(1, MOST_WORKERS));
  return command
    .addOption(setOption())
    .option('--scheme <name>', `numerical method: ${SCHEME_NAMES.join(', ')}`)
    .option('--cell-size <metres>', 'length of a cell', parseNumber)
    .addOption(workers.default(Math.min(MOST_WORKERS, availableParallelism()), 'all cores'))
    .option('--json', 'print the whole result as JSON');
}
