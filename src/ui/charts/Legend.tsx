import type { ReactNode } from 'react';
import classes from './chart.module.css';

export interface LegendEntry {
  label: string;
  /** Several colours share one swatch. */
  colours: string[];
  shape?: 'line' | 'dashed' | 'area' | 'block' | 'ring' | 'cross';
}

/** A key in the page's own text, which wraps, and which costs Plotly no layout pass. */
export function Legend({ entries }: { entries: LegendEntry[] }): ReactNode {
  return (
    <ul className={classes.legend} aria-label="Key">
      {entries.map(({ label, colours, shape = 'line' }, index) => (
        <li key={index}>
          <span className={classes.swatch} data-shape={shape}>
            {colours.map((colour) => (
              <span key={colour} style={{ color: colour }} />
            ))}
          </span>
          {label}
        </li>
      ))}
    </ul>
  );
}
