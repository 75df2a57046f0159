/** Keeps the measured parts of a page under docs/ current, and leaves its prose alone. */
import { readFileSync } from 'node:fs';
import { writeFormatted } from './formatted';

export function markdownTable(heading: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heading, heading.map(() => '---'), ...rows].map(line).join('\n');
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, for each name. */
export async function rewriteBlocks(path: string, blocks: Record<string, string>): Promise<void> {
  let page = readFileSync(path, 'utf8');
  for (const [name, content] of Object.entries(blocks)) {
    const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    if (!page.includes(open) || !page.includes(close)) throw new Error(`${path} has no block named ${name}.`);
    page = `${page.slice(0, page.indexOf(open))}${open}\n\n${content}\n\n${page.slice(page.indexOf(close))}`;
  }
  await writeFormatted(path, page);
}
