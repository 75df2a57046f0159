/** Names come from strangers' links, and control characters in them would drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, ' ');
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printMessage(text: string): void {
  process.stderr.write(`breathing-lab: ${printable(text)}\n`);
}

/** Warnings come last, where the eye rests, and go wherever the table goes. */
export function printReport(text: string, warnings: string[]): void {
  print([text, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n\n'));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Rows of cells in aligned columns. */
export function formatTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}
