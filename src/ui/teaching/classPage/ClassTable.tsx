import { Anchor, Button, CloseButton, Group } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { writeCsv } from '../../../io/csv';
import type { Entry } from '../../../io/teaching/collect';
import { useSettings } from '../../../state/persistence/settings';
import { removeEntries } from '../../../state/teaching/classList';
import { csvFile, downloadFile, fileStem } from '../../app/files';
import { useWords } from '../../learn/useWords';
import { cellText, headingText } from '../datumText';
import { classColumns, withUnread, type ClassColumn } from './classColumns';
import classes from './classPage.module.css';
import type { Group as TaskGroup, Recomputed, Row, Unread } from './review';

interface Props {
  group: TaskGroup;
  unread: Unread[];
  resultOf(row: Row): Recomputed | undefined;
  onOpen(entry: Entry): void;
}

const STANDARDS = {
  link: 'Withheld values are checked against your exercise link.',
  class:
    'Withheld values are checked against what most of these hand-ins were given. Add the exercise’s own link to check against that.',
};

export function ClassTable({ group: { rows, standard }, unread, resultOf, onOpen }: Props): ReactElement {
  const say = useWords();
  const units = useSettings((settings) => settings.units);
  const { title, note, target } = rows[0].assignment;
  const columns = classColumns(rows, resultOf, units);
  const shown = columns.filter(({ kind }) => kind !== 'detail');
  const isComplete = rows.every(resultOf);
  const remarked = Array.from(columns.find(({ kind }) => kind === 'remarks')!.cells).filter(Boolean).length;

  function content({ kind, name, dimension, cells }: ClassColumn, index: number): ReactNode {
    const cell = cells[index];
    if (kind === 'reading' && !resultOf(rows[index])) return '…';
    if (kind === 'setting' || kind === 'reading') {
      return cellText(
        { label: name, dimension, value: (cell as number | string | undefined) ?? null },
        units,
        kind === 'reading',
      );
    }
    return cell === '' ? null : <div dir="auto">{cell}</div>;
  }

  return (
    <section aria-label={title} className={classes.card}>
      <Group justify="space-between" align="flex-start" gap="xs">
        <div className={classes.about}>
          <h3>
            {title}{' '}
            <small>
              {rows.length} {rows.length === 1 ? 'hand-in' : 'hand-ins'}
              {remarked > 0 && `, ${remarked} with remarks`}
            </small>
          </h3>
          {note.trim() && <p className={classes.note}>{note}</p>}
          <p className={classes.aside}>
            {target && `${say(target)} `}Results, in bold, are recomputed here. {standard && STANDARDS[standard]}
          </p>
        </div>
        <Button
          size="xs"
          leftSection={<IconDownload size={16} aria-hidden />}
          disabled={!isComplete}
          onClick={() =>
            downloadFile(`${fileStem(title)}-hand-ins.csv`, csvFile(writeCsv(withUnread(columns, unread), units)))
          }
        >
          Save as CSV
        </Button>
      </Group>
      <div className={classes.table} tabIndex={0} role="group" aria-label="Table of hand-ins">
        <table>
          <thead>
            <tr>
              {shown.map(({ kind, name, dimension }, at) => (
                <th key={at} scope="col" data-kind={kind}>
                  <div>{headingText({ label: name, dimension }, units)}</div>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map(({ entry, handIn: { name } }, index) => (
              <tr key={index}>
                <th scope="row" data-kind="name">
                  <Anchor
                    component="button"
                    inherit
                    underline="always"
                    ta="start"
                    dir="auto"
                    onClick={() => onOpen(entry)}
                  >
                    {name || 'No name'}
                  </Anchor>
                </th>
                {shown.slice(1).map((column, at) => (
                  <td key={at} data-kind={column.kind}>
                    {content(column, index)}
                  </td>
                ))}
                <td className={classes.screenOnly}>
                  <CloseButton
                    size={24}
                    iconSize={15}
                    aria-label={`Remove ${name}`}
                    onClick={() => removeEntries([entry])}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
