import { curveShift } from '../../../analysis/sweep/curveShift';
import { measureText } from '../../../analysis/sweep/measureText';
import type { UnitSystem } from '../../../model/units';
import { isComplete, type Sweep } from '../../../state/tune/sweeps';

/** A shift in volumetric efficiency below this is smaller than the doubt about any real engine's inputs. */
const SMALL_SHIFT = 0.01;

/** How far halved cells move a curve. */
export function trustWords(curve: Sweep, finer: Sweep | undefined, units: UnitSystem): string {
  if (!finer || !isComplete(finer) || !isComplete(curve)) return 'Running the curve again on halved cells…';
  const shift = curveShift(curve.points, finer.points);
  if (!shift) return `No speed settles on both grids. ${finer.points.find((point) => point?.error)?.error ?? ''}`;
  const [before, after] = shift.peakTorqueRpm;
  return [
    `On halved cells, volumetric efficiency moves by at most ${(100 * shift.efficiency).toFixed(2)} percentage points`,
    `(at ${shift.rpm} rpm) and torque by at most ${measureText(shift.torque, 'torque', units, 1)}.`,
    before === after
      ? `The highest torque stays at ${before} rpm.`
      : `The highest torque moves from ${before} to ${after} rpm.`,
    shift.leftOut > 0 ? `Speeds that failed or did not settle are left out (${shift.leftOut}).` : '',
    shift.efficiency < SMALL_SHIFT ? 'The cells are fine enough.' : 'For finer work, lower the cell size under Solver.',
    'This checks the grid, not your inputs.',
  ].join(' ');
}
