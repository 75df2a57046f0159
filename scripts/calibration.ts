/**
 * `npm run calibration`: how well a calibrated engine predicts, and how often its band holds the truth. It writes both
 * tables into docs/calibration.md, and takes a few minutes.
 */
import { halfWidthAt, uncertaintyOf } from '../src/analysis/calibrate/band';
import { percentText } from '../src/analysis/calibrate/report';
import { NISSAN_290, NISSAN_390, VW } from '../src/analysis/realEngines/williams';
import { rms } from '../src/analysis/signal';
import { evenSpeeds } from '../src/analysis/sweep/range';
import { build, calibrate } from '../src/api';
import { withKnob } from '../src/model/edit';
import type { ModelDocument, Table } from '../src/model/types';
import { coarseSingle, curveError, recovery, torqueCurve, type Recovery } from '../src/testing/syntheticDyno';
import { runHere } from '../src/testing/testRunner';
import { markdownTable, rewriteBlocks } from './markdown';

const DRAWN_ENGINES = 16;

type RealEngine = typeof NISSAN_290 | typeof VW;

const measuredOf = ({ rpm, torque }: RealEngine): Table => rpm.map((speed, row) => [speed, torque[row]]);

/** The curve, and its error with the count of measured points that lie in its band. */
async function judged(document: ModelDocument, engine: RealEngine): Promise<{ curve: Table; words: string }> {
  const curve = await torqueCurve(document, engine.rpm);
  const band = (await uncertaintyOf(document, engine.rpm, runHere))!;
  const widths = curve.map(([rpm, torque]) => halfWidthAt(band, 'torque', rpm, torque));
  const held = curve.filter(([, torque], row) => Math.abs(torque - engine.torque[row]) <= widths[row]);
  const width = percentText(rms(widths.map((half, row) => half / curve[row][1])));
  return {
    curve,
    words: `${percentText(curveError(curve, measuredOf(engine)))}; ${held.length} of ${curve.length} within ±${width}`,
  };
}

async function realRows(engine: RealEngine, other?: RealEngine): Promise<string[][]> {
  const { model } = build(engine.sheet);
  const fit = await calibrate(model, { dyno: measuredOf(engine) });
  const [before, after] = [await judged(model, engine), await judged(fit.model, engine)];
  const rows = [[engine.sheet.name, before.words, after.words, `${percentText(fit.rmsLeftOut)} on speeds left out`]];
  if (!other) return rows;
  const predicted = await judged(withKnob(fit.model, 'runnerLength', other.sheet.runnerLength), other);
  const misses = predicted.curve.map(
    ([, torque], row) => 100 * (torque / after.curve[row][1] - other.torque[row] / engine.torque[row]),
  );
  const change = `The change is off by ${rms(misses).toFixed(1)} points RMS, and ${Math.max(...misses.map(Math.abs)).toFixed(1)} at most`;
  return [
    ...rows,
    [`${other.sheet.name}, not fitted`, (await judged(build(other.sheet).model, other)).words, predicted.words, change],
  ];
}

const drawn: Recovery[] = [];
for (let seed = 1; seed <= DRAWN_ENGINES; seed++) {
  drawn.push(await recovery(coarseSingle(), evenSpeeds(3300, 9000, 20), seed));
  const { fit, error, changedError, inBand } = drawn[seed - 1];
  console.log(
    `Engine ${seed}:`,
    ...[fit.rmsBefore, error, changedError].map(percentText),
    `${rms(inBand).toFixed(2)} of the band`,
  );
}
const errorRow = (name: string, errors: number[]): string[] => [
  name,
  percentText(rms(errors)),
  percentText(Math.max(...errors)),
];
const inBand = drawn.flatMap((one) => one.inBand);
const synthetic = markdownTable(
  [`${DRAWN_ENGINES} drawn engines`, 'All together', 'The worst'],
  [
    errorRow(
      'Error before calibration',
      drawn.map(({ fit }) => fit.rmsBefore),
    ),
    errorRow(
      'Error from the true curve',
      drawn.map(({ error }) => error),
    ),
    errorRow(
      'Error from the true curve of the longer runner',
      drawn.map(({ changedError }) => changedError),
    ),
    [
      'True points of the longer runner within the band',
      percentText(heldShare(inBand)),
      percentText(Math.min(...drawn.map((one) => heldShare(one.inBand)))),
    ],
  ],
);
console.log(synthetic);

function heldShare(shares: number[]): number {
  return shares.filter((share) => Math.abs(share) <= 1).length / shares.length;
}

const real = markdownTable(
  ['Engine', 'From its sheet', 'Calibrated', 'Prediction'],
  [...(await realRows(NISSAN_290, NISSAN_390)), ...(await realRows(VW))],
);
console.log(real);
await rewriteBlocks('docs/calibration.md', { real, synthetic });
