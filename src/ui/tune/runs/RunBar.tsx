import { Button, NativeSelect } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { drivelineEfficiencyOf } from '../../../analysis/measured/atCrank';
import { CORRECTIONS } from '../../../model/measurements';
import { DRIVELINE_EFFICIENCY } from '../../../model/schema/measurements';
import { replaceRun } from '../../../state/document/measurements';
import { useSettings } from '../../../state/persistence/settings';
import { PRIORITY } from '../../../state/tune/pool';
import { useSpeeds } from '../../../state/tune/speeds';
import { curvePlan, useSweeps } from '../../../state/tune/sweeps';
import { QuantityBox } from '../../imports/QuantityBox';
import { RemoveButton } from '../../imports/RemoveButton';
import { useRestedWork } from '../useTunable';
import { RunDialog, withDriveline } from './RunDialog';
import classes from './runs.module.css';
import { designWords, differenceWords } from './runWords';
import type { ShownRun } from './useShownRuns';

const NEWS_MS = 1000;

/** One dyno run at a time: its settings, and how far it lies from the design on which it was run. */
export function RunBar({ runs }: { runs: ShownRun[] }): ReactElement {
  const units = useSettings((settings) => settings.units);
  const speeds = useSpeeds((state) => state.speeds);
  const work = useRestedWork();
  const [isOpen, setOpen] = useState(false);
  const [choice, setChoice] = useState<{ index: number; among: number }>();
  // An import or a removal brings up the newest run.
  const index = choice?.among === runs.length ? choice.index : runs.length - 1;
  const shown = runs[index];
  const { run, design, crank } = shown;
  const [sweep] = useSweeps(design ? [curvePlan(design, speeds)] : [], PRIORITY.comparison, NEWS_MS);
  const otherDesign = designWords(shown, work, units);

  return (
    <div className={classes.bar} role="group" aria-label="Dyno runs">
      {runs.length === 1 ? (
        <span className={classes.name} title={run.name}>
          {run.name}
        </span>
      ) : (
        <NativeSelect
          size="xs"
          className={classes.name}
          aria-label="Dyno run"
          value={index}
          data={runs.map((each, at) => ({ value: String(at), label: each.run.name }))}
          onChange={(event) => setChoice({ index: Number(event.currentTarget.value), among: runs.length })}
        />
      )}
      <span aria-hidden title={DRIVELINE_EFFICIENCY.help}>
        Driveline
      </span>
      <QuantityBox
        key={index}
        quantity={DRIVELINE_EFFICIENCY}
        value={drivelineEfficiencyOf(run)}
        onChange={(efficiency) => replaceRun(index, withDriveline(run, efficiency))}
      />
      <Button size="compact-xs" variant="default" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {run.measuredAt === 'wheel' ? 'Wheel' : 'Crank'}, {CORRECTIONS[run.correction ?? 'none']}…
      </Button>
      <RemoveButton subject="dyno run" onClick={() => replaceRun(index)} />
      <p className={classes.verdict}>
        <output aria-label="Difference from the dyno run" aria-live="off">
          {differenceWords(shown, sweep, units)}
        </output>
        {otherDesign && !shown.fault && <span> · against its own design: {otherDesign}</span>}
        {crank.caution && <span> · {crank.caution}</span>}
      </p>
      {isOpen && <RunDialog shown={shown} index={index} onClose={() => setOpen(false)} />}
    </div>
  );
}
