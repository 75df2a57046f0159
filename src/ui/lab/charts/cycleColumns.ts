import type { Column } from '../../../io/csv';
import type { CycleRecord } from '../../../live/report';
import type { RecordedCycle } from './useRecordedCycle';

/** Crank angle, where there is one, and time, for rows spread evenly over the cycle. */
export function clockColumns({ degrees, seconds }: CycleRecord['span'], rows: number): Column[] {
  const upTo = (end: number): number[] => Array.from({ length: rows }, (_, row) => (end * row) / (rows - 1));
  const time: Column = { name: 'Time', dimension: 'time', cells: upTo(seconds) };
  return degrees === undefined ? [time] : [{ name: 'Crank angle', dimension: 'angle', cells: upTo(degrees) }, time];
}

/** Every trace of the cycle: the cylinders', the probes', and then the other nodes'. */
export function cycleColumns({ record: { span, nodes, cylinders, probes } }: RecordedCycle): Column[] {
  const ofNodes = (areCylinders: boolean): Column[] =>
    nodes
      .filter(({ id }) => cylinders.some((cylinder) => cylinder.id === id) === areCylinders)
      .flatMap(({ id, traces }) =>
        traces.map(({ label, dimension, values }) => ({ name: `${id} ${label}`, dimension, cells: values })),
      );
  const traces: Column[] = [
    ...ofNodes(true),
    ...probes.flatMap((probe) =>
      (['pressure', 'velocity', 'temperature'] as const).flatMap((dimension): Column[] => {
        const cells = probe[dimension];
        return cells ? [{ name: `${probe.id} probe ${dimension}`, dimension, cells }] : [];
      }),
    ),
    ...ofNodes(false),
  ];
  return [...clockColumns(span, traces[0].cells.length), ...traces];
}
