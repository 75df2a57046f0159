import { NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import { DOCUMENT } from '../../../model/schema/document';
import { NODE, PIPE } from '../../../model/schema/network';
import { select } from '../buildView';
import shared from '../build.module.css';
import { useEdited, useFault, useSelection } from '../useEdited';
import { inWords } from '../words';
import { DiameterProfile } from './DiameterProfile';
import { Members } from './FieldEditor';
import classes from './inspector.module.css';

const LISTS = ['nodes', 'pipes'] as const;

function Part({ list, index }: { list: (typeof LISTS)[number]; index: number }): ReactElement {
  const fault = useFault([list, index]);
  return (
    <>
      {fault && <p className={shared.fault}>{fault}</p>}
      {list === 'pipes' && <DiameterProfile index={index} />}
      <Members field={list === 'pipes' ? PIPE : NODE} path={[list, index]} />
    </>
  );
}

/** The selected pipe or node, or with nothing selected all the rest of the model. */
export function Inspector(): ReactElement {
  const document = useEdited();
  const selection = useSelection();
  const count = selection.nodes.length + selection.pipes.length;
  const list = selection.nodes.length > 0 ? 'nodes' : 'pipes';
  const index = document[list].findIndex(({ id }) => id === selection[list][0]);
  const shown = count === 1 ? `${list} ${index}` : count === 0 ? 'model' : 'several';

  function choose(value: string): void {
    const [name, at] = value.split(' ');
    const chosen = LISTS.find((known) => known === name);
    select(chosen ? { [chosen]: [document[chosen][Number(at)].id] } : {});
  }

  return (
    <section className={classes.inspector} aria-label="Inspector">
      <NativeSelect aria-label="Part" size="xs" value={shown} onChange={(event) => choose(event.currentTarget.value)}>
        {count > 1 && <option value="several">{count} parts</option>}
        <option value="model">Whole model: engine, gas, knobs…</option>
        {LISTS.map((name) => (
          <optgroup key={name} label={inWords(name)}>
            {document[name].map((part, at) => (
              <option key={at} value={`${name} ${at}`}>
                {`${part.id} (${'type' in part ? inWords(part.type).toLowerCase() : 'pipe'})`}
              </option>
            ))}
          </optgroup>
        ))}
      </NativeSelect>
      <div key={shown} className={classes.fields}>
        {count === 0 && <Members field={DOCUMENT} path={[]} omit={[...LISTS, 'form', 'measurements', 'calibration']} />}
        {count === 1 && <Part list={list} index={index} />}
        {count > 1 && <p className={shared.note}>Move, copy or delete them together, or choose one to edit it.</p>}
      </div>
    </section>
  );
}
