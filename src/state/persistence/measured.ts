/** Measurements to lay over the computed curves. They belong to this browser, not to the model or its links. */
import { create } from 'zustand';
import { PLACES, type Place } from '../../io/import/places';
import { isObject } from '../../model/json';
import type { Table } from '../../model/types';
import { storageSlot } from './storage';

export interface Measurement {
  /** The file's. */
  name: string;
  /** In SI units, with rising x. */
  rows: Table;
}

/** `dyno` is torque over rpm as the dyno read it; the others are pressures over the cylinder's own crank angle. */
export type MeasuredCurve = 'dyno' | Place;

export interface Measured {
  curves: Partial<Record<MeasuredCurve, Measurement>>;
  /** The share of the crank's torque that reaches the dyno. */
  drivelineEfficiency: number;
}

export const EFFICIENCY_RANGE = [0.3, 1] as const;
/** Enough for any chart, and small enough for the browser's storage. */
const MOST_ROWS = 3000;
const NOTHING: Measured = { curves: {}, drivelineEfficiency: 1 };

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
    typeof efficiency === 'number' && efficiency >= EFFICIENCY_RANGE[0] && efficiency <= EFFICIENCY_RANGE[1];
  return isPossible ? { curves, drivelineEfficiency: efficiency } : undefined;
}

const slot = storageSlot({ area: 'localStorage', name: 'measurements', version: 1, restore: restoreMeasured });

export const useMeasured = create<Measured>(() => slot.read() ?? NOTHING);

// Following other tabs keeps this one from writing its older copy over their imports.
globalThis.addEventListener?.('storage', ({ key }) => {
  if (key?.endsWith('.measurements')) useMeasured.setState(slot.read() ?? NOTHING);
});

function change(changes: Partial<Measured>): void {
  useMeasured.setState(changes);
  slot.write(useMeasured.getState());
}

function without(curve: MeasuredCurve): Measured['curves'] {
  const { [curve]: _removed, ...others } = useMeasured.getState().curves;
  return others;
}

export function setMeasurement(curve: MeasuredCurve, { name, rows }: Measurement): void {
  const stride = Math.ceil(rows.length / MOST_ROWS);
  const kept = rows.filter((_, row) => row % stride === 0 || row === rows.length - 1);
  // The newest goes last.
  change({ curves: { ...without(curve), [curve]: { name, rows: kept } } });
}

export function removeMeasurement(curve: MeasuredCurve): void {
  change({ curves: without(curve) });
}

export function setDrivelineEfficiency(drivelineEfficiency: number): void {
  change({ drivelineEfficiency });
}
