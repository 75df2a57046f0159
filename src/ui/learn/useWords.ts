import { inUnits } from '../../lessons/lesson';
import { useSettings } from '../../state/persistence/settings';

/** Puts the amounts in a lesson's sentences into the reader's units. */
export function useWords(): (text: string) => string {
  const units = useSettings((settings) => settings.units);
  return (text) => inUnits(text, units);
}
