import { afterEach, describe, expect, it, vi } from 'vitest';
import shockTube from '../../cases/shock-tube.json';
import { runEngine } from '../analysis/run/runModel';
import { CycleMeter } from '../analysis/run/cycleMeter';
import { DEFAULT_EXAMPLE } from '../model/examples';
import { resolveModel } from '../model/resolve';
import { Simulation } from '../solver/simulation';
import { SolverError } from '../solver/solverError';
import { LiveSimulation } from './liveSimulation';

const single = (runnerLength = 0.35) => resolveModel(DEFAULT_EXAMPLE.document, { knobs: { runnerLength } }).value;
const CYCLE = 0.02;
const AMPLE = 1e9;

/** Its clock gains a millisecond at each look, so that slices are the same on any machine. */
function start(model, { settle = true } = {}) {
  let now = 0;
  let edits = 0;
  const live = new LiveSimulation(() => now++);
  const lab = {
    live,
    edit: (next, keepGas = true) => live.load({ edit: ++edits, model: next, settle, keepGas }),
    frame: (advance = 0, seek = undefined) => live.frame({ advance, seek }, AMPLE),
    slice() {
      live.work(5);
      return live.takeReport();
    },
    finish() {
      const reports = [];
      while (live.hasWork) reports.push(lab.slice());
      return reports.filter(Boolean);
    },
  };
  lab.edit(model, false);
  return lab;
}

function settled(model) {
  const lab = start(model);
  return { ...lab, final: lab.finish().at(-1) };
}

const largestDifference = (a, b) => Math.max(...a.map((value, index) => Math.abs(value - b[index])));

afterEach(() => vi.restoreAllMocks());

describe('settling', () => {
  it('marks the one cycle that has no power stroke', () => {
    const reports = start(single()).finish();
    const withoutTorque = reports.filter(({ record }) => record.figures.torque < 0);
    expect(withoutTorque).toHaveLength(1);
    expect(reports.filter(({ isFirstCycle }) => isFirstCycle)[0]).toBe(withoutTorque[0]);
    expect(reports.filter(({ isFirstCycle }) => isFirstCycle)).toHaveLength(1);
  });

  it('agrees with a command-line run, and records what its probes record', () => {
    const { final } = settled(single());
    const run = runEngine(single(), { cycles: 60 });
    expect(final).toMatchObject({ status: 'settled', converged: true });
    expect(final.record.figures.volumetricEfficiency).toBeCloseTo(run.volumetricEfficiency, 4);
    const [cylinder] = final.record.cylinders;
    expect(
      largestDifference(cylinder.intakePortPressure.slice(1, 719), run.probes.intakePort.pressure.slice(1)),
    ).toBeLessThan(20);
    const drawn = cylinder.intakeFlow.slice(1).reduce((sum, flow) => sum + flow, 0) / 720;
    const { vapourShare } = single().engine.combustion.fuelling;
    expect(drawn / (run.airFlow + vapourShare * run.fuelFlow)).toBeCloseTo(1, 2);
  });

  it('ends on exactly the same figures after a drag as from cold, and settles sooner', () => {
    const lab = settled(single(0.6));
    lab.edit(single(0.62));
    const warm = lab.finish();
    const cold = settled(single(0.62)).final;
    expect(warm.at(-1).record.figures).toEqual(cold.record.figures);
    const first = warm.find((report) => report.status === 'settled');
    expect(first.cycles).toBeLessThan(cold.cycles);
    expect(first.record.figures.volumetricEfficiency).toBeCloseTo(cold.record.figures.volumetricEfficiency, 3);
  });

  it('keeps results and frames coming when every slice is followed by an edit, and the newest wins', () => {
    const lab = settled(single());
    lab.frame(0, 0.6);
    const lengths = [];
    for (let step = 1; step <= 60; step++) {
      const model = single(0.35 + step / 100);
      lab.edit(model);
      const report = lab.slice();
      if (report) lengths.push(report.record.model.pipes[0].length);
      const frame = lab.frame();
      expect(frame.progress).toBe(0.6);
      expect(frame.pipes[0].cells).toBe(Math.round(model.pipes[0].length / model.solver.cellSize));
    }
    expect(new Set(lengths).size).toBeGreaterThan(3);
    expect(lab.finish().at(-1)).toMatchObject({ edit: 61, converged: true });
  });

  it('with settling off computes a cycle only when the picture reaches it', () => {
    const lab = start(single(), { settle: false });
    expect(lab.finish().map((report) => report.status)).toEqual(['transient']);
    const before = lab.frame(0.7 * CYCLE);
    lab.edit(single(0.8));
    expect(lab.finish()).toEqual([]);
    expect(lab.frame().cylinders[0].pressure / before.cylinders[0].pressure).toBeCloseTo(1, 1);
    lab.frame(0.4 * CYCLE);
    expect(lab.finish()).toMatchObject([{ edit: 2, status: 'transient', cycles: 1 }]);
    lab.live.setSettle(true);
    expect(lab.finish().at(-1).status).toBe('settled');
  });

  it('says so when the cycle never repeats', () => {
    const model = single();
    model.solver.cellSize = 0.1;
    model.nodes[0].pressure = Array.from({ length: 120 }, (_, row) => [0.03 * row, row % 2 ? 1.1e5 : 0.9e5]);
    expect(settled(model).final).toMatchObject({ status: 'unsettled', converged: true });
  });
});

