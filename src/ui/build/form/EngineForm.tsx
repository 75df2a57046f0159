import { Button, Checkbox } from '@mantine/core';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { NumberKey } from '../../../model/form/answers';
import { buildEngine, FORM_NOTE, usualName } from '../../../model/form/buildEngine';
import { fillForm, SIDES } from '../../../model/form/fill';
import { ownTables, withTable, type ValveTable } from '../../../model/form/imported';
import { success } from '../../../model/result';
import type { ValveSide } from '../../../model/types';
import { useBuildView } from '../buildView';
import { useDocument } from '../../../state/document';
import { useSettings } from '../../../state/persistence/settings';
import { ImportButton } from '../../imports/ImportButton';
import shared from '../build.module.css';
import classes from './form.module.css';
import { answer, ChoiceQuestion, NumberQuestion, TextQuestion } from './questionRows';
import { Summary } from './Summary';

const CHECKING_LIFTS = { '0.050 in': 0.00127, '1 mm': 0.001, '0.006 in': 0.0001524, Seat: 0 };

function Group({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className={classes.group} aria-label={title}>
      <h2 className={shared.heading}>{title}</h2>
      {children}
    </section>
  );
}

function CheckingLifts(): ReactElement {
  return (
    <div role="group" aria-label="Usual checking lifts" className={classes.buttons}>
      {Object.entries(CHECKING_LIFTS).map(([label, checkingLift]) => (
        <Button key={label} size="compact-xs" variant="default" fw={500} onClick={() => answer({ checkingLift })}>
          {label}
        </Button>
      ))}
    </div>
  );
}

export function EngineForm(): ReactElement {
  const answers = useBuildView((view) => view.answers);
  const units = useSettings((settings) => settings.units);
  const model = useDocument((state) => state.model);
  const form = useMemo(() => fillForm(answers, units), [answers, units]);
  const { values, order } = form;

  // Tables in an engine from this form were imported for it; another model's are kept only on request.
  const isFromForm = model.notes?.startsWith(FORM_NOTE) ?? false;
  const takesImports = isFromForm && model.engine?.strokes === 4;
  const [wishes, setWishes] = useState<Partial<Record<ValveTable, boolean>>>({});
  const tables = values.cycle === 'four' ? SIDES.flatMap((side) => ownTables(model, side)) : [];
  const kept = tables.filter((table) => wishes[table] ?? isFromForm);
  const engine = buildEngine(answers);
  const built = engine.ok ? success(kept.reduce((next, table) => withTable(next, model, table), engine.value)) : engine;

  const numbers = (...names: NumberKey[]): ReactElement[] =>
    names.map((name) => <NumberQuestion key={name} form={form} name={name} />);

  function valve(side: ValveSide): ReactElement {
    const card = ['Lift', 'Duration', 'Centreline', 'Opens', 'Closes'] as const;
    return (
      <div key={side} className={classes.valve} data-side={side}>
        {numbers(`${side}Count`, `${side}Diameter`)}
        {!kept.includes(`${side}.lift`) && numbers(...card.map((part) => `${side}${part}` as const))}
        {ownTables(model, side).map((table) => (
          <Checkbox
            key={table}
            size="xs"
            label={`Keep the open model's ${side} ${table.endsWith('lift') ? 'lift' : 'flow'} table`}
            checked={kept.includes(table)}
            onChange={(event) => setWishes({ ...wishes, [table]: event.currentTarget.checked })}
          />
        ))}
        {/* An import goes into the open model, so the form's engine must be that model first. */}
        <fieldset
          className={classes.buttons}
          disabled={!takesImports && !built.ok}
          onClickCapture={({ target, currentTarget }) => {
            if (target !== currentTarget && !takesImports && built.ok) useDocument.getState().open(built.value);
          }}
        >
          <ImportButton kind="cam" valve={side} />
          <ImportButton kind="flow" valve={side} />
        </fieldset>
      </div>
    );
  }

  const fourStrokeGroups = (): ReactElement => (
    <>
      <Group title="Cams and valves">
        <ChoiceQuestion name="valveTrain" />
        <ChoiceQuestion name="camCard" />
        {numbers('checkingLift')}
        <CheckingLifts />
        <ChoiceQuestion name="checkedAt" />
        {numbers('rockerRatio', 'lobeSeparation')}
        {SIDES.map(valve)}
      </Group>
      <Group title="Pipes">
        <ChoiceQuestion name="intakeLayout" />
        {numbers('runnerLength', 'runnerDiameter', 'plenumVolume', 'restrictorDiameter', 'throttleDiameter')}
        {values.cylinders > 1 && <ChoiceQuestion name="exhaustLayout" />}
        {numbers('headerLength', 'headerDiameter', 'secondaryLength', 'tailpipeLength', 'backPressure')}
      </Group>
    </>
  );

  const twoStrokeGroups = (): ReactElement => (
    <>
      <Group title="Ports and scavenging">
        {numbers('exhaustPortDuration', 'exhaustPortWidth', 'transferDuration', 'transferWidth', 'crankcaseRatio')}
        <p className={shared.note}>Scavenging is an input, which a 1D model cannot predict.</p>
        {numbers('displacementShare', 'shortCircuitShare')}
      </Group>
      <Group title="Pipes">
        <ChoiceQuestion name="induction" />
        {numbers('inletDuration', 'inletWidth', 'inletLength', 'inletDiameter')}
        <ChoiceQuestion name="silencer" />
        {numbers('chamberLength', 'silencerVolume')}
      </Group>
    </>
  );

  return (
    <div className={classes.form}>
      <Group title="Engine">
        <TextQuestion form={form} name="name" label="Name" placeholder={usualName(values)} />
        <ChoiceQuestion name="cycle" />
        <ChoiceQuestion name="use" />
        {numbers('cylinders')}
        {values.cylinders > 1 && (
          <>
            <ChoiceQuestion name="banks" />
            <TextQuestion form={form} name="firingOrder" label="Firing order" placeholder={order.join('-')} />
            <TextQuestion
              form={form}
              name="firingIntervals"
              label="Firing intervals"
              help={`For odd fire, in crank degrees: ${values.cycle === 'two' ? '90 270' : '270 450'}.`}
              placeholder="even"
            />
          </>
        )}
        {numbers('bore', 'stroke', 'rod', 'compressionRatio', 'rpm')}
        <ChoiceQuestion name="fuel" />
        {numbers('lambda', 'ambientPressure', 'ambientTemperature')}
      </Group>
      {values.cycle === 'two' ? twoStrokeGroups() : fourStrokeGroups()}
      <Summary built={built} kept={kept} />
    </div>
  );
}
