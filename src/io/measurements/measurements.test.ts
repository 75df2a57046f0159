import { describe, expect, it } from 'vitest';
import { engineKey } from '../../analysis/sweep/sweep';
import { valueAt, withKnob, withValue } from '../../model/edit';
import { carryMeasurements } from '../../model/editing/carry';
import { withId } from '../../model/editing/names';
import { resolveModel } from '../../model/resolve';
import { restoreDocument } from '../../model/restore';
import { describeProblems } from '../../model/result';
import { tableAt } from '../../model/table';
import { decodeLink } from '../link';
import { FROZEN } from '../link/frozen';
import { readModelFile, writeModelFile } from '../modelFile';
import { fitLink } from './inLink';
import { measuredDesign, tieToDesign, tieToKnobs } from './tie';

const [single, v8] = [FROZEN.get('single-2'), FROZEN.get('v8-2')];
const table = (count, from, to, value) =>
  Array.from({ length: count }, (_, row) => from + ((to - from) * row) / (count - 1)).map((x, row) => [
    x,
    value(x, row),
  ]);
const smooth = (count) => table(count, 2000, 8000, (rpm) => 40 + 8 * Math.sin(rpm / 900));
const noisy = (from, to) => table(1500, from, to, (_, row) => 1e5 + 3e4 * Math.sin(row ** 2));
const run = { name: 'Stock', rows: smooth(13), measuredAt: 'wheel', correction: 'din-70020', ...tieToKnobs(single) };
const measured = (measurements) => ({ ...single, measurements });

describe('measurements in a document', () => {
  const document = measured({
    runs: [run],
    traces: [{ name: 'Port', place: 'intake', rpm: 5000, rows: noisy(0, 719) }],
  });

  it('come back from a file, and are nothing to the solver', () => {
    expect(readModelFile(new TextEncoder().encode(writeModelFile(document))).value).toEqual(document);
    expect(resolveModel(document)).toEqual(resolveModel(single));
    expect(engineKey(document)).toBe(engineKey(single));
  });

  it.each([
    [
      {
        rows: [
          [2, 1],
          [1, 1],
        ],
      },
      /^measurements\.runs\[0\]\.rows\[1\].*must rise/,
    ],
    [{ rows: [[2, '$runnerLength']] }, /Must be a number/],
    [{ air: { pressure: 1013, temperature: 293 } }, /at least 50000 Pa/],
    [{ measuredAt: 'crank', drivelineEfficiency: 0.9 }, /no driveline/],
    [tieToDesign('A', single), /not both/],
  ])('are refused with their cause: %#', (fields, message) => {
    expect(describeProblems(restoreDocument(measured({ runs: [{ ...run, ...fields }] })).problems)).toMatch(message);
  });

  it('stay with another build of the engine, and not with another engine', () => {
    expect(carryMeasurements(document, { ...single, name: 'Long' }).measurements).toBe(document.measurements);
    expect(carryMeasurements(document, v8)).toBe(v8);
  });
});

describe('the design of a run', () => {
  const longer = withValue(withKnob(measured({ runs: [run] }), 'runnerLength', 0.6), ['engine', 'compressionRatio'], 9);
  const lengthOf = (design) => design.knobs.find(({ label }) => label === 'Intake runner length').value;

  it('has the knobs of its day, under any id, and takes other corrections', () => {
    const renamed = withId(
      longer,
      'knobs',
      single.knobs.findIndex(({ id }) => id === 'runnerLength'),
      'inlet',
    ).value;
    const design = measuredDesign(renamed, renamed.measurements.runs[0]).value;
    expect(lengthOf(design)).toBe(lengthOf(single));
    expect(valueAt(design, ['engine', 'compressionRatio'])).toBe(9);
  });

  it('is a pinned one whatever has been edited, and says when that is damaged', () => {
    expect(measuredDesign(longer, tieToDesign('A', measured({ runs: [run] }))).value).toEqual(single);
    const damaged = measuredDesign(longer, { pinned: { name: 'A', link: 'v1.9.abc' } });
    expect(describeProblems(damaged.problems)).toMatch(/"A".*cut off/);
  });
});

describe('a link', () => {
  function sent(measurements) {
    const { fragment, ...losses } = fitLink({ document: measured(measurements) }, 40);
    expect(fragment.length).toBeLessThanOrEqual(1960);
    return { ...losses, ...decodeLink(fragment).value.document.measurements };
  }

  it('holds a short run whole', () => expect(sent({ runs: [run] })).toEqual({ runs: [run] }));

  it('thins a long one, within the error that it states', () => {
    const rows = smooth(1200);
    const { runs, thinnedWithin, leftOut } = sent({ runs: [{ ...run, rows }] });
    expect([thinnedWithin, leftOut]).toEqual([0.002, undefined]);
    expect(Math.max(...rows.map(([rpm, torque]) => Math.abs(tableAt(runs[0].rows, rpm) - torque)))).toBeLessThan(
      0.002 * 48,
    );
  });

  it('gives up traces before runs, and says what it left out', () => {
    const traces = [{ name: 'Port', place: 'intake', rows: noisy(0, 719) }];
    expect(sent({ runs: [run], traces })).toEqual({ runs: [run], leftOut: 'traces' });
    expect(sent({ runs: [{ ...run, rows: noisy(2000, 8000) }] })).toEqual({ leftOut: 'all' });
  });
});
