import type { ReactElement } from 'react';
import { significant } from '../../analysis/significant';
import { SCHEMES } from '../../model/schemes';
import { displayUnit } from '../../model/units';
import { SERIES_COLOURS } from '../charts/palette';
import { displayedError, type View } from './figures';
import { ScrollingTable } from './ScrollingTable';
import type { SchemeOutcome, Study } from './useStudy';
import classes from './verify.module.css';

const PENDING = '…';

/** The slope between the two finest grids. */
function orderOf({ points }: SchemeOutcome): string {
  const [coarse, fine] = points.slice(-2);
  if (!fine || coarse.cellSize === fine.cellSize) return '–';
  return significant(
    Number((Math.log(coarse.error / fine.error) / Math.log(coarse.cellSize / fine.cellSize)).toFixed(1)),
    3,
  );
}

function cellsOf(outcome: SchemeOutcome, view: View): string[] {
  const { result, error } = outcome;
  if (!result?.ok) return Array<string>(view.model.engine ? 5 : 4).fill(result ? '–' : PENDING);
  const { steps, seconds, engine } = result.value;
  return [
    error === undefined ? '–' : significant(displayedError(error, view), 3),
    orderOf(outcome),
    ...(engine ? [`${(100 * engine.volumetricEfficiency).toFixed(1)}${engine.converged ? '' : ', unsettled'}`] : []),
    steps.toLocaleString('en-US'),
    significant(1000 * seconds, 2),
  ];
}

export function OutcomeTable({ study, view }: { study: Study; view: View }): ReactElement {
  const headings = [
    'Scheme',
    `Mean error (${displayUnit(view.quantity, view.units).symbol})`,
    'Order',
    ...(view.model.engine ? ['Vol. efficiency (%)'] : []),
    'Steps',
    'Cost (ms)',
  ];
  return (
    <ScrollingTable label="Error and cost" className={classes.table} headings={headings}>
      {study.outcomes.map((outcome, k) => (
        <tr key={outcome.scheme}>
          <th scope="row">
            <span className={classes.dot} style={{ background: SERIES_COLOURS[view.theme][k] }} />
            {SCHEMES[outcome.scheme].label}
          </th>
          {cellsOf(outcome, view).map((text, column) => (
            <td key={column}>{text}</td>
          ))}
        </tr>
      ))}
    </ScrollingTable>
  );
}
