/** Tables as people type them into a forum, where spaces collapse and so anything stands between the columns. */

const PAIRED_VALVES =
  /\b(?:in(?:t|take|let)?|i)\.? ?\/ ?(?:ex(?:h|haust)?|e)\b|\bex(?:h|haust)?\.? ?\/ ?in(?:t|take|let)?\b/i;
const JOINED_ROW = /^\s*[\d.]+"?(?: [-–=:/] [\d.]+){2,}\s*$/gm;
const DATE = /\b(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/]\d\d?[-/]\d{4})\b/;
const BB_CODE = /\[\/?(?:table|t[rdh]|b|i|u|code|quote|center|left|right|font|size|colou?r)(?:[= ][^\]\n]{0,80})?\]/gi;
const GAP = '  ';

/** Whether a table that can be found as it stands would still have its columns run together or its names astray. */
export function isForumTable(text: string): boolean {
  const joined = text.match(JOINED_ROW)?.length ?? 0;
  if (joined >= 3 && joined >= 0.8 * (text.match(/^\s*\.?\d/gm)?.length ?? 0)) return true;
  const pairs = text.split('\n').filter((line) => /\d ?\/ ?\d/.test(line) && !DATE.test(line));
  return /\[\/td\]/i.test(text) || (pairs.length >= 3 && PAIRED_VALVES.test(text));
}

function untangledLine(line: string): string {
  if (DATE.test(line)) return line;
  return (
    line
      .replace(/^[\s>•]+|^[-*] (?=[\d.])/, '')
      // A lift as a fraction of an inch.
      .replace(/^(\d\d?)\/(2|4|8|16|32)(?=["\s])/, (_, above, below) => String(above / below))
      .replace(/\bi ?\/ ?e\b/i, 'Int/Exh')
      .replace(/\b(flow|cfm|lift) ?\((\w+) ?\/ ?(\w+)\)/i, `$1 $2${GAP}$1 $3`)
      // Beside decimal points, a comma stands between columns.
      .replace(/,/g, /\.\d|^\D*$/.test(line) ? GAP : ',')
      .replace(PAIRED_VALVES, (pair) => pair.replace('/', GAP).replace(/^in\b/i, 'Int'))
      .replace(/…+|\.{2,}|_{2,}|-{2,}|=+>?|->|[|;\t]|,(?= )| [-–—/] /g, GAP)
      .replace(/(?<=[\d"]|rpm|mm|cfm)[-–/:](?=\.?\d| )/gi, GAP)
      .replace(/(?<=lift|intake|int|exhaust|exh|rpm|hp|tq|torque)[-/](?=[a-z]{2})/gi, GAP)
  );
}

/** The same table with spaces between its columns. */
export function untangled(text: string): string {
  return text
    .replace(/\[\/t[dh]\]\s*/gi, GAP)
    .replace(/\[\/tr\]\r?\n?/gi, '\n')
    .replace(BB_CODE, '')
    .replace(/&nbsp;/g, ' ')
    .split(/\r\n?|\n/)
    .map(untangledLine)
    .join('\n');
}
