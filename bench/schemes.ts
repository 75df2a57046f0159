/** Measures each scheme's error and cost, and writes the table into docs/schemes.md. */
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format } from 'prettier';
import shockTube from '../cases/shock-tube.json';
import { runEngine, runRig } from '../src/analysis/run/runModel';
import {
  densityError,
  ENGINE_SCHEMES,
  motoredModel,
  observedOrder,
  pulseRig,
  withScheme,
} from '../src/analysis/verification/schemes';
import { resolved, SOUND_SPEED } from '../src/model/rigs';
import { SCHEME_NAMES, SCHEMES } from '../src/model/schemes';
import type { SchemeName } from '../src/model/types';

const PAGE = new URL('../docs/schemes.md', import.meta.url);
const MARKED = /(<!-- table -->)[^]*(<!-- \/table -->)/;
const REPEATS = 3;

function row(scheme: SchemeName): string[] {
  const tube = resolved(shockTube, { scheme });
  const peak = Math.max(...runRig(tube).pipes.duct.velocity);
  const longRun = withScheme(pulseRig(400, 0.5), scheme);
  const seconds = Math.min(...Array.from({ length: REPEATS }, () => runRig(longRun).stats.wallSeconds));
  const isForEngines = ENGINE_SCHEMES.some((name) => name === scheme);
  const engine = isForEngines ? runEngine(motoredModel(scheme)) : undefined;
  return [
    `\`${scheme}\``,
    `${observedOrder(scheme).toFixed(2)} (${SCHEMES[scheme].order})`,
    (densityError(withScheme(pulseRig(120), scheme)) * SOUND_SPEED ** 2).toPrecision(2),
    densityError(tube).toPrecision(2),
    Math.max(0, 100 * (peak / 285.1 - 1)).toFixed(1),
    engine?.volumetricEfficiency.toFixed(4) ?? 'refused',
    (1000 * seconds).toFixed(1),
    engine ? ((1000 * engine.stats.wallSeconds) / engine.cycles).toFixed(0) : '',
  ];
}

const headings = [
  'Scheme',
  'Order (design)',
  'Pulse error, Pa',
  'Shock tube error, kg/m³',
  'Overshoot, %',
  'Volumetric efficiency',
  'Pulse, ms',
  'Engine cycle, ms',
];
const lines = [headings, headings.map((_, k) => (k > 0 ? '--:' : '---')), ...SCHEME_NAMES.map(row)];
const table = lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const machine = `Timed on ${cpus()[0].model.trim()}, Node ${process.versions.node}.`;
const page = readFileSync(PAGE, 'utf8').replace(MARKED, `$1\n\n${table}\n\n${machine}\n\n$2`);
writeFileSync(PAGE, await format(page, { parser: 'markdown' }));
console.log(table);
