import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { assumptions, type Assumption } from '../../../model/form/assumptions';
import type { ValveTable } from '../../../model/form/imported';
import { withoutMeasurements } from '../../../model/measurements';
import type { Result } from '../../../model/result';
import type { ModelDocument } from '../../../model/types';
import { showTab } from '../buildView';
import { editedDocument, isSame, useDocument } from '../../../state/document';
import { useScreen } from '../../../state/page/screen';
import { useSettings } from '../../../state/persistence/settings';
import shared from '../build.module.css';
import classes from './form.module.css';
import { openBuilt, useFormView } from './formView';
import { RebuildNotice } from './RebuildNotice';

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
  const answers = useFormView((view) => view.answers);
  const units = useSettings((settings) => settings.units);
  const open = useDocument(editedDocument);
  const isOpen = built.ok && isSame(built.value, withoutMeasurements(open));
  const { blanks, others } = assumptions(answers, units, kept);

  function build(): void {
    if (built.ok) openBuilt(built.value);
    else document.querySelector<HTMLElement>('main [aria-invalid=true]')?.focus();
  }

  return (
    <div className={classes.summary}>
      <RebuildNotice kept={kept} />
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
    </div>
  );
}
