/** What the import dialog shows and does with each kind of data. */
import { powerCurve, stretchesOf } from '../../analysis/measured/difference';
import type { ImportData } from '../../io/import';
import { compactLobe, withImportedCd, withImportedLobe } from '../../io/import/apply';
import { counted } from '../../io/import/guesses';
import type { ImportKind } from '../../io/import/options';
import { PLACES } from '../../io/import/places';
import { CYCLE, inCycle, topRow } from '../../io/import/series';
import type { DynoRun } from '../../model/measurements';
import type { Result } from '../../model/result';
import { curveAt } from '../../model/table';
import type { FourStrokeSpec, Table, ValveSide, ValveSpec } from '../../model/types';
import { formatQuantity, type Dimension, type UnitSystem } from '../../model/units';
import { liftCurve } from '../../solver/engine/lift';
import { useDocument } from '../../state/document';
import { addRun, addTrace } from '../../state/document/measurements';

export interface PreviewLine {
  label: string;
  /** A gap lies between one and the next. */
  stretches: Table[];
  /** The model's present curve, for comparison. */
  isPresent?: boolean;
  isOnRight?: boolean;
}

export type PreviewAxis = [name: string, dimension: Dimension];

export interface Preview {
  axes: { x: PreviewAxis; left: PreviewAxis; right?: PreviewAxis };
  lines: PreviewLine[];
  summary: string;
  /** The words on the button that applies it. */
  action: string;
  apply(name: string): Result<unknown>;
}

interface Setting {
  side: ValveSide;
  engine: FourStrokeSpec | undefined;
  units: UnitSystem;
}

export const SAMPLES: Record<ImportKind, string> = {
  cam: 'Crank angle\tLift (mm)\n340\t0\n350\t0.31\n360\t1.12\n…',
  flow: 'Lift (in)\tCFM @ 28"\n0.100\t88\n0.200\t165\n0.300\t212\n…',
  dyno: 'rpm\tTorque (Nm)\n4000\t41.2\n4500\t43.8\n5000\t45.1\n…',
  pressure: 'Crank angle\tPressure (bar)\n0\t38.2\n0.5\t39.4\n1\t40.5\n…',
};

const CRANK_ANGLE: PreviewAxis = ['Crank angle', 'angle'];

function peakOf(rows: Table, x: Dimension, y: Dimension, units: UnitSystem): string {
  const [at, peak] = topRow(rows);
  return `${formatQuantity(peak, y, units)} at ${formatQuantity(x === 'angle' ? inCycle(at) : at, x, units)}`;
}

function throughCycle(valve: ValveSpec): Table {
  const lift = liftCurve(valve);
  return Array.from({ length: CYCLE + 1 }, (_, angle) => [angle, lift(angle)]);
}

function camPreview({ rows }: ImportData['cam'], { side, engine, units }: Setting): Preview {
  const lift = compactLobe(rows);
  const present = engine
    ? [{ label: `Present ${side} lobe`, stretches: [throughCycle(engine[side])], isPresent: true }]
    : [];
  return {
    axes: { x: CRANK_ANGLE, left: ['Valve lift', 'length'] },
    lines: [{ label: 'Imported lobe', stretches: [throughCycle({ lift, diameter: 1, cd: 1 })] }, ...present],
    summary:
      `The lift peaks at ${peakOf(rows, 'angle', 'length', units)}. A table of ${counted(lift.length, 'row')} holds ` +
      `its shape within 5 µm, and replaces the ${side} lobe and its cam advance.`,
    action: `Use for the ${side}`,
    apply(): Result<unknown> {
      const { document, edit } = useDocument.getState();
      return edit(withImportedLobe(document, side, rows));
    },
  };
}

function flowPreview({ rows, cd = [] }: ImportData['flow'], { side, engine, units }: Setting): Preview {
  const lifts = rows.filter(([lift]) => lift > 0).map(([lift]) => lift);
  const valve = engine?.[side];
  const present: Table = valve ? lifts.map((lift) => [lift, curveAt(valve.cd, lift / valve.diameter)]) : [];
  const recovery =
    side === 'exhaust' ? " The valve's pressure recovery goes off, since the measured flow includes it." : '';
  return {
    axes: { x: ['Valve lift', 'length'], left: ['Flow', 'volumeFlow'], right: ['Discharge coefficient', 'ratio'] },
    lines: [
      { label: 'Flow', stretches: [rows] },
      { label: 'Cd', stretches: [cd.map(([, value], row) => [lifts[row], value])], isOnRight: true },
      { label: `Present ${side} Cd`, stretches: [present], isOnRight: true, isPresent: true },
    ],
    summary: `The flow peaks at ${peakOf(rows, 'length', 'volumeFlow', units)}. The Cd table replaces the ${side} valve's.${recovery}`,
    action: `Use for the ${side}`,
    apply(): Result<unknown> {
      const { document, edit } = useDocument.getState();
      return edit(withImportedCd(document, side, cd));
    },
  };
}

function dynoPreview(data: ImportData['dyno'], { units }: Setting): Preview {
  const { rows, airFlow, fuelFlow, lambda }: Omit<DynoRun, 'name'> = data;
  const power = powerCurve(rows);
  return {
    axes: { x: ['Engine speed', 'engineSpeed'], left: ['Torque', 'torque'], right: ['Power', 'power'] },
    lines: [
      { label: 'Torque', stretches: [rows] },
      { label: 'Power', stretches: [power], isOnRight: true },
    ],
    summary: `Torque peaks at ${peakOf(rows, 'engineSpeed', 'torque', units)}, and power at ${peakOf(power, 'engineSpeed', 'power', units)}.`,
    action: 'Lay over the curve',
    apply: (name: string): Result<unknown> => addRun({ name, rows, airFlow, fuelFlow, lambda }),
  };
}

function pressurePreview({ rows, place }: ImportData['pressure'], { units }: Setting): Preview {
  return {
    axes: { x: CRANK_ANGLE, left: ['Absolute pressure', 'pressure'] },
    lines: [{ label: PLACES[place], stretches: stretchesOf(rows) }],
    summary: `The pressure peaks at ${peakOf(rows, 'angle', 'pressure', units)}.`,
    action: 'Lay over the chart',
    apply: (name: string): Result<unknown> => addTrace({ name, place, rows }),
  };
}

const PREVIEWS: { [K in ImportKind]: (data: ImportData[K], setting: Setting) => Preview } = {
  cam: camPreview,
  flow: flowPreview,
  dyno: dynoPreview,
  pressure: pressurePreview,
};

export function previewOf<K extends ImportKind>(kind: K, data: ImportData[K], setting: Setting): Preview {
  return PREVIEWS[kind](data, setting);
}
