/** The band about the current curve. It is computed once that curve is whole, and the last one stands in meanwhile. */
import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import { uncertaintyOf, type Uncertainty } from '../../analysis/calibrate/band';
import { useDocument } from '../document';
import { ignoreCancelling, pool, PRIORITY } from './pool';
import { isComplete, type Sweep } from './sweeps';

interface Known {
  /** Of the document and its calibration. A band of another would mislead, even for a moment. */
  owner: string;
  curveKey: string;
  band?: Uncertainty;
}

const useKnown = create<Partial<Known>>(() => ({}));

export function useUncertainty(curve: Sweep | undefined, isCurrent: boolean): Uncertainty | undefined {
  const documentId = useDocument((state) => state.documentId);
  const calibration = useDocument(({ document }) => document.calibration);
  const isAtRest = useDocument((state) => !state.isInGesture);
  const known = useKnown();
  const owner = JSON.stringify([documentId, calibration]);
  const isKnown = known.owner === owner && known.curveKey === curve?.key;
  const curveKey = isCurrent && isAtRest && isComplete(curve) && !isKnown ? curve?.key : undefined;
  const speedsOf = useEffectEvent(() => curve!.plan.speeds);

  useEffect(() => {
    if (curveKey === undefined) return;
    const cancelling = new AbortController();
    uncertaintyOf(useDocument.getState().document, speedsOf(), pool.runner(cancelling.signal, PRIORITY.band))
      .then((band) => useKnown.setState({ owner, curveKey, band }))
      .catch(ignoreCancelling);
    return () => cancelling.abort();
  }, [owner, curveKey]);

  return known.owner === owner ? known.band : undefined;
}
