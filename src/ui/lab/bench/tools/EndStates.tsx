import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { useDocument } from '../../../../state/document';
import { usePath } from '../../labView';
import { subscribeToFrames, useLive } from '../../../../state/live';
import classes from '../bench.module.css';
import { endWords, rigEnds, stillBelow, type RigEnd } from './endWords';

function EndState({ end: { index, name, node }, still }: { end: RigEnd; still: number }): ReactElement {
  const words = useRef<HTMLElement>(null);
  useEffect(
    () =>
      subscribeToFrames(({ rig }) => {
        const flow = rig?.ends[index];
        const text = flow ? endWords(node, flow, still) : '';
        if (words.current && words.current.textContent !== text) words.current.textContent = text;
      }),
    [index, node, still],
  );
  return (
    <span aria-atomic>
      {name}: <b ref={words} />
    </span>
  );
}

/** What each end is doing. A screen reader is told of changes only in a pause, as the user steps. */
export function EndStates(): ReactElement {
  const model = useDocument((state) => state.model);
  const path = usePath();
  const record = useLive((live) => live.record);
  const playing = useLive((live) => live.playing);
  const ends = useMemo(() => rigEnds(model, path), [model, path]);
  const still = useMemo(() => stillBelow(record), [record]);
  return (
    <div
      className={classes.ends}
      role="group"
      aria-label="What the ends are doing"
      aria-live={playing ? 'off' : 'polite'}
      tabIndex={ends.length > 3 ? 0 : undefined}
    >
      {ends.map((end) => (
        <EndState key={end.index} end={end} still={still} />
      ))}
    </div>
  );
}
