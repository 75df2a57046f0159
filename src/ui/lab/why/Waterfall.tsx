import { Popover } from '@mantine/core';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { FIGURES } from '../../../analysis/figures';
import { changesInTenths, FULL_TENTHS, inTenths, signedPoints, sumOf } from '../../../analysis/filling/rounded';
import { type Filling, FILLING_NAMES, FILLING_TERMS, type FillingTerm } from '../../../analysis/filling/terms';
import type { Range } from '../../../analysis/scale';
import { useDocument } from '../../../state/document';
import { useLive } from '../../../state/live';
import { termColour } from '../../charts/termColours';
import { useColourScheme } from '../../charts/useColourScheme';
import { rangeFor, ticksIn } from './waterfallScale';
import classes from './why.module.css';

const START = {
  label: 'Full',
  meaning: 'The swept volume, filled with the air outside. Each term adds or takes points.',
};
const END = {
  label: 'Result',
  meaning: `${FIGURES.volumetricEfficiency.label}. ${FIGURES.volumetricEfficiency.meaning}`,
};

const percent = (tenths: number): string => `${(tenths / 10).toFixed(1).replace('-', '−')} %`;

function Name({ label, meaning }: { label: string; meaning: string }): ReactNode {
  return (
    <th scope="row">
      <Popover width={240} shadow="md" position="right" withArrow trapFocus returnFocus>
        <Popover.Target>
          <button type="button" className={classes.term}>
            {label}
          </button>
        </Popover.Target>
        <Popover.Dropdown tabIndex={-1} fz={13} p="xs">
          {meaning}
        </Popover.Dropdown>
      </Popover>
    </th>
  );
}

/** The range, and a way to refit it if it has grown beyond what the levels need. */
function useHeldRange(levels: number[]): [Range, (() => void) | undefined] {
  const documentId = useDocument((state) => state.documentId);
  const [held, setHeld] = useState({ documentId, range: rangeFor(levels) });
  const fitted = rangeFor(levels);
  const range = held.documentId === documentId ? rangeFor(levels, held.range) : fitted;
  if (held.documentId !== documentId || String(range) !== String(held.range)) setHeld({ documentId, range });
  return [range, String(range) === String(fitted) ? undefined : () => setHeld({ documentId, range: fitted })];
}

interface Props {
  /** Keeps a column for the changes from `other`, even while that is not known. */
  isCompared?: boolean;
  other?: Filling;
  marked?: FillingTerm;
}

function Steps({ filling, isCompared, other, marked }: Props & { filling: Filling }): ReactNode {
  const scheme = useColourScheme();
  const isBusy = useLive((live) => live.status === 'settling');
  const terms = inTenths(filling);
  const changes = other && changesInTenths(filling, other);
  const levels = FILLING_NAMES.reduce((all, name, k) => [...all, all[k] + terms[name]], [FULL_TENTHS]);
  const total = levels[levels.length - 1];
  const [[low, high], refit] = useHeldRange(levels);
  const place = (tenths: number): string => `${(100 * (tenths - low)) / (high - low)}%`;

  const track = (from: number, to: number, colour?: string): ReactNode => (
    <td className={classes.track} style={{ '--full': place(FULL_TENTHS), '--end': place(to) } as CSSProperties}>
      <span
        className={colour ? classes.bar : classes.level}
        data-way={Math.sign(to - from)}
        style={{ left: place(Math.min(from, to)), width: place(low + Math.abs(to - from)), color: colour }}
      />
    </td>
  );
  const change = (tenths?: number): ReactNode =>
    isCompared && <td className={classes.change}>{tenths !== undefined && signedPoints(tenths)}</td>;

  return (
    <table className={classes.waterfall} aria-label="Filling budget" aria-busy={isBusy}>
      <thead>
        <tr>
          <td>
            {refit && (
              <button type="button" className={classes.refit} aria-label="Refit the budget’s scale" onClick={refit}>
                Refit
              </button>
            )}
          </td>
          <td className={classes.axis} aria-hidden>
            {ticksIn([low, high]).map((tick) => (
              <span key={tick} style={{ left: place(tick) }}>
                {tick / 10}
                {tick === FULL_TENTHS && ' %'}
              </span>
            ))}
          </td>
          <th scope="col">Points</th>
          {isCompared && <th scope="col">Change</th>}
        </tr>
      </thead>
      <tbody>
        <tr data-sum>
          <Name {...START} />
          {track(FULL_TENTHS, FULL_TENTHS)}
          <td>{percent(FULL_TENTHS)}</td>
          {change()}
        </tr>
        {FILLING_NAMES.map((name, k) => (
          <tr key={name} data-marked={name === marked || undefined}>
            <Name {...FILLING_TERMS[name]} />
            {track(levels[k], levels[k + 1], termColour(name, scheme))}
            <td>{signedPoints(terms[name])}</td>
            {change(changes?.[name])}
          </tr>
        ))}
        <tr data-sum>
          <Name {...END} />
          {track(total, total)}
          <td>{percent(total)}</td>
          {change(changes && sumOf(changes))}
        </tr>
      </tbody>
    </table>
  );
}

const CAVEATS: Record<string, string | undefined> = {
  unsettled: 'This cycle does not repeat. The budget is that of the last one run.',
  transient: 'The budget is that of the last whole cycle, and is still moving.',
  free: 'The budget is that of the last whole cycle.',
};
const ABSENCES: Record<string, string | undefined> = {
  failed: 'The run failed, so it has no budget.',
  stalled: 'The engine stands still, and draws no air.',
};

/** The filling budget of the Lab's newest figures, from a full cylinder to the volumetric efficiency. */
export function Waterfall(props: Props): ReactNode {
  const filling = useLive((live) => live.figures?.filling);
  const status = useLive((live) => live.status);
  const isFourStroke = useDocument(({ model }) => model.engine?.strokes === 4);
  return (
    <div className={classes.budget}>
      {filling && isFourStroke ? (
        <>
          <Steps filling={filling} {...props} />
          {CAVEATS[status] && !props.isCompared && <p className={classes.caveat}>{CAVEATS[status]}</p>}
        </>
      ) : (
        <p className={classes.absent}>{ABSENCES[status] ?? 'The budget comes with the first whole cycle.'}</p>
      )}
    </div>
  );
}
