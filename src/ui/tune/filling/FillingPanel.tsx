import { useMemo, type ReactNode } from 'react';
import { FIGURES } from '../../../analysis/figures';
import { FILLING_NAMES, FILLING_TERMS } from '../../../analysis/filling/terms';
import type { Column } from '../../../io/csv';
import { fillingColumns } from '../../../io/fillingColumns';
import { pointColumns } from '../../../io/pointColumns';
import { useDocument } from '../../../state/document';
import { useCurve } from '../../../state/tune/curve';
import { isComplete, type Sweep } from '../../../state/tune/sweeps';
import { ExportMenu } from '../../charts/ExportMenu';
import { Legend, type LegendEntry } from '../../charts/Legend';
import { INK } from '../../charts/palette';
import { Plot } from '../../charts/Plot';
import { termColour } from '../../charts/termColours';
import { useColourScheme } from '../../charts/useColourScheme';
import { askWhy } from '../../lab/tracing/tracedWave';
import { openInLab } from '../openInLab';
import { nearestTo, PickArea, shareOf, type Spot } from '../PickArea';
import classes from '../tune.module.css';
import { stackFigure } from './stackFigure';

const NO_BUDGET =
  'Only a four-stroke has a filling budget. A two-stroke’s charge is what its crankcase delivers, less what escapes: see Scavenging in the Lab.';

function Stack({ curve, isCurrent }: { curve: Sweep; isCurrent: boolean }): ReactNode {
  const scheme = useColourScheme();
  const rpm = useDocument(({ model }) => model.engine?.rpm ?? NaN);
  const isDragging = useDocument((state) => state.isInGesture);
  const { speeds, document } = curve.plan;
  const { figure, speedRange } = useMemo(() => stackFigure(curve.points, speeds, scheme), [curve, speeds, scheme]);
  const legend: LegendEntry[] = [
    ...FILLING_NAMES.map((name): LegendEntry => ({
      label: FILLING_TERMS[name].label,
      colours: [termColour(name, scheme)],
      shape: 'block',
    })),
    { label: FIGURES.volumetricEfficiency.label, colours: [INK[scheme].text] },
  ];
  const isBusy = !isCurrent || !isComplete(curve);

  function columns(): Column[] {
    const points = curve.points.filter((point) => point !== undefined);
    return [...pointColumns(document, points), ...fillingColumns(points)];
  }

  function open({ x }: Spot): void {
    askWhy('slower');
    const picked = nearestTo(speedRange[0] + x * (speedRange[1] - speedRange[0]), speeds);
    openInLab(useDocument.getState().document, { rpm: picked });
  }

  return (
    <section className={classes.column} aria-label="Filling budget over speed" aria-busy={isBusy}>
      <div className={classes.keyRow} style={{ flexWrap: 'nowrap' }}>
        <Legend entries={legend} />
        <ExportMenu subject="filling budget" figure={isBusy ? undefined : figure} legend={legend} columns={columns} />
      </div>
      <div className={classes.tallChartBox}>
        <PickArea
          margin={figure.layout.margin}
          here={{ x: shareOf(rpm, speedRange) }}
          isStale={!isCurrent && !isDragging}
          onPick={open}
        >
          <Plot label="The terms of the filling budget, stacked over engine speed" figure={figure} />
        </PickArea>
      </div>
      <p className={classes.aside}>Gains stack up from 100 %, and losses down. Click a speed to ask why.</p>
      <details className={classes.aside}>
        <summary>What the terms mean</summary>
        {FILLING_NAMES.map((name) => (
          <div key={name}>
            <b>{FILLING_TERMS[name].label}.</b> {FILLING_TERMS[name].meaning}.
          </div>
        ))}
      </details>
    </section>
  );
}

export function FillingPanel(): ReactNode {
  const { curve, isCurrent } = useCurve();
  const hasBudget = useDocument(({ model }) => model.engine?.strokes === 4);
  if (!hasBudget) return <p className={classes.message}>{NO_BUDGET}</p>;
  return curve ? <Stack curve={curve} isCurrent={isCurrent} /> : <p className={classes.message}>Computing…</p>;
}
