import { Command, InvalidArgumentError } from 'commander';
import { link, type LinkOptions } from '../../api';
import { isPageAddress, pageAddress } from '../../api/link';
import { modelSource } from '../loadModel';
import { modelArgument, setOption } from '../options';
import { print } from '../output';

function parseBase(text: string): string {
  if (isPageAddress(text)) return text;
  throw new InvalidArgumentError('Give the address of the page, such as https://example.org/lab/.');
}

export function linkCommand(): Command {
  return new Command('link')
    .description('print a share link')
    .addArgument(modelArgument())
    .addOption(setOption())
    .option('--base <url>', 'where the page is served', parseBase, pageAddress())
    .action(async (name: string, options: LinkOptions) => print(link(await modelSource(name), options)));
}
