import { Textarea } from '@mantine/core';
import type { ReactElement } from 'react';
import { WORKSHEET_LIMITS } from '../../../io/teaching/worksheet';
import { useWorksheet, writeInWorksheet } from '../../../state/teaching/worksheets';
import classes from './worksheet.module.css';

interface BoxProps {
  label: string;
  rows: number;
  value: string;
  onChange(value: string): void;
}

function Box({ label, rows, value, onChange }: BoxProps): ReactElement {
  const most = WORKSHEET_LIMITS.text;
  return (
    <Textarea
      label={label}
      classNames={{ root: classes.writing }}
      description={value.length > 0.9 * most && `${value.length} of at most ${most} characters`}
      autosize
      minRows={rows}
      maxLength={most}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** `sheet` is the worksheet's key. */
export function Prediction({ sheet, label }: { sheet: string; label: string }): ReactElement {
  const { prediction } = useWorksheet(sheet);
  return (
    <Box label={label} rows={1} value={prediction} onChange={(text) => writeInWorksheet(sheet, { prediction: text })} />
  );
}

export function Answers({ sheet, questions }: { sheet: string; questions: string[] }): ReactElement {
  const { answers } = useWorksheet(sheet);
  const written = questions.map((_, index) => answers[index] ?? '');
  return (
    <>
      {questions.map((question, index) => (
        <Box
          key={index}
          label={question}
          rows={2}
          value={written[index]}
          onChange={(text) => writeInWorksheet(sheet, { answers: written.with(index, text) })}
        />
      ))}
    </>
  );
}
