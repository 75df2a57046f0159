/** The one calibration that may be under way. It goes on while other screens are shown. */
import { create } from 'zustand';
import type { FitProgress } from '../../analysis/calibrate/fit';
import { engineKey } from '../../analysis/sweep/sweep';
import { describeProblems, failure, success, type Result } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { isSame, useDocument } from '../document';
import { pool, PRIORITY } from './pool';

interface CalibrationState {
  isRunning: boolean;
  progress?: FitProgress;
  refusal?: string;
  /** Of the last fit's runs, with the record that it left. */
  last?: { warnings: string[]; calibration: ModelDocument['calibration'] };
}

const INITIAL: CalibrationState = { isRunning: false };
const CHANGED = 'The engine or its measurements were changed during the fit, so it has stopped. Calibrate again.';

export const useCalibration = create<CalibrationState>(() => INITIAL);

let cancelling: AbortController | undefined;

export function cancelCalibration(refusal?: string): void {
  cancelling?.abort();
  useCalibration.setState({ ...INITIAL, refusal }, true);
}

async function calibrate(document: ModelDocument, signal: AbortSignal): Promise<Result<string[]>> {
  // The least squares and their matrices are loaded only for those who calibrate.
  const [{ fit }, { calibrated, calibrationRequest }] = await Promise.all([
    import('../../analysis/calibrate/fit'),
    import('../../io/measurements/calibrated'),
  ]);
  const request = calibrationRequest(document);
  if (!request.ok) return request;
  const found = await fit(request.value, pool.runner(signal, PRIORITY.calibration), (progress) => {
    if (!signal.aborted) useCalibration.setState({ progress });
  });
  signal.throwIfAborted();
  if (!found.ok) return found;
  useCalibration.setState({ isRunning: false });
  const { edit, endGesture, document: now } = useDocument.getState();
  endGesture();
  const edited = edit(calibrated(now, found.value));
  return edited.ok ? success(found.value.warnings) : edited;
}

/** Its outcome is one undo step. */
export async function startCalibration(): Promise<void> {
  cancelCalibration();
  cancelling = new AbortController();
  const { signal } = cancelling;
  useCalibration.setState({ isRunning: true });
  const outcome = await calibrate(useDocument.getState().document, signal).catch((error: unknown) =>
    failure(`The fit could not be run: ${error instanceof Error ? error.message : String(error)}`),
  );
  if (signal.aborted) return;
  if (!outcome.ok) return cancelCalibration(describeProblems(outcome.problems));
  const { calibration } = useDocument.getState().document;
  useCalibration.setState({ ...INITIAL, last: { warnings: outcome.value, calibration } }, true);
}

/** A knob that every measurement has its own value for may move, and so may the speed. */
function fitsTheSame(first: ModelDocument, second: ModelDocument): boolean {
  const { runs = [], traces = [] } = first.measurements ?? {};
  const isTied = (id: string): boolean => [...runs, ...traces].every(({ pinned, knobs = {} }) => pinned || id in knobs);
  const tied = (first.knobs ?? []).map(({ id }) => id).filter(isTied);
  return isSame(first.measurements, second.measurements) && engineKey(first, tied) === engineKey(second, tied);
}

export function dropCalibrationOnEdits(): void {
  useDocument.subscribe((now, before) => {
    if (now.document === before.document) return;
    if (now.documentId !== before.documentId) cancelCalibration();
    else if (useCalibration.getState().isRunning && !fitsTheSame(before.document, now.document))
      cancelCalibration(CHANGED);
  });
}
