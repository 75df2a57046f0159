import { describe, expect, it } from 'vitest';
import { runEngine } from '../analysis/run/runModel';
import { example } from '../model/rigs';
import { typicalCrank } from '../ui/lab/crank/typicalCrank';
import { FreeRun } from './freeRun';

const FRAME = 1 / 60;
const paper = (knobs = {}) => example('free-running', { knobs });
const withCrank = (model, changes) => ({
  ...model,
  engine: { ...model.engine, crank: { ...model.engine.crank, ...changes } },
});

/** Its clock keeps time with the frames, so that no machine is too slow. */
function start(model) {
  let now = 0;
  let edits = 0;
  const run = new FreeRun(() => now);
  const lab = {
    run,
    report: undefined,
    edit: (next, keepGas = true) => run.load({ edit: ++edits, model: next, settle: true, keepGas }),
    frame(advance = 0, seek = undefined) {
      now += 1000 * FRAME;
      const frame = run.frame({ advance, seek }, 1);
      lab.report = run.takeReport() ?? lab.report;
      return frame;
    },
    play: (seconds) => Array.from({ length: Math.round(seconds / FRAME) }, () => lab.frame(FRAME)),
    /** The first frame that passes, within a few seconds. */
    until(passes) {
      for (let frames = 0; frames < 5 / FRAME; frames++) {
        const frame = lab.frame(FRAME);
        if (passes(frame.crank)) return frame;
      }
      throw new Error(`It is still ${JSON.stringify(lab.frame().crank)}.`);
    },
  };
  lab.edit(model, false);
  while (run.hasWork) run.work(1);
  return lab;
}

describe('the paper’s engine', () => {
  it('has figures before it is played, and runs at the speed that the command line settles to', () => {
    const lab = start(paper());
    lab.frame();
    expect(lab.report.record.figures.rpm).toBe(1800);
    const { crank } = lab.play(1).at(-1);
    const { rpm } = runEngine(paper());
    expect(Math.abs(rpm / 1800 - 1)).toBeLessThan(0.02);
    expect(Math.abs(crank.rpm / rpm - 1)).toBeLessThan(0.02);
    expect(Math.abs(lab.report.record.figures.rpm / rpm - 1)).toBeLessThan(0.01);
  });

  it('keeps its speed and gas through an edit, and its figures through a drag', () => {
    const lab = start(paper());
    const before = lab.play(0.1).at(-1);
    lab.edit(paper({ throttle: 0.36 }));
    const after = lab.frame();
    expect(after.crank.rpm).toBe(before.crank.rpm);
    expect(after.cylinders[0].pressure / before.cylinders[0].pressure).toBeCloseTo(1, 1);
    let efficiency = 0;
    for (let step = 1; step <= 40; step++) {
      lab.edit(paper({ throttle: 0.36 + step / 100 }));
      lab.frame(FRAME);
      efficiency = lab.report.record?.figures.volumetricEfficiency ?? efficiency;
    }
    expect(efficiency).toBeGreaterThan(0.75);
  });

  it('plays the solver’s own steps in slow motion, and scrubs both ways', () => {
    const lab = start(paper());
    const frames = Array.from({ length: 50 }, () => lab.frame(1e-5));
    expect(frames.at(-1).angle).toBeCloseTo(6 * frames.at(-1).crank.highest * 50e-5, 0);
    const first = lab.frame(0, 0.6);
    expect(lab.frame(0, 1).progress).toBe(1);
    const again = lab.frame(0, 0.6);
    expect(again.angle).toBeCloseTo(432, 6);
    // The second pass has the spark timing of the speed at the end of the first.
    expect(again.cylinders[0].pressure / first.cylinders[0].pressure).toBeCloseTo(1, 2);
  });

  it('stalls under load, stays finite and answers while it stands, and starts again', () => {
    const lab = start(withCrank(paper(), { load: { torque: 100 } }));
    lab.until(({ state }) => state === 'stalled');
    expect(lab.report.status).toBe('stalled');
    expect(JSON.stringify(lab.frame(FRAME, 0.99), (_, value) => (value === undefined ? 0 : value))).not.toContain(
      'null',
    );
    lab.run.command('start');
    lab.until(({ state }) => state === 'jammed');
    lab.edit(paper());
    lab.frame();
    lab.run.command('start');
    lab.until(({ state, rpm }) => state === 'running' && rpm > 1400);
    expect(lab.report.status).toBe('free');
  });

  it('revs to the limiter without load, and never past it', () => {
    const lab = start(withCrank(paper({ throttle: 1, load: 0 }), { revLimit: 4000 }));
    lab.until(({ state }) => state === 'limiting');
    const top = Math.max(...lab.play(0.5).map(({ crank }) => crank.highest));
    expect(top).toBeLessThanOrEqual(4000);
    expect(top).toBeGreaterThan(3600);
  });
});

describe.each(['single', 'inline-four'])('%s, set free', (id) => {
  const held = example(id, { cellSize: 0.12 });

  it('stays at its speed, and starts from rest', () => {
    const free = withCrank(held, typicalCrank(held, runEngine(held).torque));
    const lab = start(free);
    expect(Math.abs(lab.play(0.3).at(-1).crank.rpm / held.engine.rpm - 1)).toBeLessThan(0.02);
    lab.edit(withCrank(free, { load: { torque: 1e4 } }));
    lab.until(({ state }) => state === 'stalled');
    lab.edit(free);
    lab.frame();
    lab.run.command('start');
    lab.until(({ state, rpm }) => state === 'running' && rpm > 3 * free.engine.crank.starter.rpm);
  });
});
