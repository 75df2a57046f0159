import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runEngine } from '../../../analysis/run/runModel';
import { benchDocument, USUAL_BENCH, usualEnd, usualFeature } from '../../../model/bench';
import { BENCH_EXAMPLES } from '../../../model/bench/examples';
import { withValue } from '../../../model/edit';
import { isLossOn, LOSSES, withLoss } from '../../../model/editing/losses';
import { VALVE_EVENTS, withEventDegrees } from '../../../model/editing/timing';
import { EXAMPLES } from '../../../model/examples';
import { describeProblems } from '../../../model/result';
import { Simulation } from '../../../solver/simulation';
import { makeWork } from '../../../state/document';
import { frozenDocument } from '../../../testing/frozenExamples';
import { describeCardDegrees, eventDegrees, splitCardText } from './camCard';
import { panelSections } from './sections';

const readCase = (name) => JSON.parse(readFileSync(`cases/${name}.json`, 'utf8'));
const motored = readCase('motored-single');

// prettier-ignore
const twin = {
  ...motored,
  knobs: [{ id: 'header', label: 'Header', value: 0.6, min: 0.2, max: 1 }],
  engine: {
    ...motored.engine,
    intake: { diameter: 0.036, cd: 0.6, lift: [[340, 0], [400, 0.005], [470, 0.01], [600, 0]], advance: [[2000, 0], [4000, 10]] },
    exhaust: { ...motored.engine.exhaust, advance: 5 },
    combustion: { start: [[2000, -10], [4000, -20]], duration: 55, a: 5, m: 2, heat: 900 },
  },
  nodes: [
    { id: 'in', type: 'ambient', endCorrection: 'flanged' }, { id: 'out', type: 'ambient' },
    { id: 'a', type: 'cylinder' }, { id: 'b', type: 'cylinder', phase: 360 },
  ],
  pipes: [
    { id: 'ra', from: 'in', to: 'a.intake', length: 0.3, diameter: [[0, 0.04], [0.5, 0.06], [1, 0.04]], roughness: 0.0002 },
    { id: 'rb', from: 'b.intake', to: 'in', length: { switchRpm: 5000, below: 0.5, above: 0.2 }, diameter: 0.04 },
    { id: 'ha', from: 'a.exhaust', to: 'out', length: '$header', diameter: 0.034 },
    { id: 'hb', from: 'b.exhaust', to: 'out', length: '$header', diameter: 0.034 },
  ],
  probes: [],
};

function work(document, remembered) {
  const made = makeWork(document, remembered);
  if (!made.ok) throw new Error(describeProblems(made.problems));
  return made.value;
}

const numbersOf = (document) =>
  panelSections(work(document))
    .flatMap(({ controls }) => controls)
    .filter(({ kind }) => kind === 'number');
const control = (document, id) => numbersOf(document).find((candidate) => candidate.id === id);
const set = (document, id, value) => control(document, id).apply(value);

const DOCUMENTS = [
  ...[...EXAMPLES, ...BENCH_EXAMPLES].map(({ id, document }) => [id, document]),
  ...Object.entries({ cone: 'orifice', branch: 'volume', hot: 'driven' }).map(([feature, end]) => [
    `bench with ${feature} and ${end}`,
    benchDocument({ feature: usualFeature(feature, USUAL_BENCH), right: usualEnd(end, USUAL_BENCH) }),
  ]),
  ['single, set free', withValue(EXAMPLES[0].document, ['engine', 'crank'], { inertia: 0.07, revLimit: 8000 })],
  ['twin', twin],
  ...['motored-single', 'laval-nozzle', 'shock-tube'].map((name) => [name, readCase(name)]),
];

