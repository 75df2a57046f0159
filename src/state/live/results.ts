import type { CycleRecord, Report } from '../../live/report';
import type { LiveStore } from './store';
import { waveAmplitudes } from './waveAmplitudes';

/** Drawing the cycle charts takes several frames' time, so the figures go first and the charts follow at this pace. */
const RECORD_DELAY_MS = 200;
/** A free crank's cycles never stop coming. */
const FREE_RECORD_DELAY_MS = 700;
/** In volumetric efficiency. Convergence by less than this moves no line, and is not worth drawing. */
const UNSEEN_CHANGE = 1e-3;

/** `drag` is any edit of a gesture but its first. */
export type EditKind = 'document' | 'edit' | 'drag';

function differLittle(a: CycleRecord, b: CycleRecord): boolean {
  const [first, second] = [a, b].map(({ figures }) => figures?.volumetricEfficiency ?? NaN);
  return Math.abs(first - second) < UNSEEN_CHANGE;
}

/** Puts the worker's reports into the store, at a pace that the charts can follow. */
export class LiveResults {
  private waitingRecord: CycleRecord | undefined;
  private settledRecord: { edit: number; record: CycleRecord } | undefined;
  /** Results of edits before this one belong to another document. */
  private firstEditOfDocument = 0;

  constructor(private readonly store: LiveStore) {}

  countEdit(kind: EditKind, isFree: boolean): void {
    const { edit, status, figures, figuresBefore, settleAfterEdits, record, fit, holdsScales } = this.store.getState();
    const hasSettled = record !== undefined && (status === 'settled' || status === 'unsettled');
    this.store.setState({
      edit: edit + 1,
      status: settleAfterEdits ? 'settling' : 'transient',
      converged: false,
      cycles: 0,
      failure: undefined,
      figuresBefore: kind === 'drag' || status === 'settling' ? figuresBefore : figures,
      holdsScales: kind !== 'document' && !isFree && (holdsScales || hasSettled),
    });
    if (isFree) this.store.setState({ status: status === 'stalled' ? status : 'free', figuresBefore: undefined });
    if (kind !== 'document') return;
    this.firstEditOfDocument = edit + 1;
    this.waitingRecord = undefined;
    this.store.setState({
      figures: undefined,
      figuresBefore: undefined,
      record: undefined,
      heard: undefined,
      warnings: [],
      amplitudes: {},
      fit: fit + 1,
    });
  }

  /** Fits every scale to the cycle on show, and to those that follow until the next edit. */
  refit(): void {
    this.store.setState(({ record, fit }) => ({
      fit: fit + 1,
      holdsScales: false,
      amplitudes: record ? waveAmplitudes(record, {}, false) : {},
    }));
  }

  fail(failure: string): void {
    this.waitingRecord = undefined;
    this.store.setState({
      status: 'failed',
      converged: false,
      failure,
      warnings: [],
      figures: undefined,
      record: undefined,
      heard: undefined,
    });
  }

  /** During a drag every report is already out of date. Its numbers are shown all the same, but not its status. */
  take({ edit, status, converged, cycles, failure, record, isFirstCycle }: Report): void {
    if (edit < this.firstEditOfDocument) return;
    const isCurrent = edit === this.store.getState().edit;
    if (failure !== undefined) return isCurrent ? this.fail(failure) : undefined;
    const hasFigures = record && !isFirstCycle;
    this.store.setState({
      ...(hasFigures && { figures: record.figures }),
      ...(isCurrent && { status, converged, cycles }),
    });
    if (status === 'stalled') return this.store.setState({ figures: undefined, heard: undefined, warnings: [] });
    if (!record) return;
    this.store.setState({
      warnings: record.warnings,
      heard: record.mouthFlows && { flows: record.mouthFlows, seconds: record.span.seconds },
    });
    const looksTheSame = this.settledRecord?.edit === edit && differLittle(this.settledRecord.record, record);
    if (status === 'settled') this.settledRecord = { edit, record };
    if (looksTheSame) return;
    const delay = status === 'free' ? FREE_RECORD_DELAY_MS : RECORD_DELAY_MS;
    if (!this.waitingRecord) setTimeout(() => this.showRecord(), this.store.getState().record ? delay : 0);
    this.waitingRecord = record;
  }

  private showRecord(): void {
    const record = this.waitingRecord;
    this.waitingRecord = undefined;
    if (!record) return;
    const { amplitudes, holdsScales } = this.store.getState();
    this.store.setState({ record, amplitudes: waveAmplitudes(record, amplitudes, holdsScales) });
  }
}
