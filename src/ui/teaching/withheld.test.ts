import { describe, expect, it } from 'vitest';
import { withKnob, withValue } from '../../model/edit';
import { findExample } from '../../model/examples';
import { undo, useDocument } from '../../state/document';
import { setExercise, setMode } from '../../state/teaching/exercise';
import { EXERCISE, GIVEN } from '../../testing/handIns';
import { controlsOf, valuesOf, variantsOf } from './controlValues';
import { fixedValues, keepWithheldFixed, subjectOf, withGivenValues, withheldChanges, withheldPart } from './withheld';

/** Part of the way to one end of a slider, which is not where the control is tried out. */
function moves(control, subject) {
  const { min, max, usual = [min, max], integer } = control.quantity ?? {};
  const documents =
    control.kind === 'number' && !integer
      ? usual.filter((end) => end !== control.value).map((end) => control.apply(0.7 * control.value + 0.3 * end))
      : variantsOf(control, subject);
  return documents.flatMap((document) => subjectOf(document) ?? []);
}

describe.each(['single', 'two-stroke', 'bench-step'])('%s', (example) => {
  const { document } = findExample(example);
  const subject = subjectOf(document);
  const controls = controlsOf(subject);

  it('lets any control move that is offered, and sees it move where it is not', () => {
    const first = controls.find(({ kind }) => kind === 'number').id;
    const fixed = fixedValues(document, [first]).map(({ label }) => label);
    const moved = controls.map((control) => [control, moves(control, subject).slice(0, 4)]);
    for (const [control, subjects] of moved) {
      for (const next of subjects) {
        const now = valuesOf(controlsOf(next).find(({ id }) => id === control.id) ?? control, next);
        const changed = valuesOf(control, subject).find(
          ({ label, value }, k) => fixed.includes(label) && value !== now[k].value,
        );
        if (changed) expect.soft(withheldChanges(document, [first], next.document), control.id).not.toEqual([]);
      }
    }
    for (const [{ id }, subjects] of moved) {
      for (const next of subjects) expect.soft(withheldChanges(document, [id], next.document), id).toEqual([]);
    }
  });
});

it('holds a diameter while its taper is offered, though they share a field', () => {
  const diameter = controlsOf(subjectOf(GIVEN)).find(({ id }) => id === 'header.diameter');
  const changes = withheldChanges(GIVEN, ['header.taper'], diameter.apply(0.05));
  expect(changes).toMatchObject([{ now: { label: 'Exhaust header diameter', value: 0.05 } }]);
});

it('puts withheld values back and keeps the student’s own', () => {
  const own = withKnob(GIVEN, 'runnerLength', 0.6);
  const explored = withValue(withValue(own, ['engine', 'rpm'], 7000), ['engine', 'intake', 'closes'], 600);
  expect(withGivenValues(GIVEN, EXERCISE.controls, explored)).toEqual(own);
  expect(withheldPart(own, EXERCISE.controls)).toBe(withheldPart(GIVEN, EXERCISE.controls));
  expect(withheldPart(explored, EXERCISE.controls)).not.toBe(withheldPart(GIVEN, EXERCISE.controls));
});

it('refuses an edit of a withheld value until the exercise is unlocked', () => {
  const { open, edit, revise } = useDocument.getState();
  const faster = withValue(GIVEN, ['engine', 'rpm'], 7000);
  keepWithheldFixed();
  open(faster);
  edit(GIVEN);
  setExercise(EXERCISE);
  setMode('full');
  for (const change of [edit, revise]) {
    expect(change(faster).problems).toMatchObject([
      { message: 'The exercise keeps “Engine speed” fixed at 5000 rpm.' },
    ]);
  }
  undo();
  expect(edit(withKnob(faster, 'runnerLength', 0.6)).ok).toBe(true);
  setMode('unlocked');
  expect(edit(withValue(GIVEN, ['engine', 'rpm'], 3000)).ok).toBe(true);
});
