import { Command, Option } from 'commander';
import { basename } from 'node:path';
import { condensed } from '../../analysis/calibrate/evidence';
import { errorsText, inputLines } from '../../analysis/calibrate/report';
import { load } from '../../api';
import { calibrateOn, type Calibrated } from '../../api/calibrate';
import type { Threads } from '../../api/threads';
import type { ImportOptions } from '../../io/import/options';
import { writeModelFile } from '../../io/modelFile';
import { CORRECTIONS, type DynoRun } from '../../model/measurements';
import { CommandError } from '../errors';
import { addImportFlags, importFile } from '../importFile';
import { modelSource } from '../loadModel';
import { modelArgument, parseNumber } from '../options';
import { formatTable, printable, printJson } from '../output';
import { addSharedOptions, type SharedFlags } from '../sweep/options';
import { withProgress } from '../sweep/progress';
import { onThreads } from '../sweep/threads';

/** A longer log is averaged before the model stores it. */
const MOST_ROWS = 120;

interface CalibrateFlags extends SharedFlags, ImportOptions, Pick<DynoRun, 'measuredAt' | 'correction'> {
  dyno?: string;
  driveline?: number;
}

async function readRun(path: string, flags: CalibrateFlags): Promise<{ run: DynoRun; assumed: string[] }> {
  const { correction, driveline, measuredAt = driveline === undefined ? undefined : 'wheel' } = flags;
  if (driveline !== undefined && measuredAt === 'crank')
    throw new CommandError('A run at the crank has no --driveline.');
  const { data, assumed } = await importFile('dyno', path, flags);
  const rows = condensed(data.rows, MOST_ROWS);
  const [airFlow, fuelFlow, lambda] = [data.airFlow, data.fuelFlow, data.lambda].map(
    (table) => table && condensed(table, MOST_ROWS),
  );
  const fields = Object.entries({ airFlow, fuelFlow, lambda, measuredAt, correction, drivelineEfficiency: driveline });
  const run = { name: basename(path), rows, ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
  return { run, assumed: measuredAt ? assumed : [...assumed, 'The torque is at the crank. (--measured-at)'] };
}

function report({ model, warnings }: Calibrated, assumed: string[]): string {
  const rows = inputLines(model, 'metric').map(({ label, start, value, remark }) => [label, start, value, remark]);
  return [
    ...(assumed.length > 0 ? [['Assumed:', ...assumed].join('\n  ')] : []),
    formatTable([['Input', 'Start', 'Fitted', ''], ...rows]),
    errorsText(model.calibration!),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ].join('\n\n');
}

async function calibrate(name: string, flags: CalibrateFlags): Promise<void> {
  const { dyno, workers, set, scheme, cellSize } = flags;
  const document = load(await modelSource(name));
  if (
    dyno === undefined &&
    (!document.measurements?.runs?.length || (flags.measuredAt ?? flags.correction ?? flags.driveline) !== undefined)
  )
    throw new CommandError('Name the dyno run with --dyno FILE.');
  const { run, assumed = [] } = dyno === undefined ? {} : await readRun(dyno, flags);
  const threads: Threads = { count: workers, lend: (work) => onThreads(workers, work) };
  const result = await withProgress((show) =>
    calibrateOn(threads, document, {
      dyno: run,
      set,
      scheme,
      cellSize,
      onProgress: ({ share, stage }) => show(share, stage),
    }),
  );
  if (flags.json) return printJson({ ...result, assumed });
  process.stdout.write(writeModelFile(result.model));
  // Standard output is the model, which is usually sent to a file.
  process.stderr.write(`${printable(report(result, assumed))}\n`);
}

export function calibrateCommand(): Command {
  const command = new Command('calibrate')
    .description('fit the inputs that are seldom known to a dyno run, and print the fitted model')
    .addArgument(modelArgument())
    .option('--dyno <file>', 'the run, as "import dyno" reads it (default: the runs that the model holds)')
    .addOption(
      new Option('--measured-at <place>', 'where its torque applies (default: crank)').choices(['crank', 'wheel']),
    )
    .option('--driveline <share>', 'the efficiency to start from, for a run at the wheels', parseNumber)
    .addOption(
      new Option('--correction <standard>', 'the one that the sheet has applied').choices(Object.keys(CORRECTIONS)),
    );
  return addImportFlags(addSharedOptions(command), 'dyno').action(calibrate);
}
