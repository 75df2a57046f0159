/** `npm run pin`: stores the figures of each frozen example that has none yet. Stored figures are never rewritten. */
import { existsSync, writeFileSync } from 'node:fs';
import { FROZEN } from '../src/io/link/frozen';
import { pinnedPoints } from '../src/testing/pinnedFigures';

const FIGURES = 10;

for (const id of FROZEN.keys()) {
  const path = `cases/regression/${id}.json`;
  if (existsSync(path)) continue;
  const shortened = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toPrecision(FIGURES)) : value;
  const lines = pinnedPoints(id).map((point) => JSON.stringify(point, shortened));
  writeFileSync(path, `[\n${lines.join(',\n')}\n]\n`);
  console.log(`Stored ${path}`);
}
