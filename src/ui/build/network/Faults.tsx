import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import { rawValueAt } from '../../../model/edit';
import type { Path } from '../../../model/result';
import { select } from '../buildView';
import { discardDraft } from '../actions';
import { useEdited, useProblems } from '../useEdited';
import { inWords } from '../words';
import classes from './network.module.css';

/** Each fault leads to the part that has it. */
export function Faults(): ReactElement {
  const [document, problems] = [useEdited(), useProblems()];
  const idOf = ([list, index]: Path): string | undefined =>
    typeof index === 'number' ? (rawValueAt(document, [list, index, 'id']) as string) : undefined;
  function show(path: Path): void {
    const id = idOf(path);
    select(id !== undefined && (path[0] === 'nodes' || path[0] === 'pipes') ? { [path[0]]: [id] } : {});
  }
  const count = problems.length === 1 ? '1 fault' : `${problems.length} faults`;
  return (
    <section aria-label="Faults" className={classes.faults} data-empty={problems.length === 0}>
      <p role="status">{problems.length > 0 && `${count}. The last network without any keeps running.`}</p>
      {problems.length > 0 && (
        <>
          <Button size="compact-xs" variant="default" fw={500} onClick={discardDraft}>
            Go back to it
          </Button>
          <ul>
            {problems.map(({ path, message }, index) => (
              <li key={index}>
                <button type="button" onClick={() => show(path)}>
                  <b>{idOf(path) ?? inWords(String(path[0] ?? 'model'))}</b> {message}
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
