import { describe, expect, test } from 'vitest';
import { Runner } from '../../live/runner';
import { withKnob } from '../../model/edit';
import { findExample } from '../../model/examples';
import { FITTED_VALUES } from '../../model/fitted';
import { pathThrough } from '../../model/path';
import { resolved } from '../../model/rigs';
import { runHere } from '../../testing/testRunner';
import { inTenths, sumOf } from '../filling/rounded';
import { fromSheet } from '../realEngines/comparisons';
import { finishOf, startOf } from '../waves/characteristic';
import { PathField } from '../waves/pathField';
import { arrivalWords, blamedWave } from './blamedWave';
import { explain } from './explain';
import { neighboursOf } from './neighbours';
import { portPressuresOf } from './portPressures';

const documentOf = (id, knobs = {}) =>
  Object.entries(knobs).reduce((document, knob) => withKnob(document, ...knob), findExample(id).document);

function fieldOf(document, rpm, id = 'cyl1') {
  const model = resolved(document, { rpm });
  const runner = new Runner(model, undefined, () => 0);
  while (!runner.isSettled && !runner.isOutOfCycles) runner.run(1, false);
  return new PathField(runner.run(1, true).record, pathThrough(model, { kind: 'cylinder', id }));
}

/** As the page does it: this point from the Lab's record, the other from a sweep's worker. */
async function why(document, other, rpm, { otherRpm = rpm } = {}) {
  const field = fieldOf(document, rpm);
  const { record } = field;
  const { point, ports } = await runHere({ document: other, rpm: otherRpm, knobs: {}, withPorts: true });
  const now = { figures: record.figures, ports: portPressuresOf(record) };
  const explanation = explain(now, { figures: point, ports }, 'before', 'metric');
  const arrival = explanation.wave && blamedWave(field, explanation.wave);
  return { ...explanation, now, point, ports, arrival, traced: arrival && arrivalWords(field, arrival, 'metric') };
}

