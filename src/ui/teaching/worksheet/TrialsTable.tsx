import { CloseButton } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Trials } from '../../../io/teaching/worksheet';
import { useSettings } from '../../../state/persistence/settings';
import { cellText, headingText } from '../datumText';
import classes from './worksheet.module.css';

export function TrialsTable({
  trials: { columns, rows },
  onRemove,
}: {
  trials: Trials;
  onRemove?(index: number): void;
}): ReactElement {
  const units = useSettings((settings) => settings.units);
  return (
    <div className={classes.table} tabIndex={0} role="group" aria-label="Table of trials">
      <table>
        <thead>
          <tr>
            <th scope="col">No.</th>
            {columns.map((column, at) => (
              <th key={at} scope="col">
                {headingText(column, units)}
              </th>
            ))}
            {onRemove && <td />}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              <th scope="row">{index + 1}</th>
              {columns.map((column, at) => (
                <td key={at} data-reading={!column.isSetting || undefined}>
                  {cellText({ ...column, value: row[at] ?? null }, units, !column.isSetting)}
                </td>
              ))}
              {onRemove && (
                <td className={classes.remove}>
                  <CloseButton
                    size={24}
                    iconSize={15}
                    aria-label={`Remove trial ${index + 1}`}
                    onClick={() => onRemove(index)}
                  />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
