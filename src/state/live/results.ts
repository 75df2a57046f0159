import type { CycleRecord, Report } from '../../live/report';
import { useLive } from './store';
import { waveAmplitudes } from './waveAmplitudes';

/** Drawing the cycle charts takes several frames' time, so the figures go first and the charts follow at this pace. */
const RECORD_DELAY_MS = 200;
/** A free crank's cycles never stop coming. */
const FREE_RECORD_DELAY_MS = 700;
/** In volumetric efficiency. Convergence by less than this moves no line, and is not worth drawing. */
const UNSEEN_CHANGE = 1e-3;

let waitingRecord: CycleRecord | undefined;
let settledRecord: { edit: number; record: CycleRecord } | undefined;
/** Results of edits before this one belong to another document. */
let firstEditOfDocument = 0;

function differLittle(a: CycleRecord, b: CycleRecord): boolean {
  const [first, second] = [a, b].map(({ figures }) => figures?.volumetricEfficiency ?? NaN);
  return Math.abs(first - second) < UNSEEN_CHANGE;
}

function showRecord(): void {
  const record = waitingRecord;
  waitingRecord = undefined;
  if (record) useLive.setState(({ amplitudes }) => ({ record, amplitudes: waveAmplitudes(record, amplitudes) }));
}

/** `drag` is any edit of a gesture but its first. */
export function countEdit(kind: 'document' | 'edit' | 'drag', isFree: boolean): void {
  const { edit, status, figures, figuresBefore, settleAfterEdits } = useLive.getState();
  useLive.setState({
    edit: edit + 1,
    status: settleAfterEdits ? 'settling' : 'transient',
    converged: false,
    cycles: 0,
    failure: undefined,
    figuresBefore: kind === 'drag' || status === 'settling' ? figuresBefore : figures,
  });
  if (isFree) useLive.setState({ status: status === 'stalled' ? status : 'free', figuresBefore: undefined });
  if (kind !== 'document') return;
  firstEditOfDocument = edit + 1;
  waitingRecord = undefined;
  useLive.setState({
    figures: undefined,
    figuresBefore: undefined,
    record: undefined,
    heard: undefined,
    amplitudes: {},
  });
}

export function showFailure(failure: string): void {
  waitingRecord = undefined;
  useLive.setState({
    status: 'failed',
    converged: false,
    failure,
    figures: undefined,
    record: undefined,
    heard: undefined,
  });
}

/** During a drag every report is already out of date. Its numbers are shown all the same, but not its status. */
export function takeReport({ edit, status, converged, cycles, failure, record, isFirstCycle }: Report): void {
  if (edit < firstEditOfDocument) return;
  const isCurrent = edit === useLive.getState().edit;
  if (failure !== undefined) return isCurrent ? showFailure(failure) : undefined;
  const hasFigures = record && !isFirstCycle;
  useLive.setState({ ...(hasFigures && { figures: record.figures }), ...(isCurrent && { status, converged, cycles }) });
  if (status === 'stalled') return useLive.setState({ figures: undefined, heard: undefined });
  if (!record) return;
  useLive.setState({ heard: record.mouthFlows && { flows: record.mouthFlows, seconds: record.span.seconds } });
  const looksTheSame = settledRecord?.edit === edit && differLittle(settledRecord.record, record);
  if (status === 'settled') settledRecord = { edit, record };
  if (looksTheSame) return;
  const delay = status === 'free' ? FREE_RECORD_DELAY_MS : RECORD_DELAY_MS;
  if (!waitingRecord) setTimeout(showRecord, useLive.getState().record ? delay : 0);
  waitingRecord = record;
}
