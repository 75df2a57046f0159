/** `npm run bench:calibration`: the built command calibrates a four-cylinder on 20 points, on two threads. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { percentText } from '../src/analysis/calibrate/report';
import { VW } from '../src/analysis/realEngines/williams';
import { build, type Calibrated } from '../src/api';

const POINTS = 20;
const TARGET_SECONDS = 30;

const folder = mkdtempSync(join(tmpdir(), 'breathing-lab-'));
try {
  const [model, dyno] = [join(folder, 'model.json'), join(folder, 'dyno.csv')];
  const rows = VW.rpm.slice(0, POINTS).map((rpm, row) => `${rpm},${VW.torque[row]}`);
  writeFileSync(model, JSON.stringify(build(VW.sheet).model));
  writeFileSync(dyno, ['rpm,Torque (Nm)', ...rows].join('\n'));
  const started = performance.now();
  const words = ['dist/cli/main.js', 'calibrate', model, '--dyno', dyno, '--workers', '2', '--json'];
  const { rmsBefore, rmsAfter }: Calibrated = JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const errors = `from ${percentText(rmsBefore)} to ${percentText(rmsAfter)} RMS`;
  console.log(
    `Calibrating the ${VW.sheet.name}, on ${POINTS} points: ${seconds} s (target ${TARGET_SECONDS}), ${errors}`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
