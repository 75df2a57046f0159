import { example } from '../../model/rigs';
import type { Model } from '../../model/types';
import { runEngine } from '../run/runModel';
import { mean, rms } from '../signal';
import { type ReferenceCase, within } from './check';
import { CBR600RR } from './measurements';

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

export function dynoCurve(change: (model: Model) => Model = (model) => model): DynoPoint[] {
  return SPEEDS.map((rpm) => {
    const { torque, power, probes, volumetricEfficiency } = runEngine(change(example('fsae-cbr600rr', { rpm })));
    return {
      rpm,
      torque: DRIVELINE_EFFICIENCY * torque,
      power: (DRIVELINE_EFFICIENCY * power) / 1e3,
      plenumPressure: mean(probes.plenum.pressure) / 1e3,
      volumetricEfficiency,
    };
  });
}

/** kW */
export function powerError(curve: DynoPoint[]): number {
  const measured = curve.filter(({ rpm }) => CBR600RR.rpm.includes(rpm));
  return rms(measured.map(({ power }, k) => power - CBR600RR.wheelPower[k]));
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

export const DYNO_CASE: ReferenceCase = {
  id: 'cbr600rr',
  title: 'Formula SAE CBR600RR on a chassis dyno, with its unknown inputs fitted',
  source: 'Measured by Sun Devil Motorsports',
  run: () => {
    const curve = dynoCurve();
    return [
      ...torquePeaks(curve).map((rpm, k) => within(`Torque peak ${k + 1}`, 'rpm', rpm, CBR600RR.torquePeaks[k], 400)),
      within('Wheel power, RMS error', 'kW', powerError(curve), 0, 3),
    ];
  },
};