describe('an engine from the form', () => {
  const built = fromSheet({ cylinders: 1, use: 'race' }, FITTED_VALUES);

  test('blames a closed throttle on supply, and traces nothing', async () => {
    const { term, wave, verdict, reason } = await why(withKnob(built, 'throttle', 0.3), built, 5000);
    expect([term, wave]).toEqual(['supply', undefined]);
    expect(verdict).toMatch(/^It fills [\d.]+ points less than before: the biggest change is in supply \(−/);
    expect(reason).toContain('none is traced');
  });

  test('blames hot walls on heating, and traces nothing', async () => {
    const pipes = built.pipes.map((pipe) => (pipe.id === 'runner1' ? { ...pipe, wallTemperature: 450 } : pipe));
    expect(await why({ ...built, pipes }, built, 5000)).toMatchObject({ term: 'heating' });
  });
});

test('a header is blamed on overlap, and its wave is at the exhaust valve while both are open', async () => {
  const [tuned, short] = [0.9, 0.45].map((headerLength) => documentOf('single', { headerLength }));
  const { term, wave, arrival, traced } = await why(tuned, short, 6000);
  expect([term, wave]).toEqual(['overlap', 'overlapExhaust']);
  expect(traced).toMatch(/pressure \(\+.* leaves the exhaust valve .* turns at the open end, and is back as suction/);
  expect(720 * finishOf(arrival.legs[1]).progress).toBeGreaterThan(325);
  expect(720 * finishOf(arrival.legs[1]).progress).toBeLessThan(395);
});

test('a runner is blamed on ram, with the sizes that the two runs differ by', async () => {
  const [tuned, short] = [0.45, 0.15].map((runnerLength) => documentOf('single', { runnerLength }));
  const { term, wave, verdict, now, point, arrival, traced } = await why(tuned, short, 5000);
  expect([term, wave]).toEqual(['ram', 'runner']);
  const [total, ram] = verdict.match(/\d+\.\d/g).map((text) => text / 100);
  expect(Math.abs(total - now.figures.volumetricEfficiency + point.volumetricEfficiency)).toBeLessThan(0.0011);
  expect(Math.abs(ram - now.figures.filling.ram + point.filling.ram)).toBeLessThan(0.002);
  expect(traced).toMatch(/suction .* leaves the intake valve .* is back as pressure .* before the valve shuts/);

  // Inflow at Mach M stretches the acoustic round trip by 1/(1 − M²).
  const acoustic = ((2 * (0.45 + 0.6133 * 0.022)) / Math.sqrt(1.4 * 287 * 298.15)) * (5000 / 120);
  const stretch = (finishOf(arrival.legs[1]).progress - startOf(arrival.legs[0]).progress) / acoustic;
  expect(stretch).toBeGreaterThan(0.97);
  expect(stretch).toBeLessThan(1.35);
});

test('the stroke’s own suction is traced, against the chosen cylinder’s own valve', () => {
  const document = documentOf('inline-four');
  const [first, third] = ['cyl1', 'cyl3'].map((id) => blamedWave(fieldOf(document, 5000, id), 'suction'));
  const lead = ({ legs, closes }) => 720 * (closes - finishOf(legs[1]).progress);
  expect(lead(first)).toBeGreaterThan(0);
  expect(lead(first)).toBeLessThan(180);
  expect(Math.abs(lead(third) - lead(first))).toBeLessThan(5);
});

test('in a runner that is too long, the echo that comes too late is traced', async () => {
  const [long, tuned] = [0.8, 0.3].map((runnerLength) => documentOf('single', { runnerLength }));
  const { term, traced } = await why(long, tuned, 7000);
  expect(term).toBe('ram');
  expect(traced).toMatch(/suction .* is back as pressure .* after the valve has shut/);
});

test('an airbox near its resonance is blamed for ram, and the wave in its inlet is traced', async () => {
  const [small, large] = [0.004, 0.015].map((plenumVolume) => documentOf('v-twin', { plenumVolume }));
  const { term, wave, traced } = await why(small, large, 3500);
  expect([term, wave]).toEqual(['ram', 'plenum']);
  expect(traced).toMatch(/leaves the plenum .* turns at the open end, and is back/);
});

test('a V8 against itself has nothing to explain, and both ways of reading its ports agree', async () => {
  const { term, wave, verdict, now, ports } = await why(documentOf('v8'), documentOf('v8'), 4000);
  expect([term, wave]).toEqual([undefined, undefined]);
  expect(verdict).toContain('too little to explain');
  for (const [time, place] of [
    ['closing', 'intake'],
    ['stroke', 'intake'],
    ['overlap', 'exhaust'],
  ]) {
    expect(Math.abs(ports[time][place].wave)).toBeGreaterThan(50);
    expect(Math.abs(now.ports[time][place].wave - ports[time][place].wave)).toBeLessThan(50);
  }
});

test('a two-stroke is explained by what it delivers and loses, and not held against a four-stroke', async () => {
  const document = documentOf('two-stroke');
  const { verdict, wave, now } = await why(document, document, 9000, { otherRpm: 7000 });
  expect(wave).toBe('exhaustPulse');
  const [kept, delivered, lost] = verdict
    .replaceAll('−', '-')
    .match(/-?\d+\.\d/g)
    .map(Number);
  expect(verdict).toContain('points more');
  expect(delivered - lost).toBeCloseTo(kept, 6);
  expect(explain(now, { figures: { filling: {} } }, 'before', 'metric').verdict).toContain('cannot be compared');
});

describe('with made-up budgets', () => {
  const NONE = { supply: 0, heating: 0, fuel: 0, ram: 0, valves: 0, overlap: 0 };
  const level = (wave = 0, mean = 0) => ({ wave, mean });
  const side = (terms, { port, exhaust } = {}) => ({
    figures: { filling: { ...NONE, ...terms } },
    ports: {
      closing: { intake: level(port), plenum: level() },
      stroke: { intake: level() },
      overlap: { intake: level(), exhaust: exhaust ?? level() },
      overlapDegrees: 40,
    },
  });
  const against = (now) => explain(now, side({}), 'before', 'metric');

  test('says so when the largest term goes against the whole', () => {
    expect(against(side({ ram: 0.03, valves: -0.02, heating: -0.02 })).verdict).toBe(
      'It fills 1.0 points less than before: the biggest change is in ram (+3.0 points), but the other terms together outweigh it.',
    );
  });

  test('blames no wave that moved the wrong way, nor one for back pressure', () => {
    expect(against(side({ ram: 0.03 }, { port: 4000 })).wave).toBe('runner');
    expect(against(side({ ram: 0.03 }, { port: -4000 })).wave).toBeUndefined();
    const blocked = against(side({ overlap: -0.03 }, { exhaust: level(2000, 30_000) }));
    expect([blocked.wave, blocked.reason]).toEqual([undefined, expect.stringContaining('mean gauge pressure')]);
  });

  test('rounds the terms so that they add up', () => {
    const shown = inTenths({ ...NONE, supply: 0.00144, heating: 0.00143, ram: 0.00142, valves: 0.00141 });
    expect([sumOf(shown), shown.fuel]).toEqual([6, 0]);
  });
});

test('the neighbours differ by what their labels say', () => {
  const document = documentOf('inline-four');
  const model = resolved(document);
  const [slower, faster, shorter, longer] = neighboursOf(document, model, 'metric');
  expect(slower.rpm + faster.rpm).toBe(2 * model.engine.rpm);
  expect(slower.label).toBe(`${slower.rpm} rpm`);
  for (const [{ document: other, label }, way] of [
    [shorter, -1],
    [longer, 1],
  ]) {
    const changes = resolved(other).pipes.map(({ length }, k) => Math.round(1000 * (length - model.pipes[k].length)));
    expect(changes.filter(Boolean)).toEqual(Array(4).fill(way * Number(/\d+/.exec(label))));
  }
});
