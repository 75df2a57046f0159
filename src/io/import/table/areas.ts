/** A spreadsheet often has settings or sums beside its table, with an empty column between. */
const MOST_AREAS = 20;
const MOST_LETTERS = 2e6;

/** Each run of filled columns as a text of its own, if there are several. `text` has tabs between its columns. */
export function areasOf(text: string): string[] {
  if (text.length > MOST_LETTERS) return [];
  const rows = text.split('\n').map((line) => line.split('\t'));
  const filled: boolean[] = [];
  for (const cells of rows) for (const [index, cell] of cells.entries()) filled[index] ||= cell !== '';
  const runs = [...filled.map(Number).join('').matchAll(/1{2,}/g)];
  if (runs.length < 2 || runs.length > MOST_AREAS) return [];
  return runs.map(({ 0: run, index }) =>
    rows.map((cells) => cells.slice(index, index + run.length).join('\t')).join('\n'),
  );
}
