import { AIR, pipe, plain, rig } from '../../model/rigs';
import type { NodeSpec } from '../../model/types';
import { type ProbeResult, runRig } from '../run/runModel';
import { rms } from '../signal';
import { type ReferenceCase, within } from './check';
import { JUNCTIONS, type JunctionMeasurement } from './measurements';

const DIAMETER = 0.05;

function steadyState({ pressure, temperature, velocity = [] }: ProbeResult): { total: number; head: number } {
  const [p, t, u] = [pressure, temperature, velocity].map((values) => values[values.length - 1]);
  const head = (0.5 * p * u * u) / (AIR.R * t);
  return { total: p + head, head };
}

/** Runs a tee to steady flow, near Mach 0.03. Choked nozzles on its two lesser legs fix the split. */
export function junctionLoss({ flow, leg, angle, areaRatio }: JunctionMeasurement, share: number): number {
  const isJoining = flow === 'joining';
  const nozzle = (id: string): NodeSpec => {
    const part = id === leg ? share : 1 - share;
    if (part <= 0) return plain(id, 'closed');
    const diameter = DIAMETER * Math.sqrt(part * (isJoining ? 0.017 : 0.05));
    return { id, type: 'ambient', diameter, pressure: AIR.pressure * (isJoining ? 3 : 0.2) };
  };
  const angles = { common: 180, straight: 0, branch: angle };
  const { probes } = runRig(
    rig(0.05, 0.08, {
      nodes: [
        { id: 'tee', type: 'junction', angles },
        plain('common', 'anechoic'),
        nozzle('straight'),
        nozzle('branch'),
      ],
      pipes: Object.keys(angles).map((id) =>
        pipe('tee', id, 0.1, id === 'branch' ? DIAMETER / Math.sqrt(areaRatio) : DIAMETER, { id }),
      ),
      probes: ['common', leg].map((id) => ({ id, pipe: id, at: 0 })),
    }),
  );
  const common = steadyState(probes.common);
  return ((isJoining ? -1 : 1) * (common.total - steadyState(probes[leg]).total)) / common.head;
}

export function junctionErrors(measurement: JunctionMeasurement): number[] {
  return measurement.shares.map((share, k) => junctionLoss(measurement, share) - measurement.losses[k]);
}

export const JUNCTION_CASE: ReferenceCase = {
  id: 'junction-losses',
  title: 'Loss coefficients of tees, RMS error over all angles and areas',
  source: 'Measured by Bassett, Winterbone and Pearson',
  run: () =>
    (['dividing', 'joining'] as const).flatMap((flow) =>
      (['straight', 'branch'] as const).map((leg) => {
        const errors = JUNCTIONS.filter((tee) => tee.flow === flow && tee.leg === leg).flatMap(junctionErrors);
        return within(`The ${leg} leg, ${flow}`, '', rms(errors), 0, 0.2);
      }),
    ),
};