describe.each(DOCUMENTS)('%s', (_, document) => {
  test('every control has its own name and id, and shows the value that it was given', () => {
    const controls = numbersOf(document);
    expect(new Set(controls.map(({ quantity }) => quantity.label)).size).toBe(controls.length);
    expect(new Set(controls.map(({ id }) => id)).size).toBe(controls.length);
    for (const { id, quantity, value, apply } of controls) {
      const step = quantity.integer ? 1 : 0.02 * (Math.abs(value) || 1);
      const target = value + step <= quantity.max ? value + step : value - step;
      expect(Math.abs(control(apply(target), id).value - target), id).toBeLessThan(1e-3 * step);
    }
  });

  test('every loss switches there and back to the same document', () => {
    const start = work(document);
    for (const loss of LOSSES.filter(({ sites }) => sites(start.document, start.model).length > 0)) {
      const wasOn = isLossOn(loss, start.document, start.model);
      const there = withLoss(start, loss, !wasOn);
      const switched = work(there.document, JSON.parse(JSON.stringify(there.remembered)));
      expect(isLossOn(loss, switched.document, switched.model)).toBe(!wasOn);
      expect(withLoss(switched, loss, wasOn).document).toEqual(document);
    }
  });
});

test('speed and runner length lead, and a knob is not repeated', () => {
  const ids = (document) => numbersOf(document).map(({ id }) => id);
  expect(ids(motored).slice(0, 2)).toEqual(['speed', 'knob:runnerLength']);
  expect(ids(motored)).not.toContain('runner.length');
  expect(ids(twin).slice(0, 3)).toEqual(['speed', 'runner.length', 'knob:header']);
  expect(ids(twin)).not.toContain('header.length');
});

test('a knob keeps its name when a field would have the same', () => {
  const clash = withValue(twin, ['knobs', 0, 'label'], 'Intake runner length');
  const named = numbersOf(clash).filter(({ quantity }) => quantity.label.includes('Intake runner length'));
  expect(named.map(({ id }) => id)).toEqual(['knob:header']);
});

test('unequal runners, their tables and their schedules scale in proportion', () => {
  const [a, b] = set(set(twin, 'runner.length', 0.8), 'runner.diameter', 0.02).pipes;
  expect([a.length, b.length]).toEqual([0.6, { switchRpm: 5000, below: 1, above: 0.4 }]);
  expect([a.diameter.flat(), b.diameter]).toEqual([[0, 0.02, 0.5, 0.03, 1, 0.02], 0.02]);
});

test('a taper widens away from the valve, whichever way the pipe runs, and can be taken out', () => {
  const tapered = set(twin, 'runner.taper', 0.5);
  expect(tapered.pipes[0].diameter.flat()).toEqual([0, 0.06, 0.5, 0.075, 1, 0.04]);
  expect(tapered.pipes[1].diameter.flat()).toEqual([0, 0.04, 1, 0.06]);
  expect(set(tapered, 'runner.taper', 0)).toEqual(twin);
});

test('spark and cam advance shift their tables, and lift scales its table', () => {
  expect(control(twin, 'spark').value).toBe(15);
  expect(set(twin, 'spark', 20).engine.combustion.start.flat()).toEqual([2000, -15, 4000, -25]);
  expect(set(twin, 'intake.advance', 0).engine.intake.advance.flat()).toEqual([2000, -5, 4000, 5]);
  expect(set(twin, 'intake.lift', 0.012).engine.intake.lift.map(([, lift]) => lift)).toEqual([0, 0.006, 0.012, 0]);
});

describe('the burn', () => {
  const single = EXAMPLES[0].document;
  const choice = (document, id) =>
    panelSections(work(document))
      .flatMap(({ controls }) => controls)
      .find((candidate) => candidate.id === id);

  test('a spark that was set goes back to best torque', () => {
    const timed = set(single, 'spark', 10);
    expect([single, timed].map((document) => choice(document, 'spark.timing').value)).toEqual(['best', 'set']);
    expect(choice(timed, 'spark.timing').apply('best')).toEqual(single);
    const held = choice(single, 'spark.timing').apply('set');
    expect(held.engine.combustion.start).toBeCloseTo(-control(single, 'spark').value, 1);
  });

  test('a change of fuel keeps the fuelling, or brings the usual one, and a fixed heat has no fuel', () => {
    const burnOf = (document) => choice(document, 'fuel').apply('e85').engine.combustion;
    expect(burnOf(single)).toEqual({ ...single.engine.combustion, fuel: 'e85' });
    expect(burnOf(frozenDocument('single-2')).fuelling).toEqual(single.engine.combustion.fuelling);
    expect([choice(twin, 'fuel'), choice(twin, 'lambda')]).toEqual([undefined, undefined]);
  });
});

