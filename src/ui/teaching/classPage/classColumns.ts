/** One list of columns for the table on the page and for its CSV. */
import type { Column } from '../../../io/csv';
import type { Datum } from '../../../io/teaching/worksheet';
import { inUnits } from '../../../lessons/lesson';
import type { UnitSystem } from '../../../model/units';
import { remarksOn, type Recomputed, type Row, type Unread } from './review';

export interface ClassColumn extends Column {
  /** The page leaves out the `detail`s. */
  kind: 'name' | 'remarks' | 'setting' | 'reading' | 'mark' | 'writing' | 'detail';
}

/** A column for each label that any row has. */
function dataColumns(kind: ClassColumn['kind'], rows: Datum[][], prefix = ''): ClassColumn[] {
  const headings = new Map(rows.flat().map(({ label, dimension }) => [label, dimension]));
  return [...headings].map(([label, dimension]) => ({
    kind,
    name: prefix + label,
    dimension,
    cells: rows.map((data) => data.find((datum) => datum.label === label)?.value ?? undefined),
  }));
}

const yesOrNo = (value: boolean | undefined): string => (value === undefined ? '' : value ? 'Yes' : 'No');

export function classColumns(
  rows: Row[],
  resultOf: (row: Row) => Recomputed | undefined,
  units: UnitSystem,
): ClassColumn[] {
  const column = (
    kind: ClassColumn['kind'],
    name: string,
    cell: (row: Row, index: number) => string | number,
  ): ClassColumn => ({ kind, name, cells: rows.map(cell) });
  const outcomes = rows.map(resultOf).map((result) => (result?.ok ? result.value.outcome : undefined));
  const readings = outcomes.map((outcome) => outcome?.readings ?? []);
  // Only under the lab's own labels and units.
  const claims = rows.map(({ handIn }, index) =>
    readings[index].map((reading) => ({
      ...reading,
      value: handIn.claimed.find(({ label }) => label === reading.label)?.value ?? null,
    })),
  );
  const [{ assignment: first }] = rows;
  const isLesson = first.prediction.question !== undefined;
  const done = (row: Row, index: number): string => {
    const isDone = outcomes[index]?.isDone;
    return isDone && row.changes.length > 0 ? 'Not as set' : yesOrNo(isDone);
  };
  return [
    column('name', 'Name', ({ handIn }) => handIn.name),
    ...dataColumns(
      'setting',
      rows.map(({ assignment }) => assignment.settings),
    ),
    ...dataColumns('reading', readings),
    ...(first.target ? [column('mark', 'Task done', done)] : []),
    column('mark', 'Trials', ({ handIn }) => handIn.worksheet.trials.rows.length),
    column('remarks', 'Remarks', (row) => remarksOn(row, resultOf(row), units).join(' ')),
    column('writing', 'Prediction', ({ assignment: { prediction } }) =>
      isLesson ? inUnits(prediction.text, units) : prediction.text,
    ),
    ...(isLesson
      ? [
          column('mark', 'Predicted rightly', ({ assignment }) => yesOrNo(assignment.prediction.isRight)),
          column('detail', 'Reason for the prediction', ({ assignment }) => assignment.prediction.reason ?? ''),
        ]
      : []),
    ...first.answers.map(({ question }, index) =>
      column('writing', question, ({ assignment }) => assignment.answers[index].text),
    ),
    ...dataColumns('detail', claims, 'Claimed: '),
    column('detail', 'Handed in (UTC)', ({ handIn }) => handIn.time),
    column('detail', 'Source', ({ entry }) => entry.source),
  ];
}

/** A line for each entry that could not be read, so that nobody is missing from the spreadsheet. */
export function withUnread(columns: ClassColumn[], unread: Unread[]): Column[] {
  const cell = ({ kind }: ClassColumn, { entry, fault }: Unread): string =>
    kind === 'name' ? entry.source : kind === 'remarks' ? `Not read. ${fault}` : '';
  return columns.map((column) => ({
    ...column,
    cells: [...Array.from(column.cells), ...unread.map((one) => cell(column, one))],
  }));
}
