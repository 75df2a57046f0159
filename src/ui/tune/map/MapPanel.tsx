import { Checkbox, NativeSelect, SegmentedControl } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { FIGURES } from '../../../analysis/figures';
import { gainsOver } from '../../../analysis/sweep/gain';
import { knobValues, withRunnerKnob } from '../../../analysis/sweep/knobs';
import { isComputed } from '../../../analysis/sweep/point';
import { tunedSpeedsAlong } from '../../../analysis/sweep/rulesOfThumb';
import { checkSweepSize, pointCount, type SweepPlan } from '../../../analysis/sweep/sweep';
import type { Column } from '../../../io/csv';
import { pointColumns } from '../../../io/pointColumns';
import { knobQuantity } from '../../../model/quantities';
import { describeProblems } from '../../../model/result';
import { useDocument } from '../../../state/document';
import { useSettings } from '../../../state/persistence/settings';
import { PRIORITY } from '../../../state/tune/pool';
import { useSpeeds } from '../../../state/tune/speeds';
import { isComplete, useSweeps, type Sweep } from '../../../state/tune/sweeps';
import { useTuneView } from '../tuneView';
import { ExportMenu } from '../../charts/ExportMenu';
import { Legend } from '../../charts/Legend';
import { Plot } from '../../charts/Plot';
import { useColourScheme } from '../../charts/useColourScheme';
import { useCurvesOf } from '../compare/useCompared';
import { faultKey, Faults } from '../Faults';
import { SweepWarnings } from '../SweepWarnings';
import { MeasureSelect } from '../MeasureSelect';
import { openInLab } from '../openInLab';
import { nearestTo, PickArea, shareOf, type Spot } from '../PickArea';
import classes from '../tune.module.css';
import { NO_KNOBS, useRestedWork, useTunable } from '../useTunable';
import { BestValues } from './BestValues';
import { BEST_KEY, mapFigure, RULE_KEY, type MapFigure, type Rules } from './mapFigure';

const ROWS = 20;
const RULE_POINTS = 50;
const REDRAW_MS = 700;
const VIEWS = [
  { value: 'value', label: 'Value' },
  { value: 'gain', label: 'Gain' },
];

function rulesFor({ document, axes: [{ id, values }] }: SweepPlan): Rules | undefined {
  const fine = knobValues(document, { id, min: values[0], max: values[values.length - 1] }, RULE_POINTS);
  const speeds = tunedSpeedsAlong(document, { id, values: fine });
  return speeds && { values: fine, speeds };
}

function MapChart({
  sweep,
  drawn,
  label,
  isStale,
}: {
  sweep: Sweep;
  drawn: MapFigure;
  label: string;
  isStale: boolean;
}): ReactNode {
  const { figure, speedRange, knobRange } = drawn;
  const [{ id, values }] = sweep.plan.axes;
  const { document, model } = useDocument();
  const tunable = useMemo(() => withRunnerKnob(document, model), [document, model]);
  const value = tunable.knobs?.find((knob) => knob.id === id)?.value ?? NaN;

  function open({ x, y }: Spot): void {
    const rpm = nearestTo(speedRange[0] + x * (speedRange[1] - speedRange[0]), sweep.plan.speeds);
    openInLab(tunable, { rpm, knobs: { [id]: nearestTo(knobRange[0] + y * (knobRange[1] - knobRange[0]), values) } });
  }

  const here = { x: shareOf(model.engine?.rpm ?? NaN, speedRange), y: shareOf(value, knobRange) };
  return (
    <PickArea margin={figure.layout.margin} here={here} isStale={isStale} onPick={open}>
      <Plot label={label} figure={figure} />
    </PickArea>
  );
}

