import { describe, expect, it } from 'vitest';
import { pathThrough } from '../../model/path';
import { AIR, example, rig, SOUND_SPEED } from '../../model/rigs';
import { Runner } from '../../live/runner';
import { finishOf, placeOn, startOf, strengthOf, traceBack, traceWave, waveThrough } from './characteristic';
import { PathField } from './pathField';
import { exhaustPulse } from './portWave';
import { exhaustPulseWords, pickedWaveWords } from './waveWords';

function fieldOf(model, selection) {
  const runner = new Runner(model, undefined, () => 0);
  while (model.engine && !runner.isSettled && !runner.isOutOfCycles) runner.run(1, false);
  return new PathField(runner.run(1, true).record, pathThrough(model, selection));
}

const DURATION = 0.01;
const still = { pressure: AIR.pressure, temperature: AIR.temperature };
const pipe = (id, from, to, more = {}) => ({ id, from, to, length: 1, diameter: 0.04, ...more });
const closed = (id) => ({ id, type: 'closed' });
const RATING = { ratedFlow: 0.1, pressureDrop: 2000 };
const BUMP = [
  { upTo: 0.2, ...still, pressure: AIR.pressure + 200 },
  { upTo: 1, ...still },
];

/** A 100 Pa pulse runs right from a closed end; its middle is traced. */
function pulseInto(nodes, pipes = [], first = {}) {
  const parts = {
    nodes: [closed('wall'), ...nodes],
    pipes: [pipe('a', 'wall', 'end', { initial: BUMP, ...first }), ...pipes],
  };
  const field = fieldOf(rig(0.01, DURATION, parts));
  const wave = waveThrough(field, field.placeAcross(0.5 / (1 + pipes.length), 0.5 / SOUND_SPEED / DURATION));
  const metres = wave.legs.map((leg) => finishOf(leg).progress * DURATION * SOUND_SPEED);
  return { field, wave, metres, signs: wave.legs.map((leg) => Math.sign(strengthOf(field, leg))) };
}

describe('a small pulse', () => {
  it.each([
    ['a closed end', closed('end'), [1, 1, 1]],
    ['an open end', { id: 'end', type: 'ambient' }, [1, -1, -1]],
    ['a plenum', { id: 'end', type: 'volume', volume: 0.5 }, [1, -1, -1]],
  ])('crosses the pipe in L/c, and leaves %s with the right sign', (_, node, expected) => {
    const { metres, signs, wave } = pulseInto([node]);
    [1, 2, 3].forEach((length, leg) => expect(metres[leg]).toBeCloseTo(length, 2));
    expect(signs.slice(0, 3)).toEqual(expected);
    expect(Math.abs(wave.strength - 100)).toBeLessThan(2);
  });

  it.each([{ type: 'ambient' }, { type: 'volume', volume: 0.5 }])('comes back later from a flanged $type', (node) => {
    const { metres } = pulseInto([{ id: 'end', ...node, endCorrection: 'flanged' }]);
    expect(metres[1]).toBeCloseTo(2 + 2 * 0.8216 * 0.02, 2);
  });

  it.each([
    [0.7, /the silencer at 2\.88 ms, which absorbs 70\s% of its energy, and turns back as suction/],
    [1, /the silencer at 2\.88 ms, which absorbs it\.$/],
  ])('tells what a silencer with an absorption of %d does', (absorption, words) => {
    const silencer = { id: 'end', type: 'silencer', volume: 0.02, ...RATING, absorption };
    const { field, wave } = pulseInto([silencer, closed('far')], [pipe('b', 'end', 'far')]);
    expect(pickedWaveWords(field, wave, 'metric')).toMatch(words);
  });

  it('ends in an anechoic end', () => {
    const { field, wave } = pulseInto([{ id: 'end', type: 'anechoic' }]);
    expect(wave.legs).toHaveLength(1);
    expect(pickedWaveWords(field, wave, 'metric')).toMatch(/^This pressure wave .* at 2\.88 ms, which absorbs it\.$/);
  });

  it.each([
    ['a slight step', { type: 'junction' }, 0.05, 'far'],
    ['a wide step', { type: 'junction' }, 0.2, 'end'],
    ['an open throttle', { type: 'throttle', diameter: 0.04, opening: 1 }, 0.04, 'far'],
    ['a shut throttle', { type: 'throttle', diameter: 0.04, opening: 0 }, 0.04, 'end'],
    ['a clean filter', { type: 'filter', ...RATING }, 0.04, 'far'],
    ['a clogged filter', { type: 'filter', ...RATING, ratedFlow: 2e-4 }, 0.04, 'end'],
    ['an airbox', { type: 'airbox', volume: 0.008, ...RATING }, 0.04, 'end'],
  ])('follows most of its energy at %s', (_, node, diameter, turnsAt) => {
    const { wave } = pulseInto([{ id: 'end', ...node }, closed('far')], [pipe('b', 'far', 'end', { diameter })]);
    expect(wave.legs[0].node.id).toBe(turnsAt);
  });
});

