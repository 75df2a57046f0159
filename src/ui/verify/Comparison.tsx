import { Checkbox, NativeSelect } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { create } from 'zustand';
import shockTube from '../../../cases/shock-tube.json';
import { watchedFraction, type CurveQuantity } from '../../analysis/compare/curves';
import { pulseRig } from '../../analysis/verification/schemes';
import { resolved } from '../../model/rigs';
import { SCHEME_NAMES, SCHEMES } from '../../model/schemes';
import type { Model, SchemeName } from '../../model/types';
import { useDocument } from '../../state/document';
import { useSettings } from '../../state/persistence/settings';
import { ErrorBoundary } from '../app/ErrorBoundary';
import { Legend, type LegendEntry } from '../charts/Legend';
import { INK, SERIES_COLOURS } from '../charts/palette';
import { Plot } from '../charts/Plot';
import { useColourScheme } from '../charts/useColourScheme';
import { errorFigure, overlayFigure, QUANTITY_NAMES, type View } from './figures';
import { JobBar } from './JobBar';
import { OutcomeTable } from './OutcomeTable';
import { useStudy } from './useStudy';
import classes from './verify.module.css';

const MOST_SCHEMES = 4;
const CURRENT = 'Current model';
/** Two rigs with exact solutions: one shows wiggles, the other order. */
const TEST_RIGS: Record<string, Model> = { 'Shock tube': resolved(shockTube), 'Smooth pulse': pulseRig(120) };

/** Outlives the screen, so that a visit to the Lab does not lose the choices. */
const useChoices = create<{ subject: string; schemes: SchemeName[] }>(() => ({
  subject: CURRENT,
  schemes: ['muscl-hllc', 'godunov', 'lax-wendroff'],
}));

function SchemePicker(): ReactElement {
  const schemes = useChoices((choices) => choices.schemes);
  const toggle = (name: SchemeName): void =>
    useChoices.setState({
      schemes: schemes.includes(name) ? schemes.filter((other) => other !== name) : [...schemes, name],
    });
  return (
    <fieldset className={classes.picker}>
      <legend>Up to four schemes</legend>
      {SCHEME_NAMES.map((name) => (
        <Checkbox
          key={name}
          size="xs"
          label={SCHEMES[name].label}
          description={SCHEMES[name].help}
          checked={schemes.includes(name)}
          disabled={!schemes.includes(name) && schemes.length >= MOST_SCHEMES}
          onChange={() => toggle(name)}
        />
      ))}
    </fieldset>
  );
}

function placeOf({ model, pipe }: View): string {
  if (!model.engine) return 'along the pipe at the end of the run';
  return watchedFraction(pipe) === 0.5 ? 'in the middle of the pipe' : 'at the valve';
}

function Results({ model }: { model: Model }): ReactElement {
  const schemes = useChoices((choices) => choices.schemes);
  const units = useSettings((settings) => settings.units);
  const theme = useColourScheme();
  const [pipeId, setPipeId] = useState<string>();
  const [wanted, setQuantity] = useState<CurveQuantity>('pressure');
  const quantities = (Object.keys(QUANTITY_NAMES) as CurveQuantity[]).filter(
    (name) => !model.engine || name !== 'density',
  );
  const quantity = quantities.includes(wanted) ? wanted : 'pressure';
  const pipe = model.pipes.find(({ id }) => id === pipeId) ?? model.pipes[0];
  const study = useStudy(model, schemes, pipe, quantity);
  const { outcomes, reference, referenceProblem, progress } = study;
  const view: View = { model, pipe, quantity, units, theme };
  const title = `${QUANTITY_NAMES[quantity]} ${placeOf(view)}`;
  const legend: LegendEntry[] = schemes.map((name, k) => ({
    label: SCHEMES[name].label,
    colours: [SERIES_COLOURS[theme][k]],
  }));
  if (reference) legend.push({ label: reference.label, colours: [INK[theme].text], shape: 'dashed' });
  const problems = [
    ...outcomes.map(({ problem }) => problem),
    referenceProblem && `There is no reference. ${referenceProblem}`,
  ];
  const waiting = <p className={classes.empty}>{progress.isRunning ? 'Computing…' : 'Nothing to show.'}</p>;

  return (
    <>
      <section className={classes.overlay} aria-label="Overlaid curves">
        <header className={classes.chartHeader}>
          <h2>{title}</h2>
          {model.pipes.length > 1 && (
            <NativeSelect
              size="xs"
              aria-label="Pipe"
              data={model.pipes.map(({ id }) => id)}
              value={pipe.id}
              onChange={(event) => setPipeId(event.target.value)}
            />
          )}
          <NativeSelect
            size="xs"
            aria-label="Quantity"
            data={quantities.map((value) => ({ value, label: QUANTITY_NAMES[value] }))}
            value={quantity}
            onChange={(event) => setQuantity(event.target.value as CurveQuantity)}
          />
        </header>
        <Legend entries={legend} />
        <div className={classes.chart}>
          {outcomes.some(({ result }) => result?.ok) ? (
            <ErrorBoundary name="The chart">
              <Plot label={title} figure={overlayFigure(study, view)} />
            </ErrorBoundary>
          ) : (
            waiting
          )}
        </div>
      </section>
      <section className={classes.card} aria-label="Results">
        <h2>Error and cost on the model’s own cells</h2>
        <OutcomeTable study={study} view={view} />
        {problems.filter(Boolean).map((problem, k) => (
          <p key={k} className={classes.problem}>
            {problem}
          </p>
        ))}
        <p className={classes.note}>
          Order is the slope between the two finest grids; a jump holds any scheme to about 1. Only the default scheme
          runs as WebAssembly.
        </p>
        <JobBar
          progress={progress}
          status={`${progress.done} of ${progress.total} runs`}
          action={progress.done < progress.total ? 'Resume' : undefined}
        />
      </section>
      <section className={classes.errors} aria-label="Convergence">
        <h2>Error against cell size</h2>
        <div className={classes.chart}>
          {outcomes.some(({ points }) => points.length > 0) ? (
            <ErrorBoundary name="The chart">
              <Plot label="Error against cell size" figure={errorFigure(study, view)} />
            </ErrorBoundary>
          ) : (
            waiting
          )}
        </div>
      </section>
    </>
  );
}

export function Comparison(): ReactElement {
  const subject = useChoices((choices) => choices.subject);
  const current = useDocument((state) => state.model);
  const model = TEST_RIGS[subject] ?? current;
  return (
    <div className={classes.comparison}>
      <section className={classes.choices} aria-label="What to compare">
        <NativeSelect
          size="xs"
          label="Run on"
          data={[CURRENT, ...Object.keys(TEST_RIGS)]}
          value={subject}
          onChange={(event) => useChoices.setState({ subject: event.target.value })}
        />
        <SchemePicker />
      </section>
      {model.pipes.length > 0 ? (
        <Results model={model} />
      ) : (
        <p className={classes.note}>This model has no pipes, so every scheme gives the same result.</p>
      )}
    </div>
  );
}
