import type { Column } from '../../../io/csv';
import type { Dimension } from '../../../model/units';
import type { CycleRecord, CylinderTraces } from '../../../live/report';
import type { RecordedCycle } from './useRecordedCycle';

const CYLINDER_COLUMNS: [field: Exclude<keyof CylinderTraces, 'id'>, name: string, dimension: Dimension][] = [
  ['pressure', 'pressure', 'pressure'],
  ['volume', 'volume', 'volume'],
  ['intakePortPressure', 'intake port pressure', 'pressure'],
  ['exhaustPortPressure', 'exhaust port pressure', 'pressure'],
  ['intakeLift', 'intake lift', 'length'],
  ['exhaustLift', 'exhaust lift', 'length'],
  ['intakeFlow', 'intake flow', 'massFlow'],
  ['exhaustFlow', 'exhaust flow', 'massFlow'],
  ['crankcasePressure', 'crankcase pressure', 'pressure'],
  ['transferLift', 'transfer lift', 'length'],
  ['reedLift', 'reed lift', 'length'],
  ['transferFlow', 'transfer flow', 'massFlow'],
  ['freshDelivery', 'fresh charge delivered', 'massFlow'],
  ['freshLoss', 'fresh charge lost', 'massFlow'],
];

/** Crank angle, where there is one, and time, for rows spread evenly over the cycle. */
export function clockColumns({ degrees, seconds }: CycleRecord['span'], rows: number): Column[] {
  const upTo = (end: number): number[] => Array.from({ length: rows }, (_, row) => (end * row) / (rows - 1));
  const time: Column = { name: 'Time', dimension: 'time', cells: upTo(seconds) };
  return degrees === undefined ? [time] : [{ name: 'Crank angle', dimension: 'angle', cells: upTo(degrees) }, time];
}

/** Every trace of the cycle, for every cylinder and probe. */
export function cycleColumns({ record: { span, cylinders, probes } }: RecordedCycle): Column[] {
  const traces: Column[] = [
    ...cylinders.flatMap((cylinder) =>
      CYLINDER_COLUMNS.flatMap(([field, name, dimension]) => {
        const cells = cylinder[field];
        return cells ? [{ name: `${cylinder.id} ${name}`, dimension, cells }] : [];
      }),
    ),
    ...probes.flatMap((probe) =>
      (['pressure', 'velocity', 'temperature'] as const).flatMap((dimension): Column[] => {
        const cells = probe[dimension];
        return cells ? [{ name: `${probe.id} probe ${dimension}`, dimension, cells }] : [];
      }),
    ),
  ];
  return [...clockColumns(span, traces[0].cells.length), ...traces];
}
