import { expect, test } from 'vitest';
import { runRig } from '../../analysis/run/runModel';
import { AIR, pipe, plain, rig } from '../../model/rigs';

test.each([1e-6, 1e-5, 3e-5, 1e-4])(
  'a choked leak of %f m barely stirs a pipe, as when a valve cracks open',
  (diameter) => {
    const { probes } = runRig(
      rig(0.05, 0.003, {
        nodes: [{ id: 'leak', type: 'ambient', pressure: 5e5, diameter }, plain('out', 'anechoic')],
        pipes: [pipe('leak', 'out', 0.5, 0.04)],
        probes: [{ id: 'port', pipe: 'leak-out', at: 0 }],
      }),
    );
    // The largest leak sends a wave of 2.5 Pa.
    for (const pressure of probes.port.pressure) expect(Math.abs(pressure - AIR.pressure)).toBeLessThan(5);
  },
);