describe('with its switches off', () => {
  const without = (...ids) =>
    LOSSES.filter(({ id }) => ids.includes(id)).reduce((before, loss) => {
      const { document, remembered } = withLoss(before, loss, false);
      return work(document, remembered);
    }, work(EXAMPLES[0].document));

  test('no pipe or port has friction or passes heat', () => {
    const meshOf = (id) => new Simulation(without(id).model).mesh;
    const [smooth, insulated] = [meshOf('pipeFriction'), meshOf('pipeHeatTransfer')];
    const most = (cells) => Math.max(...cells);
    expect([most(smooth.hasFriction), most(insulated.hasFriction)]).toEqual([0, 1]);
    expect([most(smooth.heatMultiplier) > 0, most(insulated.heatMultiplier)]).toEqual([true, 0]);
  });

  test('the cylinder loses neither heat nor gas', () => {
    const { model } = without('cylinderHeatTransfer', 'blowBy');
    const bare = { ...model, engine: { ...model.engine, rings: undefined } };
    const [switched, plain] = [model, bare].map((each) => runEngine(each, { cycles: 2 }));
    expect([switched.wallHeat, switched.blowBy]).toEqual([0, 0]);
    expect(switched.imep / plain.imep).toBeCloseTo(1, 6);
  });

  test('a link, which remembers nothing, gets the usual values back', () => {
    for (const loss of LOSSES.filter(({ id }) => !id.startsWith('pipe'))) {
      expect(withLoss(work(without(loss.id).document), loss, true).document, loss.id).toEqual(EXAMPLES[0].document);
    }
  });
});

test('boost raises only the inlet, and stays as the ambient pressure moves', () => {
  const boosted = set(set(twin, 'boost', 50_000), 'ambientPressure', 80_000);
  expect(boosted.nodes.map(({ pressure }) => pressure)).toEqual([130_000, undefined, undefined, undefined]);
  expect(set(boosted, 'boost', 0).nodes).toEqual(twin.nodes);
});

describe('valve timing', () => {
  const [ivo, ivc, evo] = VALVE_EVENTS;
  const card = (document) =>
    VALVE_EVENTS.map((event) => describeCardDegrees(event, eventDegrees(work(document).model.engine, event)));

  test('reads as on a cam card, cam advance included', () => {
    expect(card(motored)).toEqual(['20° BTDC', '60° ABDC', '60° BBDC', '20° ATDC']);
    expect(card(twin).slice(2)).toEqual(['65° BBDC', '15° ATDC']);
    // The table reaches 1 % of its peak 1.2° after it starts and 1.3° before it ends.
    const { engine } = work(twin).model;
    expect(eventDegrees(engine, ivo)).toBeCloseTo(25 - 1.2, 0);
    expect(eventDegrees(engine, ivc)).toBeCloseTo(55 - 1.3, 0);
  });

  test('moves one event, also past its dead centre', () => {
    const moved = withEventDegrees(twin, work(twin).model.engine, evo, -10).value;
    expect(moved.engine.exhaust).toMatchObject({ opens: 195, closes: 380 });
    expect(card(moved)[2]).toBe('10° ABDC');
  });

  test('refuses to close a valve before it opens', () => {
    expect(withEventDegrees(motored, work(motored).model.engine, ivc, -210).ok).toBe(false);
  });

  test('takes the sign from the typed word', () => {
    expect(splitCardText(ivc, '50')).toEqual({ number: '50', sign: 1 });
    expect(splitCardText(ivc, '10° bbdc')).toEqual({ number: '10°', sign: -1 });
    expect(splitCardText(ivc, '10 ATDC')).toBeUndefined();
  });
});
