import { createContext, useContext } from 'react';
import type { Focus } from '../../state/teaching/exercise';

/** The drawing, and the three places for charts. */
export type View = 'drawing' | 'pipes' | 'waves' | 'cycle';

/** What a focus can name besides the tabs of the cycle charts. */
export const PIPE_CHART = { id: 'pipes', label: 'Along the pipes' };
export const WAVE_DIAGRAM = { id: 'waves', label: 'Wave diagram' };
export const MEASURING_TOOLS = { id: 'tools', label: 'Ruler and stopwatch' };

export const FocusContext = createContext<Focus | undefined>(undefined);

/** What an exercise or lesson has chosen to show. The full Lab has none. */
export function useFocus(): Focus | undefined {
  return useContext(FocusContext);
}

export function useIsOnShow({ id }: { id: string }): boolean {
  return useFocus()?.charts.includes(id) ?? true;
}
