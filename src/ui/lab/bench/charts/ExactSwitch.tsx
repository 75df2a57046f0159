import type { ReactElement } from 'react';
import type { ExactSolution } from '../../../../analysis/exact';
import { formatQuantity } from '../../../../model/units';
import { useDocument } from '../../../../state/document';
import { useLabView } from '../../labView';
import { Legend } from '../../../charts/Legend';
import { useColourScheme } from '../../../charts/useColourScheme';
import { ChartOption } from '../../charts/ChartOption';
import classes from '../bench.module.css';
import { EXACT_COLOURS } from './exactOverlay';

export function ExactSwitch({ solution: { method, until } }: { solution: ExactSolution }): ReactElement {
  const isShown = useLabView((view) => view.showExact);
  const lasts = useDocument(({ model }) => until >= Number(model.duration));
  const colours = [EXACT_COLOURS[useColourScheme()]];
  const label = lasts ? method : `${method}, until ${formatQuantity(until, 'time', 'metric')}`;
  return (
    <div className={classes.exact}>
      <ChartOption label="Exact solution" setting="showExact" />
      {isShown && <Legend entries={[{ label, colours }]} />}
    </div>
  );
}
