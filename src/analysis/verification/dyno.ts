import { mean } from '../../model/arithmetic';
import { example } from '../../model/rigs';
import type { Model } from '../../model/types';
import { runEngine } from '../run/runModel';
import { rms } from '../signal';
import { atMost, type Check, within } from './check';
import { CBR600RR, DATA_SETS } from './measurements';
import type { ReferenceCase } from './referenceCase';

/** Wheel power over brake power. Fitted: the team gives 0.85 to 0.94. */
export const DRIVELINE_EFFICIENCY = 0.85;

/** The measured speeds, and finer steps on both sides of the two torque peaks. */
const SPEEDS = [...CBR600RR.rpm, 5500, 5750, 6250, 8250, 8750, 9250].sort((a, b) => a - b);

export interface DynoPoint {
  rpm: number;
  /** At the wheels, N·m and kW. */
  torque: number;
  power: number;
  /** kPa */
  plenumPressure: number;
  volumetricEfficiency: number;
}

function dynoPoint(rpm: number, change = (model: Model): Model => model): DynoPoint {
  const { torque, power, probes, volumetricEfficiency } = runEngine(change(example('fsae-cbr600rr', { rpm })));
  return {
    rpm,
    torque: DRIVELINE_EFFICIENCY * torque,
    power: (DRIVELINE_EFFICIENCY * power) / 1e3,
    plenumPressure: mean(probes.plenum.pressure) / 1e3,
    volumetricEfficiency,
  };
}

export function dynoCurve(change?: (model: Model) => Model): DynoPoint[] {
  return SPEEDS.map((rpm) => dynoPoint(rpm, change));
}

function atMeasuredSpeeds(curve: DynoPoint[]): DynoPoint[] {
  return curve.filter(({ rpm }) => CBR600RR.rpm.includes(rpm));
}

/** kW */
export function powerError(curve: DynoPoint[]): number {
  return rms(atMeasuredSpeeds(curve).map(({ power }, k) => power - CBR600RR.wheelPower[k]));
}

/** The highest local peak of torque within 1200 rpm of each measured one, from a parabola through three points. */
export function torquePeaks(curve: DynoPoint[]): number[] {
  const peaks = curve.slice(1, -1).flatMap((point, k) => {
    const [before, after] = [curve[k], curve[k + 2]];
    const rise = (point.torque - before.torque) / (point.rpm - before.rpm);
    const fall = (point.torque - after.torque) / (after.rpm - point.rpm);
    if (rise <= 0 || fall < 0) return [];
    const rpm = 0.5 * (before.rpm + point.rpm + ((after.rpm - before.rpm) * rise) / (rise + fall));
    return [{ rpm, torque: point.torque }];
  });
  peaks.sort((a, b) => b.torque - a.torque);
  return CBR600RR.torquePeaks.map((measured) => peaks.find(({ rpm }) => Math.abs(rpm - measured) < 1200)?.rpm ?? NaN);
}

/** N·m at the wheels, at each measured speed. */
export const MEASURED_TORQUE = CBR600RR.wheelPower.map((power, k) => (power * 30_000) / (Math.PI * CBR600RR.rpm[k]));

/** How far the torque drops from the first measured peak, at 6000 rpm, to its least before 8000 rpm. */
function fallAfterFirstPeak(torque: number[]): number {
  return torque[0] - Math.min(...torque.slice(0, CBR600RR.rpm.indexOf(8000)));
}

function fitChecks(): Check[] {
  const curve = dynoCurve();
  const torque = atMeasuredSpeeds(curve).map((point) => point.torque);
  const worstShare = Math.max(...torque.map((value, k) => Math.abs(value / MEASURED_TORQUE[k] - 1)));
  return [
    atMost('Wheel power, RMS error', 'kW', powerError(curve), 1.8),
    atMost('Wheel power, largest error at one speed', '%', 100 * worstShare, 10),
    // The measured speeds are 500 rpm apart.
    ...torquePeaks(curve).map((rpm, k) => within(`Torque peak ${k + 1}`, 'rpm', rpm, CBR600RR.torquePeaks[k], 250)),
    within('Fall of torque after peak 1', 'N·m', fallAfterFirstPeak(torque), fallAfterFirstPeak(MEASURED_TORQUE), 2),
  ];
}

function plenumCheck(rpm: number): Check {
  const logged = CBR600RR.plenumPressure[CBR600RR.rpm.indexOf(rpm)];
  return within(`Plenum pressure at ${rpm} rpm`, 'kPa', dynoPoint(rpm).plenumPressure, logged, 1);
}

export const DYNO_CASES: ReferenceCase[] = [
  {
    id: 'cbr600rr',
    kind: 'fitted',
    data: DATA_SETS.cbr600rr,
    title: 'Formula SAE CBR600RR on a chassis dyno: a regression test of its fit',
    source: 'Measured by Sun Devil Motorsports; eight groups of unknown inputs were fitted to these 14 speeds',
    knownGaps: [
      {
        cause:
          'The fit puts the first torque peak at the right speed, but makes it far too flat. The cam lobes, valve Cd and port lengths that shape it were not measured.',
        worst: { 'Fall of torque after peak 1': 1 },
      },
    ],
    run: fitChecks,
  },
  {
    id: 'cbr600rr-plenum',
    kind: 'measured',
    data: DATA_SETS.cbr600rr,
    title: 'The CBR600RR’s mean plenum pressure at full throttle',
    source: 'Logged by Sun Devil Motorsports; the model was fitted to the engine’s power, not to this',
    knownGaps: [
      {
        cause:
          'The lab loses too little pressure ahead of the plenum. The published dimensions hold no air filter, and the restrictor’s diffuser has the default recovery, not a measured one.',
        worst: {
          'Plenum pressure at 6000 rpm': 95.8,
          'Plenum pressure at 8000 rpm': 94.8,
          'Plenum pressure at 10000 rpm': 94.2,
        },
      },
    ],
    run: () => [6000, 8000, 10_000].map(plenumCheck),
  },
];
