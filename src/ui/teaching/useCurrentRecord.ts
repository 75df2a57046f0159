import { useMemo } from 'react';
import type { CycleRecord } from '../../live/report';
import { useDocument } from '../../state/document';
import { useLive } from '../../state/live';

/** The cycle of the present settings, with its newest figures. It is undefined until they have settled. */
export function useCurrentRecord(): CycleRecord | undefined {
  const model = useDocument((state) => state.model);
  const record = useLive((live) => (['settled', 'unsettled', 'free'].includes(live.status) ? live.record : undefined));
  const figures = useLive((live) => live.figures);
  return useMemo(() => {
    // The record has been through the worker, and lags an edit.
    const isCurrent = record !== undefined && JSON.stringify(record.model) === JSON.stringify(model);
    return isCurrent ? { ...record, figures } : undefined;
  }, [model, record, figures]);
}

/** Whether the digits are those that a fresh run of the model gives. A free crank's never come to rest. */
export function useIsFinal(): boolean {
  return useLive((live) => live.converged || live.status === 'free');
}

/** Whether no result will come until something is changed. */
export function useHasStopped(): boolean {
  return useLive((live) => live.status === 'failed' || live.status === 'stalled');
}
