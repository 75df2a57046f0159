import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { FIRST_ANSWERS, type Answers } from '../../../model/form/answers';
import { assumptions, type Assumption } from '../../../model/form/assumptions';
import type { ValveTable } from '../../../model/form/imported';
import type { Result } from '../../../model/result';
import type { ModelDocument } from '../../../model/types';
import { setAnswers, showTab, useBuildView } from '../buildView';
import { editedDocument, isSame, useDocument } from '../../../state/document';
import { useScreen } from '../../../state/page/screen';
import { useSettings } from '../../../state/persistence/settings';
import shared from '../build.module.css';
import classes from './form.module.css';

function List({ items, className }: { items: Assumption[]; className: string }): ReactElement {
  return (
    <dl className={className}>
      {items.map(({ subject, value }) => (
        <div key={subject}>
          <dt>{subject}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Summary({ built, kept }: { built: Result<ModelDocument>; kept: ValveTable[] }): ReactElement {
  const answers = useBuildView((view) => view.answers);
  const units = useSettings((settings) => settings.units);
  const open = useDocument(editedDocument);
  const isOpen = built.ok && isSame(built.value, open);
  const { blanks, others } = assumptions(answers, units, kept);

  const [cleared, setCleared] = useState<Answers>();
  const canRestore = cleared !== undefined && answers === FIRST_ANSWERS;

  function clearOrRestore(): void {
    setCleared(canRestore ? undefined : answers);
    setAnswers(canRestore ? cleared : FIRST_ANSWERS);
  }

  function build(): void {
    if (built.ok) useDocument.getState().open(built.value);
    else document.querySelector<HTMLElement>('main [aria-invalid=true]')?.focus();
  }

  return (
    <div className={classes.summary}>
      <Button onClick={build}>Build engine</Button>
      <p role="status" aria-label="Form" className={built.ok ? shared.note : shared.fault}>
        {!built.ok && 'Correct the marked answers first.'}
        {built.ok &&
          (isOpen ? `${open.name} is built and running.` : 'It replaces the open model; undo brings that back.')}
      </p>
      {isOpen && (
        <div className={classes.buttons}>
          <Button size="xs" variant="default" onClick={() => useScreen.getState().showScreen('lab')}>
            Watch it run
          </Button>
          <Button size="xs" variant="default" onClick={() => showTab('network')}>
            Edit its network
          </Button>
        </div>
      )}
      <section aria-label="Assumed values" className={classes.assumed} tabIndex={0}>
        <h2 className={shared.heading}>Assumed values</h2>
        <List items={blanks} className={classes.blanks} />
        <List items={others} className={classes.others} />
      </section>
      <Button size="compact-xs" variant="subtle" onClick={clearOrRestore}>
        {canRestore ? 'Bring the answers back' : 'Clear the form'}
      </Button>
    </div>
  );
}
