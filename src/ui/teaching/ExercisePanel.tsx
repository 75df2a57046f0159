import { Button, Group } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { checksum } from '../../io/link/envelope';
import { questionsOf, targetOf } from '../../io/teaching/exercise';
import { measureExercise } from '../../lessons/exerciseReadings';
import { withMeasurements, withoutMeasurements } from '../../model/measurements';
import { useDocument } from '../../state/document';
import { useSettings } from '../../state/persistence/settings';
import { setMode, useOpenExercise, type OpenExercise } from '../../state/teaching/exercise';
import { eraseWorksheet } from '../../state/teaching/worksheets';
import { ControlPanel, ControlView } from '../lab/panel/ControlPanel';
import { useWords } from '../learn/useWords';
import { controlsOf, valuesOf } from './controlValues';
import { DataList } from './DataList';
import { changesText } from './datumText';
import { EraseButton } from './EraseButton';
import { askedIn, targetInWords } from './exerciseWords';
import { HandInButton } from './handIn/HandInButton';
import { TaskCheck, useCheck } from './TaskCheck';
import classes from './teaching.module.css';
import { useCurrentRecord } from './useCurrentRecord';
import { fixedValues, withGivenValues, withheldChanges, withheldPart } from './withheld';
import { TrialRecorder } from './worksheet/TrialRecorder';
import { Answers, Prediction } from './worksheet/Writing';

/** The panel leads with the values that matter most, such as the speed. */
const FIXED_IN_VIEW = 2;

/** The same for every opening of one link, and for the address after the student's own edits. */
function worksheetKey({ exercise, given }: OpenExercise): string {
  const { note, controls } = exercise;
  return `exercise:${checksum(JSON.stringify([note, controls, questionsOf(exercise), withheldPart(given, controls)]))}`;
}

function returnToExercise({ exercise, given }: OpenExercise): void {
  const { document, edit } = useDocument.getState();
  if (withheldChanges(given, exercise.controls, document).length > 0)
    edit(withGivenValues(given, exercise.controls, document));
  setMode('focused');
}

function startAgain({ given }: OpenExercise): void {
  const { document, edit } = useDocument.getState();
  edit(withMeasurements(given, document.measurements));
}

/** What stays in view in every mode. */
function Brief({ open }: { open: OpenExercise }): ReactElement {
  const { exercise, given, mode } = open;
  const say = useWords();
  const units = useSettings((settings) => settings.units);
  const document = useDocument((state) => state.document);
  const changes = useMemo(
    () => (mode === 'focused' ? withheldChanges(given, exercise.controls, document) : []),
    [given, exercise, document, mode],
  );
  const target = targetInWords(exercise, given);
  return (
    <>
      <h2>Exercise</h2>
      {exercise.note.trim() && <p className={classes.note}>{exercise.note}</p>}
      {target && (
        <p>
          <strong>Target.</strong> {say(target)}.
        </p>
      )}
      {changes.length > 0 && (
        <div role="alert" className={classes.remark}>
          This is not the exercise’s model. {changesText(changes, units)}
          <Button display="block" mt={4} size="compact-xs" onClick={() => returnToExercise(open)}>
            Put the fixed values back
          </Button>
        </div>
      )}
    </>
  );
}

function FixedValues({ open: { exercise, given } }: { open: OpenExercise }): ReactNode {
  const fixed = fixedValues(given, exercise.controls);
  if (fixed.length === 0) return null;
  return (
    <div role="group" aria-label="Fixed values" className={classes.fixed}>
      <IconLock size={15} aria-hidden />
      <div>
        <DataList data={fixed.slice(0, FIXED_IN_VIEW)} />
        {fixed.length > FIXED_IN_VIEW && (
          <details>
            <summary>{fixed.length - FIXED_IN_VIEW} more fixed values</summary>
            <DataList data={fixed.slice(FIXED_IN_VIEW)} />
          </details>
        )}
      </div>
    </div>
  );
}

function Worksheet({ open }: { open: OpenExercise }): ReactElement {
  const { exercise, given } = open;
  const document = useDocument((state) => state.document);
  const model = useDocument((state) => state.model);
  const controls = useMemo(
    () => controlsOf({ document, model }).filter(({ id }) => exercise.controls.includes(id)),
    [document, model, exercise],
  );
  const sheet = useMemo(() => worksheetKey(open), [open]);
  const record = useCurrentRecord();
  const outcome = useMemo(() => record && measureExercise(exercise, record), [exercise, record]);
  const check = useCheck(outcome);
  return (
    <section aria-label="Controls" className={classes.exercise}>
      <Brief open={open} />
      <FixedValues open={open} />
      <Prediction sheet={sheet} label="Your prediction" />
      {controls.map((control) => (
        <ControlView key={control.id} control={control} />
      ))}
      {targetOf(exercise) && <TaskCheck {...check} />}
      <TrialRecorder
        sheet={sheet}
        settings={controls.flatMap((control) => valuesOf(control, { document, model }))}
        readings={outcome?.readings}
      />
      <Answers sheet={sheet} questions={askedIn(exercise)} />
      <HandInButton sheet={sheet} task={{ exercise, given, model: withoutMeasurements(document) }} outcome={outcome} />
      <Group gap="xs" mt="auto" className={classes.actions}>
        <Button variant="default" size="xs" onClick={() => startAgain(open)}>
          Start again
        </Button>
        <EraseButton label="Erase my work" onErase={() => eraseWorksheet(sheet)} />
        <Button variant="default" size="xs" onClick={() => setMode('full')}>
          Show the full Lab
        </Button>
      </Group>
    </section>
  );
}

/** Takes the place of the Lab's control column, or in the full Lab stands above it. */
export function ExercisePanel(): ReactNode {
  const open = useOpenExercise();
  if (!open) return null;
  if (open.mode === 'focused') return <Worksheet open={open} />;
  const isLocked = open.mode === 'full';
  return (
    <>
      <section aria-label="Exercise" className={classes.banner}>
        <Brief open={open} />
        <small>
          {isLocked
            ? 'Greyed controls are fixed by the exercise.'
            : 'Every value is free. Going back restores the fixed ones.'}
        </small>
        <Group gap="xs" className={classes.actions}>
          <Button size="xs" onClick={() => returnToExercise(open)}>
            Back to the exercise
          </Button>
          {isLocked && (
            <Button variant="default" size="xs" onClick={() => setMode('unlocked')}>
              Unlock to explore
            </Button>
          )}
        </Group>
      </section>
      <ControlPanel />
    </>
  );
}
