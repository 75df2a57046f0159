import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { isSame, useDocument } from '../../../state/document';
import classes from './form.module.css';
import { bringAnswersBack, clearForm, showOpenEngine, useFormView } from './formView';

/** Says whose answers the form shows, and offers the others. */
export function FormSource(): ReactElement {
  const { answers, read, isNew, isTyped, setAside } = useFormView();
  const name = useDocument((state) => state.document.name);
  const isChanged = !isSame(answers, read);
  const action = (label: string, onClick: () => void): ReactElement => (
    <Button size="compact-xs" variant="default" fw={500} onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <div className={classes.source}>
      <p>
        {isNew ? (
          'A new engine. Type what you know; the rest is assumed.'
        ) : (
          <>
            The answers of <b>{name}</b>
            {isChanged && ', with your changes'}. For another engine, clear the form first.
          </>
        )}
      </p>
      <div className={classes.buttons}>
        {(!isNew || isTyped) && action('Clear the form', clearForm)}
        {read && (isNew || isChanged) && action('Show the open engine', showOpenEngine)}
        {setAside && !isSame(setAside, answers) && action('Bring the answers back', bringAnswersBack)}
      </div>
    </div>
  );
}
