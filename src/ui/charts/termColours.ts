import type { FillingTerm } from '../../analysis/filling/terms';
import { type ColourScheme, SERIES_COLOURS } from './palette';

/** Places among the series' colours: ram is blue like the intake, and overlap orange like the exhaust. */
const PLACES: Record<FillingTerm, number> = { ram: 0, overlap: 1, supply: 2, heating: 3, fuel: 4, valves: 5 };

export function termColour(term: FillingTerm, scheme: ColourScheme): string {
  return SERIES_COLOURS[scheme][PLACES[term]];
}