export function MapPanel(): ReactNode {
  const { document, knobs } = useTunable();
  const { mapKnob, mapMeasure, mapView, showRules } = useTuneView();
  const speeds = useSpeeds((state) => state.speeds);
  const units = useSettings((settings) => settings.units);
  const scheme = useColourScheme();
  const knob = knobs.find(({ id }) => id === mapKnob) ?? knobs.at(0);

  const { plans, refusal } = useMemo(() => {
    if (!knob) return { plans: [], refusal: NO_KNOBS };
    const plan = { document, speeds, axes: [{ id: knob.id, values: knobValues(document, knob, ROWS) }] };
    const size = checkSweepSize(document, pointCount(plan));
    if (size.ok && plan.axes[0].values.length > 1) return { plans: [plan] };
    return { plans: [], refusal: size.ok ? 'This knob has only one value.' : describeProblems(size.problems) };
  }, [document, speeds, knob]);
  const [newest] = useSweeps(plans, PRIORITY.map, REDRAW_MS);

  // The last map stays, dimmed, until the next has something to show.
  const [sweep, setSweep] = useState<Sweep>();
  if (newest && newest !== sweep && (isComplete(newest) || newest.points.some(isComputed))) setSweep(newest);
  const plan = sweep?.plan;
  const rules = useMemo(() => plan && rulesFor(plan), [plan]);
  const showsGain = mapView === 'gain';
  const shownRules = showRules && !showsGain ? rules : undefined;
  const rested = useRestedWork();
  const [present] = useCurvesOf(showsGain ? [rested] : []);
  const gains = useMemo(() => {
    if (!showsGain || !sweep || !knob) return undefined;
    // An old map is not held against a new design.
    const points = sweep === newest ? (present?.points ?? []) : [];
    return gainsOver(sweep, { value: knob.value, points }, mapMeasure);
  }, [showsGain, sweep, newest, present, knob, mapMeasure]);
  const drawn = useMemo(
    () => sweep && mapFigure(sweep, mapMeasure, units, shownRules, gains),
    [sweep, mapMeasure, units, shownRules, gains],
  );

  if (!knob) return <p className={classes.message}>{refusal}</p>;
  const isBusy = !refusal && (!isComplete(newest) || (showsGain && !isComplete(present)));
  const points = refusal ? [] : (sweep?.points ?? []);
  const faults = faultKey(points, scheme);
  const ruleKey = shownRules ? RULE_KEY : [];
  const marks = [...(showsGain ? BEST_KEY : []), ...faults];

  function columns(): Column[] {
    const known = pointColumns(
      document,
      points.filter((point) => point !== undefined),
    );
    const { dimension } = FIGURES[mapMeasure];
    return gains ? [...known, { name: `${mapMeasure}Gain`, dimension, cells: gains.gains }] : known;
  }

  return (
    <section className={classes.column} aria-label="Map" aria-busy={isBusy}>
      <div className={classes.choices}>
        <MeasureSelect
          name="Figure of the map"
          value={mapMeasure}
          onChange={(measure) => useTuneView.setState({ mapMeasure: measure })}
        />
        over
        <NativeSelect
          size="xs"
          aria-label="Knob of the map"
          value={knob.id}
          data={knobs.map(({ id, label }) => ({ value: id, label: label || id }))}
          onChange={(event) => useTuneView.setState({ mapKnob: event.currentTarget.value })}
        />
        <ExportMenu
          subject="map"
          figure={isBusy || refusal ? undefined : drawn?.figure}
          legend={[...ruleKey.map((entry) => ({ ...entry, label: `Rule of thumb: ${entry.label}` })), ...marks]}
          columns={columns}
        />
      </div>
      <div className={classes.keyRow}>
        <SegmentedControl
          size="xs"
          aria-label="View of the map"
          data={VIEWS}
          value={mapView}
          onChange={(view) => useTuneView.setState({ mapView: view === 'gain' ? 'gain' : 'value' })}
        />
        {showsGain ? (
          'over the present design'
        ) : (
          <Checkbox
            size="xs"
            label={sweep && !rules ? 'No rule of thumb fits this intake' : 'Rules of thumb'}
            classNames={{ label: classes.checkLabel }}
            disabled={sweep && !rules}
            checked={showRules}
            onChange={(event) => useTuneView.setState({ showRules: event.currentTarget.checked })}
          />
        )}
        <span className={classes.note}>
          {isBusy ? `Computing, ${newest?.count ?? 0} of ${pointCount(plans[0])}` : 'Click to open in the Lab'}
        </span>
      </div>
      <div className={classes.keyRow}>
        <Legend entries={[...ruleKey, ...marks]} />
      </div>
      <div className={classes.chartBox}>
        <SweepWarnings points={points} />
        {refusal && <p className={classes.message}>{refusal}</p>}
        {!refusal && sweep && drawn && (
          <MapChart
            sweep={sweep}
            drawn={drawn}
            label={`Map of ${FIGURES[mapMeasure].label.toLowerCase()}`}
            isStale={sweep !== newest}
          />
        )}
      </div>
      {gains && !refusal && (
        <BestValues best={gains.best} knob={knobQuantity(document, knob.id)!} measure={mapMeasure} />
      )}
      <Faults points={points} />
    </section>
  );
}
