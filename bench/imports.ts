/** `npm run bench:imports`: time and memory to read a long pressure record, at several sizes, and to refuse a swollen workbook. */
import { zipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { markdownTable } from '../scripts/markdown';
import { readImport } from '../src/io/import';
import { highest, ys } from '../src/io/import/series';
import { openSource } from '../src/io/import/source';

const MEGABYTES = [10, 50, 100];
const ANGLES = Array.from({ length: 7200 }, (_, row) => row / 10 - 360);
const PEAK_BAR = 46;

/** Cycles stray from the mean by up to 3 %. */
function bar(angle: number, cycle: number): string {
  return (1 + (PEAK_BAR - 1) * (1 + 0.03 * Math.sin(cycle)) * Math.exp(-((angle - 15) ** 2) / 900)).toFixed(4);
}

const LAYOUTS: Record<string, (path: string, bytes: number) => void> = {
  'One after another'(path, bytes): void {
    appendFileSync(path, 'Angle (deg),Pressure (bar)\n');
    for (let cycle = 0; statSync(path).size < bytes; cycle++) {
      appendFileSync(path, ANGLES.map((angle) => `${angle.toFixed(1)},${bar(angle, cycle)}\n`).join(''));
    }
  },
  'In columns'(path, bytes): void {
    const cycles = Array.from({ length: Math.ceil(bytes / ANGLES.length / 7.1) }, (_, cycle) => cycle);
    for (const angle of ANGLES)
      appendFileSync(path, `${[angle.toFixed(1), ...cycles.map((cycle) => bar(angle, cycle))].join('\t')}\n`);
  },
};

/** In a process of its own, whose peak memory is then this reading's. */
function measure(path: string): void {
  const [start, before] = [performance.now(), process.memoryUsage.rss()];
  const reading = readImport('pressure', readFileSync(path));
  const seconds = (performance.now() - start) / 1000;
  if (!reading.ok) throw new Error(reading.message);
  const peak = highest(ys(reading.data.rows)) / 1e5;
  if (Math.abs(peak / PEAK_BAR - 1) > 0.01) throw new Error(`The mean cycle peaks at ${peak} bar.`);
  console.log(`${seconds.toFixed(1)} s, ${Math.round((1024 * process.resourceUsage().maxRSS - before) / 1e6)} MB`);
}

async function report(folder: string): Promise<void> {
  const rows = Object.entries(LAYOUTS).map(([name, write]) => [
    name,
    ...MEGABYTES.map((size) => {
      const path = join(folder, 'record.txt');
      rmSync(path, { force: true });
      write(path, size * 1e6);
      return execFileSync(process.execPath, [...process.execArgv, process.argv[1], path], { encoding: 'utf8' }).trim();
    }),
  ]);
  console.log(markdownTable(['Cycles at 0.1°', ...MEGABYTES.map((size) => `${size} MB`)], rows));

  const swollen = zipSync({ 'xl/worksheets/sheet1.xml': new Uint8Array(2e8) }, { level: 1 });
  const start = performance.now();
  if ((await openSource('dyno', swollen)).ok) throw new Error('The swollen workbook was opened.');
  console.log(`\nA workbook that inflates to 200 MB is refused in ${Math.round(performance.now() - start)} ms.`);
}

if (process.argv[2]) measure(process.argv[2]);
else {
  const folder = mkdtempSync(join(tmpdir(), 'breathing-lab-'));
  await report(folder).finally(() => rmSync(folder, { recursive: true }));
}
