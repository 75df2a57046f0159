/** A sweep's warnings, each told once with the speeds at which it arose. */
import { isComputed, type SweepPoint } from './point';

interface Warning {
  rpm: number;
  text: string;
}

/** One cause gives sentences that differ only in their counts and times. Ids stand in quotes, and do tell causes apart. */
function causeOf(text: string): string {
  return text.replace(/"[^"]*"|\d[\d.,]*(?:e[+-]?\d+)?/g, (word) => (word.startsWith('"') ? word : '#'));
}

function rising(speeds: number[]): number[] {
  return [...new Set(speeds)].sort((a, b) => a - b);
}

/** As in "3000 to 4500, 6000". Three or more neighbours among the swept speeds make a range. */
function speedsText(speeds: number[], swept: number[]): string {
  const runs: number[][] = [];
  swept.forEach((rpm, index) => {
    if (!speeds.includes(rpm)) return;
    const run = runs.at(-1);
    if (run && run.at(-1) === swept[index - 1]) run.push(rpm);
    else runs.push([rpm]);
  });
  return runs.map((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.join(', '))).join(', ');
}

/** Sentences such as "At 3000 to 4500 rpm: …". Points that are not computed yet may be undefined. */
export function sweepWarnings(points: (SweepPoint | undefined)[]): string[] {
  const computed = points.filter(isComputed);
  const swept = rising(points.flatMap((point) => point?.rpm ?? []));
  const byCause = new Map<string, Warning[]>();
  for (const { rpm, warnings } of computed) {
    for (const text of warnings) {
      const cause = causeOf(text);
      if (!byCause.has(cause)) byCause.set(cause, []);
      byCause.get(cause)!.push({ rpm, text });
    }
  }
  return [...byCause.values()].map((group) => {
    const [first] = group;
    const speeds = rising(group.map(({ rpm }) => rpm));
    const there = computed.filter(({ rpm }) => speeds.includes(rpm)).length;
    const share = group.length < there ? `, in ${group.length} of ${there} points` : '';
    const sample = group.some(({ text }) => text !== first.text) ? `, for example at ${first.rpm} rpm` : '';
    return `At ${speedsText(speeds, swept)} rpm${share}${sample}: ${first.text}`;
  });
}