describe('playing', () => {
  it('shows the same gas at any frame rate, and on a scrub', () => {
    const [coarse, fine, scrubbed] = [1, 2, 3].map(() => settled(single()));
    const expected = coarse.frame(0.3 * CYCLE);
    const frames = Array.from({ length: 1000 }, () => fine.frame(0.0003 * CYCLE));
    expect(largestDifference(frames.at(-1).gas.pressure, expected.gas.pressure)).toBeLessThan(0.1);
    scrubbed.frame(0.9 * CYCLE);
    // A replay starts from a saved state, which holds less than the running solver does.
    expect(largestDifference(scrubbed.frame(0, 0.3).gas.pressure, expected.gas.pressure)).toBeLessThan(50);
    // There are several frames to a step here, and each must move.
    expect(new Set(frames.map((frame) => frame.cylinders[0].pressure)).size).toBe(frames.length);
  });

  it('wraps round the cycle while its time runs on', () => {
    const frame = settled(single()).frame(2.25 * CYCLE);
    expect(frame.angle).toBeCloseTo(180, 6);
    expect(frame.time).toBeCloseTo(2.25 * CYCLE, 9);
  });

  it('plays slower, not coarser, when a frame runs out of time', () => {
    const [hurried, calm] = [1, 2].map(() => settled(single()));
    const frame = hurried.live.frame({ advance: 0.9 * CYCLE }, 3);
    expect(frame.progress).toBeGreaterThan(0);
    expect(frame.progress).toBeLessThan(0.5);
    expect(largestDifference(calm.frame(frame.time).gas.pressure, frame.gas.pressure)).toBeLessThan(0.1);
  });

  it('loops a rig over its duration', () => {
    const lab = settled(resolveModel(shockTube).value);
    expect(lab.final).toMatchObject({ status: 'settled', converged: true, record: { span: { seconds: 0.006 } } });
    const first = lab.frame(0.004);
    expect(first.gas.pressure[60] / 101100).toBeCloseTo(2.85, 0);
    expect(largestDifference(lab.frame(0.006).gas.pressure, first.gas.pressure)).toBeLessThan(1);
  });
});

describe('a solver that cannot go on', () => {
  const fail = () => {
    throw new SolverError('No gas left.');
  };

  it('starts cold when the kept gas is the trouble', () => {
    const lab = settled(single());
    vi.spyOn(Simulation.prototype, 'step').mockImplementationOnce(fail);
    lab.edit(single(0.5));
    const statuses = lab.finish().map((report) => report.status);
    expect(statuses).not.toContain('failed');
    expect(statuses.at(-1)).toBe('settled');
  });

  it('reports the cause, and recovers on the next edit', () => {
    const lab = settled(single());
    vi.spyOn(CycleMeter.prototype, 'record').mockImplementation(fail);
    lab.edit(single(0.5));
    expect(lab.finish()).toMatchObject([{ edit: 2, status: 'failed', failure: 'No gas left.' }]);
    expect(lab.frame(0.001)).toBeUndefined();
    vi.restoreAllMocks();
    lab.edit(single(0.4));
    expect(lab.finish().at(-1).status).toBe('settled');
    expect(lab.frame(0.001).pipes[0].id).toBe('runner');
  });
});
