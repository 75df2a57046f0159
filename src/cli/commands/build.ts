import { Command } from 'commander';
import { build } from '../../api';
import { writeModelFile } from '../../io/modelFile';
import { NOT_USED } from '../../model/form/sheet';
import { fromFile } from '../loadModel';
import { printJson, printMessage } from '../output';

export function buildCommand(): Command {
  return new Command('build')
    .description('print the model that the Build form would make from a sheet of answers')
    .argument('<sheet>', 'a JSON file such as { "cylinders": 2, "bore": 0.081 }')
    .option('--json', 'print { model, assumed }')
    .action(async (path: string, { json }: { json?: boolean }) => {
      const built = await fromFile(path, build);
      if (json) return printJson(built);
      process.stdout.write(writeModelFile(built.model));
      for (const line of built.assumed) if (line.startsWith(NOT_USED)) printMessage(`${path}: ${line}.`);
    });
}
