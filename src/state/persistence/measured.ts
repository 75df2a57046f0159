/** Release 0.1.0 kept measurements in the browser, apart from any design. They are moved into one, once. */
import { tieToKnobs } from '../../io/measurements/tie';
import { isObject } from '../../model/json';
import { PLACES, withMeasurements, type DynoRun, type Place } from '../../model/measurements';
import { describeProblems } from '../../model/result';
import { DRIVELINE_EFFICIENCY } from '../../model/schema/measurements';
import type { ModelDocument, Table } from '../../model/types';
import { useDocument } from '../document';
import { dismissNotice, showNotice } from '../page/notices';
import { storageSlot } from './storage';

interface Measured {
  /** `dyno` is torque over rpm as the dyno read it; the others are pressures over the cylinder's own crank angle. */
  curves: Partial<Record<'dyno' | Place, { name: string; rows: Table }>>;
  drivelineEfficiency: number;
}

const TOPIC = 'stored measurements';

function isMeasurement(value: unknown): boolean {
  if (!isObject(value) || typeof value.name !== 'string' || !Array.isArray(value.rows)) return false;
  const isPair = (row: unknown): row is number[] =>
    Array.isArray(row) && row.length === 2 && row.every(Number.isFinite);
  const rows: unknown[] = value.rows;
  return rows.length > 1 && rows.every(isPair) && rows.every(([x], row) => row === 0 || x > rows[row - 1][0]);
}

export function restoreMeasured(data: unknown): Measured | undefined {
  if (!isObject(data) || !isObject(data.curves)) return undefined;
  const { curves, drivelineEfficiency: efficiency } = data;
  const isKnown = (key: string): boolean => key === 'dyno' || Object.hasOwn(PLACES, key);
  if (!Object.entries(curves).every(([key, curve]) => isKnown(key) && isMeasurement(curve))) return undefined;
  const isPossible =
    typeof efficiency === 'number' && efficiency >= DRIVELINE_EFFICIENCY.min && efficiency <= DRIVELINE_EFFICIENCY.max;
  return isPossible ? { curves, drivelineEfficiency: efficiency } : undefined;
}

export function withStoredMeasurements(
  document: ModelDocument,
  { curves, drivelineEfficiency }: Measured,
): ModelDocument {
  const { dyno, ...pressures } = curves;
  const { runs = [], traces = [] } = document.measurements ?? {};
  const tie = tieToKnobs(document);
  const driveline: Partial<DynoRun> = drivelineEfficiency < 1 ? { measuredAt: 'wheel', drivelineEfficiency } : {};
  return withMeasurements(document, {
    runs: dyno ? [...runs, { ...dyno, ...driveline, ...tie }] : runs,
    traces: [
      ...traces,
      ...Object.entries(pressures).map(([place, trace]) => ({ ...trace, place: place as Place, ...tie })),
    ],
  });
}

/** The stored copy is never changed; this says that a design has it now. */
const movedSlot = storageSlot({
  area: 'localStorage',
  name: 'measurements moved',
  version: 1,
  restore: (data) => data === true,
});

function offer(stored: Measured, text: string): void {
  const action = { label: 'Add them to this design', run: (): void => move(stored) };
  showNotice({ topic: TOPIC, title: 'This browser holds measurements of yours', text, action });
}

function move(stored: Measured): void {
  const { document, edit, isTemporary } = useDocument.getState();
  if (!document.engine || isTemporary) return offer(stored, 'Open the engine that they belong to first.');
  const moved = edit(withStoredMeasurements(document, stored));
  if (!moved.ok) return offer(stored, `This design cannot take them. ${describeProblems(moved.problems)}`);
  dismissNotice(TOPIC);
  movedSlot.write(true);
}

/** The user's own engine takes them at once. One that came by a link may be someone else's, so they are offered. */
export function moveStoredMeasurements(isOwnWork: boolean): void {
  if (movedSlot.read()) return;
  const stored = storageSlot({
    area: 'localStorage',
    name: 'measurements',
    version: 1,
    restore: restoreMeasured,
  }).read();
  if (!stored || Object.keys(stored.curves).length === 0) return;
  if (!isOwnWork) return offer(stored, 'Measurements now belong to a design. Open the engine that they were made on.');
  // The user has done nothing that undo should take back.
  const history = useDocument.temporal.getState();
  history.pause();
  move(stored);
  history.resume();
}
