import { expect, test } from 'vitest';
import { Driver, runCycles } from '../analysis/run/driver';
import { scavengingCurves } from '../analysis/scavengingCurves';
import { example } from '../model/rigs';
import { Simulation } from '../solver/simulation';
import { CycleRecorder } from './cycleRecorder';

test.each([0, 200])('at phase %i the scavenging curves end on the figures, and show charge coming back', (phase) => {
  const model = example('two-stroke');
  model.nodes[1].phase = phase;
  const simulation = new Simulation(model);
  const driver = new Driver(simulation);
  driver.settle();
  const recorder = new CycleRecorder(simulation);
  simulation.recorders.push(recorder);
  runCycles(simulation, 1);
  const { cylinders, span, figures } = recorder.finish(driver.meter.figures);

  const { density } = simulation.ambient;
  const curves = scavengingCurves(cylinders[0], model.engine, { phase, seconds: span.seconds, density });
  const end = (2 * (phase + 350)) % 720;
  expect(curves.scavengeRatio[end]).toBeCloseTo(figures.scavengeRatio, 2);
  expect(curves.trappingEfficiency[end]).toBeCloseTo(figures.trappingEfficiency, 2);
  expect(Math.max(...curves.lost) - curves.lost[end]).toBeGreaterThan(0.05);
});
