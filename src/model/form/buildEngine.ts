/** The Build form as a pure function, from answers to a document. */
import { rounded } from '../arithmetic';
import { restoreDocument } from '../restore';
import type { Result } from '../result';
import { FORMAT, VERSION } from '../schema/document';
import type { FourStrokeSpec, ModelDocument, Schedule, Table, TwoStrokeSpec, Value, ValveSide } from '../types';
import { sweptVolume, type Answers, type Filled } from './answers';
import { fillForm, type FilledForm } from './fill';
import { addExhaust, addIntake, type Parts } from './manifolds';
import { withRecord } from './reading/record';
import { addTwoStrokeNetwork, portsOf } from './twoStroke';
import { valveOf } from './valves';

type Engine = FourStrokeSpec<Value, Schedule>;
type Block = Pick<Engine, 'rpm' | 'bore' | 'stroke' | 'rod' | 'compressionRatio'>;

export const FORM_NOTE = 'Made with the Build form.';
export const BURN = { duration: 60, a: 5, m: 2, fuel: 'gasoline' } as const;
/** The multiplier was chosen so that torque is believable. No measurement stands behind it. */
export const HEAT_TRANSFER = { wallTemperature: 450, multiplier: 1.5 };
// prettier-ignore
const SPARK: Table = [[2000, -14], [6000, -22], [10_000, -26]];
// prettier-ignore
export const USUAL_CD: Record<ValveSide, Table> = {
  intake: [[0, 0.7], [0.1, 0.68], [0.2, 0.56], [0.3, 0.44], [0.4, 0.35]],
  exhaust: [[0, 0.7], [0.1, 0.7], [0.2, 0.6], [0.3, 0.47], [0.4, 0.37]],
};
const PROBES = [
  { id: 'intakePort', pipe: 'runner1', at: 1 },
  { id: 'cylinder', node: 'cyl1' },
  { id: 'exhaustPort', pipe: 'header1', at: 0 },
];

/** Coarser for more cylinders, which keeps a large engine quick. */
export function cellSizeFor({ cylinders }: Filled): number {
  return cylinders === 1 ? 0.025 : cylinders <= 4 ? 0.03 : 0.04;
}

export function usualName(values: Filled): string {
  const litres = 1000 * sweptVolume(values);
  const size = litres < 0.9995 ? `${Math.round(1000 * litres)} cc` : `${litres.toFixed(1)} L`;
  const { cylinders, banks } = values;
  const kind = values.cycle === 'two' ? ' two-stroke' : '';
  return `${size}${kind} ${cylinders === 1 ? 'single' : banks === 'inline' ? `inline ${cylinders}` : `V${cylinders}`}`;
}

function fourStrokeOf(parts: Parts, form: FilledForm, block: Block): Engine {
  const { values, phases } = form;
  addIntake(parts, form);
  phases.forEach((phase, index) => parts.nodes.push({ id: `cyl${index + 1}`, type: 'cylinder', phase }));
  addExhaust(parts, form);
  return {
    strokes: 4,
    ...block,
    intake: valveOf(parts, values, 'intake', { cd: USUAL_CD.intake }),
    exhaust: valveOf(parts, values, 'exhaust', { cd: USUAL_CD.exhaust }),
    combustion: { start: SPARK, ...BURN, lambda: values.lambda },
    heatTransfer: HEAT_TRANSFER,
    friction: { constant: 40_000, peakPressure: 0.005, speed: 5000, speedSquared: 90 },
  };
}

/** With no valve train and with roller bearings, it has less friction. */
function twoStrokeOf(parts: Parts, form: FilledForm, block: Block): TwoStrokeSpec<Value> {
  addTwoStrokeNetwork(parts, form);
  return {
    ...block,
    ...portsOf(form.values),
    combustion: { start: SPARK, ...BURN, lambda: form.values.lambda },
    heatTransfer: HEAT_TRANSFER,
    friction: { constant: 25_000, peakPressure: 0.003, speed: 3000, speedSquared: 60 },
  };
}

export function buildEngine(answers: Answers): Result<ModelDocument> {
  const form = fillForm(answers);
  if (form.problems.length > 0) return { ok: false, problems: form.problems };
  const { values, quantities } = form;
  // Twelve figures hold whatever was typed, in any unit; more would only lengthen the link.
  for (const key of quantities.keys()) values[key] = rounded(values[key], 12);

  const parts: Parts = { nodes: [], pipes: [], knobs: [] };
  const { rpm, bore, stroke, rod, compressionRatio } = values;
  const block = { rpm, bore, stroke, rod, compressionRatio };
  const engine = values.cycle === 'two' ? twoStrokeOf(parts, form, block) : fourStrokeOf(parts, form, block);
  const document: ModelDocument = {
    format: FORMAT,
    version: VERSION,
    name: values.name.trim() || usualName(values),
    notes: FORM_NOTE,
    knobs: parts.knobs,
    ambient: { pressure: values.ambientPressure, temperature: values.ambientTemperature },
    gas: { model: 'mixture' },
    solver: { cellSize: cellSizeFor(values) },
    engine,
    nodes: parts.nodes,
    pipes: parts.pipes,
    ...(engine.strokes === 4 && { probes: PROBES }),
  };
  return restoreDocument(withRecord(document, answers));
}
