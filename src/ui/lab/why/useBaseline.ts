/** What "Why?" compares with, and its run. */
import { useEffect, useMemo, useState } from 'react';
import type { PointOutcome } from '../../../analysis/sweep/point';
import { engineKey } from '../../../analysis/sweep/sweep';
import { type Baseline, neighboursOf } from '../../../analysis/why/neighbours';
import { useDocument } from '../../../state/document';
import { useSettings } from '../../../state/persistence/settings';
import { usePins } from '../../../state/tune/pins';
import { ignoreCancelling, pool, PRIORITY } from '../../../state/tune/pool';
import { useLastEdit } from './lastEdit';

/** The first is the one to take if none was chosen. */
export function useBaselines(): Baseline[] {
  const document = useDocument((state) => state.document);
  const model = useDocument((state) => state.model);
  const before = useLastEdit((state) => state.before);
  const pins = usePins((state) => state.pins);
  const units = useSettings((settings) => settings.units);
  return useMemo(() => {
    const { engine } = model;
    if (!engine || engine.crank) return [];
    return [
      ...(before ? [{ id: 'edit', label: 'before the last edit', phrase: 'before the last edit', ...before }] : []),
      ...neighboursOf(document, model, units),
      ...pins.map(({ place, name, document }) => ({
        id: `pin${place}`,
        label: `the pin “${name}”`,
        phrase: `the pin “${name}” at this speed`,
        document,
        rpm: engine.rpm,
      })),
    ];
  }, [document, model, before, pins, units]);
}

/** A full run from cold, like the Lab's final one, so that opening the other point shows the same digits. */
export function useOutcome(baseline: Baseline | undefined): PointOutcome | undefined {
  const { document, rpm } = baseline ?? {};
  const key = useMemo(() => document && `${rpm} ${engineKey(document, [])}`, [document, rpm]);
  const [known, setKnown] = useState<{ key?: string; outcome: PointOutcome }>();
  const isKnown = known?.key === key;
  useEffect(() => {
    if (!document || rpm === undefined || isKnown) return undefined;
    const cancelling = new AbortController();
    const run = pool.runner(cancelling.signal, PRIORITY.curve);
    run({ document, rpm, knobs: {}, withPorts: true }, -1).then(
      (outcome) => setKnown({ key, outcome }),
      ignoreCancelling,
    );
    return () => cancelling.abort();
  }, [document, rpm, key, isKnown]);
  return isKnown ? known?.outcome : undefined;
}
