import { Button } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { setExercise, type Exercise } from '../../state/teaching/exercise';
import { ControlView } from '../lab/panel/ControlPanel';
import { panelSections } from '../lab/panel/sections';
import classes from './teaching.module.css';

/** Takes the place of the Lab's control column. */
export function ExercisePanel({ exercise }: { exercise: Exercise }): ReactElement {
  const document = useDocument((state) => state.document);
  const model = useDocument((state) => state.model);
  const controls = useMemo(
    () => panelSections({ document, model }).flatMap((part) => part.controls),
    [document, model],
  );
  return (
    <section aria-label="Controls" className={classes.exercise}>
      <h2>Exercise</h2>
      {exercise.note.trim() && <p className={classes.note}>{exercise.note}</p>}
      {controls
        .filter(({ id }) => exercise.controls.includes(id))
        .map((control) => (
          <ControlView key={control.id} control={control} />
        ))}
      <Button variant="default" size="xs" mt="auto" onClick={() => setExercise(undefined)}>
        Show the full Lab
      </Button>
    </section>
  );
}
