/** Edits of the document's measurements. Each is one undo step. */
import { tieToKnobs } from '../../io/measurements/tie';
import { LIMITS } from '../../model/limits';
import { withMeasurements, type DynoRun, type Measurements, type PressureTrace } from '../../model/measurements';
import { failure, type Result } from '../../model/result';
import { LONGEST_MEASUREMENT_NAME } from '../../model/schema/measurements';
import { useDocument } from './store';

/** Enough for any chart, and few enough for the browser's storage. */
const MOST_ROWS = 1500;
const NONE: never[] = [];

export function useRuns(): DynoRun[] {
  return useDocument(({ document }) => document.measurements?.runs ?? NONE);
}

export function useTraces(): PressureTrace[] {
  return useDocument(({ document }) => document.measurements?.traces ?? NONE);
}

function present(): Required<Measurements> {
  const { runs = [], traces = [] } = useDocument.getState().document.measurements ?? {};
  return { runs, traces };
}

function change(changes: Measurements): Result<unknown> {
  const { document, edit } = useDocument.getState();
  return edit(withMeasurements(document, { ...present(), ...changes }));
}

/** With a name of its own and tables of a size to keep, and tied to the knobs as they are now. */
function admitted<One extends DynoRun | PressureTrace>(one: One, others: One[]): One {
  const fields = Object.entries(one).flatMap(([key, field]) => {
    if (!Array.isArray(field)) return field === undefined ? [] : [[key, field]];
    const stride = Math.ceil(field.length / MOST_ROWS);
    return stride > 0 ? [[key, field.filter((_, row) => row % stride === 0 || row === field.length - 1)]] : [];
  });
  const stem = one.name.slice(0, LONGEST_MEASUREMENT_NAME - 5);
  let name = stem;
  for (let count = 2; others.some((other) => other.name === name); count++) name = `${stem} (${count})`;
  return { ...Object.fromEntries(fields), name, ...tieToKnobs(useDocument.getState().document) };
}

export function addRun(run: DynoRun): Result<unknown> {
  const { runs } = present();
  if (runs.length >= LIMITS.dynoRuns) return failure(`A design holds ${LIMITS.dynoRuns} dyno runs. Remove one first.`);
  return change({ runs: [...runs, admitted(run, runs)] });
}

/** It is taken to be of the present speed, and goes last. */
export function addTrace(trace: PressureTrace): Result<unknown> {
  const { traces } = present();
  if (traces.length >= LIMITS.pressureTraces)
    return failure(`A design holds ${LIMITS.pressureTraces} pressure traces. Remove one first.`);
  const rpm = useDocument.getState().model.engine?.rpm;
  return change({ traces: [...traces, admitted({ rpm, ...trace }, traces)] });
}

/** Without a run, it removes the one at that place. */
export function replaceRun(index: number, ...run: [DynoRun] | []): Result<unknown> {
  return change({ runs: present().runs.toSpliced(index, 1, ...run) });
}

export function replaceTrace(index: number, ...trace: [PressureTrace] | []): Result<unknown> {
  return change({ traces: present().traces.toSpliced(index, 1, ...trace) });
}
