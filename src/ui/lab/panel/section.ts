import type { Control } from './controls';

export interface Section {
  id: string;
  /** The first section has none, and is always open. */
  title?: string;
  controls: Control[];
  startsFolded?: boolean;
}
