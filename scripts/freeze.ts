/** Adds a frozen copy of each example that has none as it now stands. It never changes or removes a copy. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BENCH_EXAMPLES } from '../src/model/bench/examples';
import { EXAMPLES } from '../src/model/examples';
import { restoreDocument } from '../src/model/restore';
import { describeProblems } from '../src/model/result';
import { writeFormatted } from './formatted';

const FOLDER = new URL('../src/io/link/frozen/', import.meta.url);

function write(name: string, source: string): Promise<void> {
  return writeFormatted(fileURLToPath(new URL(name, FOLDER)), source);
}

function registry(names: string[]): string {
  const variable = (name: string): string => name.replace(/\W/g, '_');
  return [
    '// Written by `npm run freeze`. Share links name these copies, so none may ever change or go.',
    ...names.map((name) => `import ${variable(name)} from './${name}.json';`),
    '',
    'export const FROZEN: ReadonlyMap<string, object> = new Map<string, object>([',
    ...names.map((name) => `['${name}', ${variable(name)}],`),
    ']);',
  ].join('\n');
}

const hashes: Record<string, string> = JSON.parse(readFileSync(new URL('hashes.json', FOLDER), 'utf8'));
for (const { id, document } of [...EXAMPLES, ...BENCH_EXAMPLES]) {
  const json = JSON.stringify(document);
  const hash = createHash('sha256').update(json).digest('hex');
  if (Object.values(hashes).includes(hash)) continue;
  const restored = restoreDocument(document);
  if (!restored.ok) {
    console.error(`The example ${id} is not valid, so it was not frozen.\n${describeProblems(restored.problems)}`);
    process.exitCode = 1;
    continue;
  }
  let copy = 1;
  while (`${id}-${copy}` in hashes) copy++;
  hashes[`${id}-${copy}`] = hash;
  await write(`${id}-${copy}.json`, json);
  console.log(`Froze ${id} as ${id}-${copy}.`);
}
await write('hashes.json', JSON.stringify(hashes, null, 2));
await write('index.ts', registry(Object.keys(hashes)));
