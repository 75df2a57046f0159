/** Editors for the fields that hold one value. */
import { Textarea } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { knobAt, rawValueAt, valueAt } from '../../../model/edit';
import { referenceOptions, withField } from '../../../model/editing/fields';
import { withNumber } from '../../../model/editing/knobs';
import { PART_LISTS } from '../../../model/editing/names';
import { knobQuantity } from '../../../model/quantities';
import type { Path, Result } from '../../../model/result';
import type { Field } from '../../../model/schema/field';
import { displayUnit, formatNumber, parseQuantity } from '../../../model/units';
import { useSettings } from '../../../state/persistence/settings';
import { announced, rename, revise } from '../actions';
import { ChoiceRow, TypedRow } from '../Rows';
import { useEdited, useFault } from '../useEdited';
import { helpOf } from '../words';
import { FieldMenu, type Command } from './FieldMenu';

export interface EditorProps<Kind extends Field['kind'] = Field['kind']> {
  field: Field & { kind: Kind };
  path: Path;
  label: string;
  commands: Command[];
}

export function NumberEditor({
  field,
  path,
  label,
  commands,
  isBare,
}: EditorProps<'number'> & { isBare?: boolean }): ReactElement {
  const document = useEdited();
  const units = useSettings((settings) => settings.units);
  const fault = useFault(path);
  const knob = knobAt(document, path);
  // A knob's own numbers take their unit from the fields that use it.
  const driven = path[0] === 'knobs' ? knobQuantity(document, document.knobs![path[1] as number].id) : undefined;
  const quantity = driven ? { ...field.quantity, dimension: driven.dimension, usual: driven.usual } : field.quantity;

  function commit(text: string): Result<unknown> {
    const typed = parseQuantity(text, quantity, units);
    return typed.ok ? revise((now) => withNumber(now, path, typed.value)) : typed;
  }

  const help = knob ? `Follows the knob “${knob.label || knob.id}”.` : driven ? '' : helpOf(field);
  return (
    <TypedRow
      label={label}
      isBare={isBare}
      help={isBare ? '' : help}
      fault={fault}
      text={formatNumber(valueAt(document, path) as number, quantity.dimension, units)}
      unit={displayUnit(quantity.dimension, units).symbol}
      onCommit={commit}
      tools={
        <FieldMenu
          name={label}
          commands={commands}
          knobPath={field.takesKnob ? path : undefined}
          isOnKnob={Boolean(knob)}
        />
      }
    />
  );
}

function Notes({ path, label, commands }: EditorProps): ReactElement {
  const text = rawValueAt(useEdited(), path) as string;
  const [typed, setTyped] = useState<string>();
  function commit(): void {
    if (typed !== undefined && announced(revise((now) => withField(now, path, typed)))) setTyped(undefined);
  }
  return (
    <Textarea
      size="xs"
      rows={4}
      label={label}
      value={typed ?? text}
      rightSection={<FieldMenu name={label} commands={commands} />}
      rightSectionPointerEvents="all"
      onChange={(event) => setTyped(event.currentTarget.value)}
      onBlur={commit}
    />
  );
}

/** Text, flags and choices. A reference to another part is a choice among those parts. */
export function WordEditor(props: EditorProps): ReactElement {
  const { field, path, label, commands } = props;
  const document = useEdited();
  const value = rawValueAt(document, path);
  const row = {
    label,
    help: helpOf(field),
    fault: useFault(path),
    tools: <FieldMenu name={label} commands={commands} />,
  };
  const set = (next: unknown): Result<unknown> => revise((now) => withField(now, path, next));

  const choices =
    field.kind === 'choice' ? field.options : field.kind === 'flag' ? [true, false] : referenceOptions(document, path);
  if (choices) {
    const all = [...new Set([...choices, value])];
    const words = (option: unknown): string => (option === true ? 'On' : option === false ? 'Off' : String(option));
    const options = all.map((option) => ({ value: String(option), label: words(option) }));
    const choose = (chosen: string): Result<unknown> => set(all.find((option) => String(option) === chosen));
    return <ChoiceRow {...row} value={String(value)} options={options} onChange={choose} />;
  }
  if (path.at(-1) === 'notes') return <Notes {...props} />;
  const list = path.length === 3 && path[2] === 'id' ? PART_LISTS.find((name) => name === path[0]) : undefined;
  const commit = (text: string): Result<unknown> => (list ? rename(list, path[1] as number, text.trim()) : set(text));
  return <TypedRow {...row} text={value as string} onCommit={commit} />;
}