it.each([
  [100, 1],
  [100, -1],
  [-100, 1],
])('rides on a flow of %d m/s with heading %d', (velocity, heading) => {
  const nodes = ['in', 'out'].map((id) => ({ id, type: 'anechoic' }));
  const pipes = [pipe('a', 'in', 'out', { initial: [{ upTo: 1, ...still, velocity }] })];
  const field = fieldOf(rig(0.02, DURATION, { nodes, pipes }));
  const [leg] = traceWave(field, field.placeAcross(heading > 0 ? 0 : 1, 0), heading, 1, 1);
  expect(finishOf(leg).progress * DURATION * (SOUND_SPEED + heading * velocity)).toBeCloseTo(1, 3);
});

it('runs at c through still gas while a piston moves the cells', () => {
  const nodes = [{ id: 'piston', type: 'piston', velocity: 60 }, closed('end')];
  const field = fieldOf(rig(0.02, DURATION, { nodes, pipes: [pipe('a', 'piston', 'end')] }));
  const [leg] = traceWave(field, field.placeAcross(0.5, 0.05), 1, 1, 1);
  for (const place of leg.places) {
    expect(field.across(place)).toBeCloseTo(0.5 + (place.progress - 0.05) * DURATION * SOUND_SPEED, 3);
  }
  expect(field.across(finishOf(leg))).toBeCloseTo(1, 9);
});

it('turns half way down the cone that closes an exhaust, and passes a mild one', () => {
  const turnWith = (outlet) => {
    const model = example('single', { cellSize: 0.05 });
    model.pipes[1].diameter = [
      [0, 0.04],
      [0.5, 0.12],
      [0.6, 0.12],
      [1, outlet],
    ];
    const field = fieldOf(model);
    const [out, back] = traceWave(field, { pipe: 1, distance: 0.35, progress: 0.2 }, 1, 1, 2);
    return [out.node.type, Number((finishOf(out).distance - 0.35).toFixed(6)), back.node.type];
  };
  expect(turnWith(0.035)).toEqual(['cone', 0.56, 'cylinder']);
  expect(turnWith(0.08)).toEqual(['ambient', 0.7, 'cylinder']);
});

describe('in an engine', () => {
  it('carries a crest at the shut valve to the next trough of the recorded port pressure', () => {
    const field = fieldOf(example('single', { rpm: 3000 }));
    const port = Array.from(field.record.cylinders[0].intakePortPressure);
    const extreme = (from, pick) => port.indexOf(pick(...port.slice(from, from + 76)), from);
    const crest = extreme(100, Math.max);
    const legs = traceWave(field, { pipe: 0, distance: 0.35, progress: crest / 720 }, -1, 1, 2);
    expect(Math.abs(finishOf(legs[1]).progress * 720 - extreme(crest, Math.min))).toBeLessThan(2);
  });

  it('is followed back along the line that it came by, and a marker rides that line across the cycle’s end', () => {
    const field = fieldOf(example('single'));
    const start = { pipe: 0, distance: 0.35, progress: 0.97 };
    const [out, back] = traceWave(field, start, -1, 2, 2);
    const legs = traceBack(field, finishOf(back), 1, 2);
    expect(legs.map(({ source }) => source.type)).toEqual(['cylinder', 'ambient']);
    expect(720 * Math.abs(startOf(legs[0]).progress - start.progress)).toBeLessThan(0.5);
    const half = (finishOf(out).progress + start.progress) / 2;
    expect(placeOn(legs, half % 1, true).place.distance).toBeCloseTo(0.175, 1);
    expect(placeOn(legs, finishOf(back).progress - 1 - 1e-6, true).place.distance).toBeCloseTo(0.35, 3);
    expect(placeOn(legs, 0.5, true)).toBeUndefined();
  });

  it.each([
    [7500, /average −[\d.]+ kPa\.$/],
    [9000, /average \+[\d.]+ kPa\.$/],
  ])('a two-stroke’s exhaust pulse returns from the cone, here at %d rpm', (rpm, closing) => {
    const field = fieldOf(example('two-stroke', { rpm }));
    const pulse = exhaustPulse(field, field.record.cylinders[0].exhaustPortPressure);
    const words = exhaustPulseWords(field, pulse, 'metric');
    expect(words).toMatch(/the exhaust pulse \(\+.* from the closing cone as pressure .* before the port shuts/);
    expect(words).toMatch(closing);
  });
});
