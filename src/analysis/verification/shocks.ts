/** Gottlieb and Groth's five worked examples of shocks and pipe ends. */
import lavalNozzle from '../../../cases/laval-nozzle.json';
import shockClosedEnd from '../../../cases/shock-closed-end.json';
import shockOpenEnd from '../../../cases/shock-open-end.json';
import shockTube from '../../../cases/shock-tube.json';
import { AIR, pipe, plain, resolved, rig, SOUND_SPEED } from '../../model/rigs';
import type { Model } from '../../model/types';
import { runRig } from '../run/runModel';
import { within, withinPercent } from './check';
import type { ReferenceCase } from './referenceCase';

function last(values: number[] | undefined): number {
  return values?.at(-1) ?? NaN;
}

const OUTSIDE_PRESSURE = 101_100;

/** The inflow settles only slowly, so the duct is long enough to keep its shock for 0.25 s. */
function rarefactionRig(): Model {
  const length = 120;
  const thin = 0.8358;
  const initial = [
    { upTo: 5 / length, pressure: OUTSIDE_PRESSURE, temperature: 300, velocity: -1.008 * SOUND_SPEED },
    {
      upTo: 1,
      pressure: 0.2848 * OUTSIDE_PRESSURE,
      temperature: 300 * thin * thin,
      velocity: -0.2235 * thin * SOUND_SPEED,
    },
  ];
  return rig(0.25, 0.25, {
    ambient: { pressure: OUTSIDE_PRESSURE, temperature: 300 },
    nodes: [plain('air', 'ambient'), plain('far', 'anechoic')],
    pipes: [pipe('air', 'far', length, 1, { initial })],
    probes: [{ id: 'end', pipe: 'air-far', at: 0 }],
  });
}

export const SHOCK_CASES: ReferenceCase[] = [
  {
    id: 'shock-closed-end',
    kind: 'exact',
    title: 'A Mach 5 shock meets a closed end',
    source: 'Gottlieb and Groth, example 1',
    run: () => [
      withinPercent(
        'Pressure at the wall',
        'MPa',
        last(runRig(resolved(shockClosedEnd)).probes.end.pressure) / 1e6,
        19.35,
        0.5,
      ),
    ],
  },
  {
    id: 'shock-tube',
    kind: 'exact',
    title: 'Shock tube, pressure ratio 10',
    source: 'Gottlieb and Groth, example 2',
    run: () => {
      const { x, pressure, velocity, density } = runRig(resolved(shockTube)).pipes.duct;
      const [left, right] = [3.85, 5.5].map((at) => x.findIndex((centre) => centre > at));
      return [
        withinPercent('Pressure between the waves', 'kPa', pressure[right] / 1e3, 287.9, 0.5),
        withinPercent('Velocity between the waves', 'm/s', velocity[right], 285.1, 0.5),
        withinPercent('Density left of the contact', 'kg/m³', density[left], 4.788, 0.5),
        withinPercent('Density right of the contact', 'kg/m³', density[right], 2.401, 0.5),
      ];
    },
  },
  {
    id: 'shock-open-end',
    kind: 'exact',
    title: 'A Mach 1.5 shock leaves an open end',
    source: 'Gottlieb and Groth, example 3',
    run: () => {
      const { pressure, velocity } = runRig(resolved(shockOpenEnd)).probes.end;
      return [
        withinPercent('Exit pressure', 'kPa', last(pressure) / 1e3, 154.2, 0.5),
        withinPercent('Sonic exit velocity', 'm/s', last(velocity), 372.6, 0.5),
      ];
    },
  },
  {
    id: 'rarefaction-open-end',
    kind: 'exact',
    title: 'A rarefaction leaves an open end, and air rushes in',
    source: 'Gottlieb and Groth, example 4, with its Mach number corrected',
    run: () => {
      const { probes, pipes } = runRig(rarefactionRig());
      const end = probes.end;
      const soundSpeed = Math.sqrt(AIR.gamma * AIR.R * last(end.temperature));
      const ratio = last(end.pressure) / last(pipes['air-far'].pressure);
      return [
        withinPercent('Inlet pressure over the air’s', '', last(end.pressure) / OUTSIDE_PRESSURE, 0.8271, 0.5),
        withinPercent('Inlet sound speed over the air’s', '', soundSpeed / SOUND_SPEED, 0.9732, 0.5),
        withinPercent('Inlet Mach number', '', last(end.velocity) / soundSpeed, 0.528, 0.5),
        withinPercent('Mach number of the entering shock', '', Math.sqrt((6 * ratio + 1) / 7), 1.622, 0.5),
      ];
    },
  },
  {
    id: 'laval-nozzle',
    kind: 'exact',
    title: 'De Laval nozzle with a standing shock',
    source: 'Gottlieb and Groth, example 5, recomputed',
    run: () => {
      const { probes, pipes } = runRig(resolved(lavalNozzle));
      const { x, pressure } = pipes.duct;
      const jumps = pressure.slice(1).map((next, k) => next - pressure[k]);
      const shock = jumps.indexOf(Math.max(...jumps));
      return [
        withinPercent('Flow in', 'kg/s', last(probes.inlet.massFlow), 1265.3, 0.5),
        withinPercent('Flow out', 'kg/s', last(probes.outlet.massFlow), 1265.3, 0.5),
        withinPercent('Inlet pressure', 'kPa', last(probes.inlet.pressure) / 1e3, 698.8, 0.5),
        within('Shock position', 'm', 0.5 * (x[shock] + x[shock + 1]), 7.19, 0.1),
      ];
    },
  },
];
