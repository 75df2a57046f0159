import { describe, expect, it } from 'vitest';
import rig from '../../cases/shock-tube.json';
import { decodeLink, encodeLink } from '../io/link';
import { findExample } from '../model/examples';
import { FIRST_ANSWERS } from '../model/form/answers';
import { buildEngine } from '../model/form/buildEngine';
import { build, InputError, link, load, run, SolverError, sweep } from '.';

const COARSE = { cellSize: 0.1 };
const single = findExample('single').document;

function frozen(value) {
  if (typeof value === 'object') Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

it('loads one model from each kind of source', () => {
  const text = JSON.stringify(single);
  const sources = ['single', link('single'), `\uFEFF ${text}`, Buffer.from(`\uFEFF${text}`, 'utf16le'), single];
  const built = { model: single, assumed: [] };
  for (const source of [...sources, built, JSON.stringify(built)]) expect(load(source)).toStrictEqual(single);
});

it('hands out copies', () => {
  load('single').engine.bore = 1;
  expect(load(single).pipes[0]).not.toBe(single.pipes[0]);
  build({}).model.ambient.pressure = 1;
  expect(single.engine.bore).not.toBe(1);
  expect(build({}).model.ambient.pressure).toBe(101_325);
});

it('builds what the form builds', () => {
  expect(build(FIRST_ANSWERS).model).toEqual(buildEngine(FIRST_ANSWERS).value);
  expect(build('{"sheet": {"cylinders": 2}}')).toEqual(build({ cylinders: 2 }));
});

it('changes none of its inputs, and gives plain JSON', async () => {
  const built = frozen(build(frozen({ cylinders: 1 })));
  const options = frozen({ ...COARSE, rpm: 6000, set: { runnerLength: 0.3 } });
  const results = [
    built,
    await run(built, options),
    await run(frozen(load('free-running')), { ...COARSE, rpm: 3000 }),
    await run(frozen(structuredClone(rig))),
    await sweep(built, frozen({ ...options, rpm: [7000, 6000], vary: { headerLength: [0.6] } })),
  ];
  for (const result of results) expect(result).toStrictEqual(JSON.parse(JSON.stringify(result)));
  expect(load(link(built, { set: options.set })).knobs).toContainEqual(expect.objectContaining({ value: 0.3 }));
});

it("keeps what a link carries beside its model, and drops the base's own fragment", () => {
  const extras = { exercise: { task: 'Beat this.' } };
  const made = link(`#${encodeLink({ document: single, extras })}`, { base: 'https://example.org/lab/#old' });
  expect(made).toMatch(/^https:\/\/example\.org\/lab\/#v1\./);
  expect(decodeLink(made).value.extras).toEqual(extras);
});

describe('a sweep', () => {
  it('reads a range in each of its forms', async () => {
    const [first, ...others] = await Promise.all([
      sweep('single', { ...COARSE, rpm: [8000, 9000], vary: { runnerLength: [0.2, 0.3] } }),
      sweep('single', { ...COARSE, rpm: '8000:9000:1000', vary: 'runnerLength=0.2:0.3:0.1' }),
      sweep('single', { ...COARSE, rpm: { from: 8000, to: 9000, step: 1000 }, vary: { runnerLength: '0.2:0.3:0.1' } }),
    ]);
    expect(first.points.map(({ rpm, knobs }) => `${rpm} ${knobs.runnerLength}`)).toEqual([
      '8000 0.2',
      '9000 0.2',
      '8000 0.3',
      '9000 0.3',
    ]);
    for (const { points } of others) expect(points).toEqual(first.points);
  });

  it('stops when its progress callback throws', async () => {
    const calls = [];
    function onProgress(done, count) {
      calls.push([done, count]);
      throw new Error('Enough.');
    }
    await expect(sweep('single', { ...COARSE, rpm: '3000:9000:500', onProgress })).rejects.toThrow('Enough.');
    await sweep('single', { ...COARSE, rpm: '3000:9000:3000' });
    expect(calls).toEqual([[1, 13]]);
  });
});

it.each([
  [() => load('engine.json'), /no example named "engine.json". To open a file/],
  [() => load(undefined), /not undefined/],
  [() => load('{"format": }'), /line 1, column 12/],
  [() => load('#v1.50.abc'), /cut off/],
  [() => load({ ...single, pipes: 3 }), /^pipes: /],
  [() => build({ bore: 86 }), /^bore: /],
  [() => link('single', { base: 'lab' }), /^base: Must be the address/],
  [() => link('single', { rpm: 5000 }), /^rpm: There is no such option. The options are set, base/],
  [() => run('single', 7000), /options as an object, not 7000/],
  [() => run('single', { rmp: 7000 }), /^rmp: There is no such option/],
  [() => run('single', { rpm: '7000' }), /^rpm: Must be a number, not "7000"/],
  [() => run('single', { rpm: NaN }), /^rpm: Must be a number, not NaN/],
  [() => run('single', { cycles: 1.5 }), /^cycles: Must be a whole number from 1 to 2000/],
  [() => run('single', { scheme: 'best' }), /^solver.scheme: /],
  [() => run('single', { set: new Map() }), /^set: Must be an object/],
  [() => run('single', { set: { runnerLength: undefined } }), /^set.runnerLength: Must be a number/],
  [() => run('single', { set: { bore: 0.1 } }), /no knob named "bore"/],
  [() => run(rig, { cycles: 2 }), /is a rig/],
  [() => sweep('single'), /needs its speeds/],
  [() => sweep('single', { rpm: [] }), /^rpm: The list has no values/],
  [() => sweep('single', { rpm: [3000, '4000'] }), /^rpm\[1\]: Must be a number/],
  [() => sweep('single', { rpm: [3000, 9000, 500] }), /three values or a range.*"3000:9000:500"/],
  [() => sweep('single', { rpm: '3000:x:500' }), /^rpm: Give a plain number/],
  [() => sweep('single', { rpm: '1000:9000:1e-6' }), /limit is 10,000/],
  [() => sweep('single', { rpm: 5000, vary: { runnerLength: '0.2:0.4' } }), /^vary.runnerLength: .*step is missing/],
  [() => sweep('single', { rpm: 5000, vary: { runnerLength: 0.2 }, set: { runnerLength: 0.3 } }), /set and varied/],
  [() => sweep(rig, { rpm: 5000 }), /wave rig/],
])('names the cause of bad input, case %#', async (call, message) => {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

it('rejects with a SolverError when an engine stalls', async () => {
  const model = load('free-running');
  model.engine.crank = { inertia: 0.05, load: { torque: 500 } };
  await expect(run(model, COARSE)).rejects.toThrow(SolverError);
});
