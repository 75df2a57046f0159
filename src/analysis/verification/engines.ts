import motoredSingle from '../../../cases/motored-single.json';
import { resolved } from '../../model/rigs';
import type { FourStrokeSpec, Model } from '../../model/types';
import { runEngine } from '../run/runModel';
import { rms } from '../signal';
import { atMost, within, withinPercent } from './check';
import { DATA_SETS, OPENWAM } from './measurements';
import type { ReferenceCase } from './referenceCase';

/** The reference cylinder with no pipes, so that its valves open straight to the air. */
export function bareCylinder(changes: Partial<FourStrokeSpec>): Model {
  const model = resolved(motoredSingle);
  const engine = model.engine?.strokes === 4 ? { ...model.engine, ...changes } : undefined;
  return {
    ...model,
    engine,
    gas: { model: 'perfect', gamma: 1.4, R: 287 },
    nodes: [{ id: 'cyl1', type: 'cylinder' }],
    pipes: [],
    probes: [],
  };
}

export const ENGINE_CASES: ReferenceCase[] = [
  {
    id: 'motored-single',
    kind: 'code',
    data: DATA_SETS.openWam,
    title: 'Motored single cylinder',
    source: 'OpenWAM 2.2 on 1.25 mm cells',
    run: () => {
      const results = OPENWAM.rpm.map((rpm) => runEngine(resolved(motoredSingle, { rpm })));
      const { pressure } = results[OPENWAM.rpm.indexOf(3000)].probes.intakePort;
      return [
        ...results.map(({ rpm, volumetricEfficiency }, k) =>
          within(
            `Volumetric efficiency at ${rpm} rpm`,
            '',
            volumetricEfficiency,
            OPENWAM.volumetricEfficiency[k],
            0.003,
          ),
        ),
        atMost(
          'Intake-port pressure at 3000 rpm, RMS error',
          'Pa',
          rms(OPENWAM.intakePortPressure.map((p, k) => p - pressure[10 * k])),
          75,
        ),
      ];
    },
  },
  {
    id: 'otto',
    kind: 'exact',
    title: 'A slow engine with no losses and a sudden burn',
    source: 'The ideal Otto cycle',
    run: () => {
      const valve = { diameter: 0.04, count: 2, cd: 1 };
      const ideal = {
        rpm: 200,
        intake: {
          ...valve,
          lift: [
            [355, 0],
            [365, 0.005],
            [535, 0.005],
            [541, 0],
          ],
        },
        exhaust: {
          ...valve,
          lift: [
            [179, 0],
            [185, 0.005],
            [355, 0.005],
            [365, 0],
          ],
        },
      } satisfies Partial<FourStrokeSpec>;
      const motored = runEngine(bareCylinder(ideal));
      const fired = runEngine(
        bareCylinder({ ...ideal, combustion: { start: -2, duration: 4, a: 12, m: 2, heat: 1000 } }),
      );
      const swept = 0.25 * Math.PI * 0.086 ** 3;
      return [
        withinPercent('Motored volumetric efficiency', '', motored.volumetricEfficiency, 1, 0.2),
        withinPercent('Motored peak pressure', 'kPa', motored.peakPressure / 1e3, 100 * 10 ** 1.4, 0.2),
        withinPercent('Thermal efficiency', '', (fired.grossImep * swept) / 1000, 1 - 10 ** -0.4, 0.2),
        withinPercent('Torque', 'N·m', fired.torque, (1000 * (1 - 10 ** -0.4)) / (4 * Math.PI), 0.2),
      ];
    },
  },
];
