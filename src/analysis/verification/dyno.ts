import { mean } from '../../model/arithmetic';
import { example } from '../../model/rigs';
import type { Model } from '../../model/types';
import { DRIVELINE_EFFICIENCY } from '../realEngines/comparisons';
import { runEngine } from '../run/runModel';
import { rms } from '../signal';
import { atMost, type Check, within } from './check';
import { CBR600RR, DATA_SETS } from './measurements';
import type { ReferenceCase } from './referenceCase';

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

function plenumError(curve: DynoPoint[]): number {
  const points = atMeasuredSpeeds(curve);
  return Math.max(...CBR600RR.plenumPressure.map((logged, k) => Math.abs(points[k].plenumPressure - logged)));
}

function fitChecks(): Check[] {
  const curve = dynoCurve();
  const torque = atMeasuredSpeeds(curve).map((point) => point.torque);
  const worstShare = Math.max(...torque.map((value, k) => Math.abs(value / MEASURED_TORQUE[k] - 1)));
  return [
    atMost('Wheel power, RMS error', 'kW', powerError(curve), 2.5),
    atMost('Plenum pressure, largest error', 'kPa', plenumError(curve), 2),
    atMost('Wheel power, largest error at one speed', '%', 100 * worstShare, 10),
    // The measured speeds are 500 rpm apart.
    ...torquePeaks(curve).map((rpm, k) => within(`Torque peak ${k + 1}`, 'rpm', rpm, CBR600RR.torquePeaks[k], 250)),
    within('Fall of torque after peak 1', 'N·m', fallAfterFirstPeak(torque), fallAfterFirstPeak(MEASURED_TORQUE), 2),
  ];
}

export const DYNO_CASES: ReferenceCase[] = [
  {
    id: 'cbr600rr',
    kind: 'fitted',
    data: DATA_SETS.cbr600rr,
    title: 'Formula SAE CBR600RR on a chassis dyno, from the team’s own dimensions',
    source:
      'Measured by Sun Devil Motorsports; the driveline’s efficiency and the air filter’s loss were chosen to suit',
    knownGaps: [
      {
        cause:
          'The lab’s torque peaks come up to a tenth too late, and the first is too flat. The intake port’s 80 mm is the team’s estimate, and a longer one moves the peaks down. The cam lobes, valve Cd and the secondaries’ length were not measured either.',
        worst: {
          'Wheel power, largest error at one speed': 14,
          'Torque peak 1': 6450,
          'Torque peak 2': 9450,
          'Fall of torque after peak 1': 0,
        },
      },
    ],
    run: fitChecks,
  },
];
