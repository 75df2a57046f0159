import { NativeSelect } from '@mantine/core';
import { useId, type ReactElement } from 'react';
import type { Field } from '../../io/import/forModel';
import { CHOICE_OPTIONS, isNumberOption, NUMBER_OPTIONS } from '../../io/import/options';
import classes from './imports.module.css';
import { QuantityBox } from './QuantityBox';

interface Props {
  guess: Field;
  onChange(value: string | number): void;
}

/** One of a reader's decisions with its reason, or its open question. */
export function GuessField({ guess: { option, value, choices = [], text, side }, onChange }: Props): ReactElement {
  const id = useId();
  const isOpen = value === undefined;
  const { label: name, help } = isNumberOption(option)
    ? NUMBER_OPTIONS[option]
    : { ...CHOICE_OPTIONS[option], help: '' };
  const label = side ? `${name}, ${side}` : name;
  return (
    <li className={classes.guess} data-open={isOpen || undefined}>
      <span aria-hidden>{label}</span>
      {isNumberOption(option) ? (
        <QuantityBox
          quantity={{ ...NUMBER_OPTIONS[option], label }}
          value={value as number | undefined}
          describedBy={id}
          onChange={onChange}
        />
      ) : (
        <NativeSelect
          size="xs"
          aria-label={label}
          attributes={{ input: { 'aria-describedby': id } }}
          value={value ?? ''}
          data={isOpen ? [{ value: '', label: 'Choose…', disabled: true }, ...choices] : choices}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      )}
      <p id={id} className={classes.reason}>
        {isOpen ? `Needs your answer. ${help}` : text || help}
      </p>
    </li>
  );
}
