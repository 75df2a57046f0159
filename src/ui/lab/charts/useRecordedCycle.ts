import { useMemo } from 'react';
import { pathThrough, type FlowPath } from '../../../model/path';
import type { UnitSystem } from '../../../model/units';
import { useHand } from '../bench/hand';
import { useLabView } from '../labView';
import { useLive } from '../../../state/live';
import { useSettings } from '../../../state/persistence/settings';
import type { CycleRecord } from '../../../live/report';
import type { ColourScheme } from '../../charts/palette';
import { useColourScheme } from '../../charts/useColourScheme';

/** What a chart of the whole cycle is drawn from. */
export interface RecordedCycle {
  record: CycleRecord;
  /** Through the record's own model, which lags the document during a drag. */
  path: FlowPath;
  units: UnitSystem;
  scheme: ColourScheme;
}

export function useRecordedCycle(): RecordedCycle | undefined {
  const isByHand = useHand((hand) => hand.isByHand);
  const record = useLive((live) => (isByHand ? undefined : live.record));
  const selection = useLabView((view) => view.selection);
  const units = useSettings((settings) => settings.units);
  const scheme = useColourScheme();
  return useMemo(
    () => record && { record, path: pathThrough(record.model, selection), units, scheme },
    [record, selection, units, scheme],
  );
}
