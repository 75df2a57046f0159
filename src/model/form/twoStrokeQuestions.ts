/** The form's numbers for a two-stroke. The proportions are those of the examples `two-stroke` and `chainsaw`. */
import { rounded } from '../arithmetic';
import { sweptVolume, times, type Filled } from './answers';
import type { Question } from './question';

/** Fitted to the `two-stroke` example's torque peak: the chamber's length is this × exhaust duration / (12 × rpm). */
const TUNED_WAVE_SPEED = 550;
/** Two of the largest cells. */
export const SHORTEST_PIPE = 0.08;

export const hasChamber = ({ silencer }: Filled): boolean => silencer === 'chamber';
export const hasReed = ({ induction }: Filled): boolean => induction === 'reed';

/** The length by which the pipes' diameters scale. */
export function cylinderSize({ bore, stroke }: Filled): number {
  return Math.sqrt(bore * stroke);
}

const oneCylinder = (known: Filled): number => sweptVolume(known) / known.cylinders;

export const TWO_STROKE_QUESTIONS: Question[] = [
  {
    key: 'exhaustPortDuration',
    label: 'Exhaust port duration',
    help: 'In crank degrees, centred on BDC.',
    dimension: 'angle',
    range: () => [120, 210],
    assume: (known) => (hasChamber(known) ? 186 : 152),
  },
  {
    key: 'exhaustPortWidth',
    label: 'Exhaust port width',
    help: 'Of all its windows, as chords.',
    dimension: 'length',
    range: ({ bore }) => times(bore, 0.3, 1.2),
    assume: (known) => known.bore * (hasChamber(known) ? 0.74 : 0.6),
  },
  {
    key: 'transferDuration',
    label: 'Transfer duration',
    dimension: 'angle',
    range: ({ exhaustPortDuration }) => [90, Math.min(150, exhaustPortDuration - 10)],
    assume: (known) => (hasChamber(known) ? 126 : 116),
  },
  {
    key: 'transferWidth',
    label: 'Transfer port width',
    help: 'Of all their windows.',
    dimension: 'length',
    range: ({ bore }) => times(bore, 0.5, 2),
    assume: (known) => known.bore * (hasChamber(known) ? 1.4 : 0.95),
  },
  {
    key: 'inletDuration',
    label: 'Inlet duration',
    help: 'Centred on TDC.',
    dimension: 'angle',
    applies: (known) => !hasReed(known),
    range: () => [110, 200],
    assume: (known) => (hasChamber(known) ? 170 : 150),
  },
  {
    key: 'inletWidth',
    label: 'Inlet port width',
    dimension: 'length',
    range: ({ bore }) => times(bore, 0.3, 1.2),
    assume: (known) => known.bore * (hasChamber(known) ? 0.74 : 0.55),
  },
  {
    key: 'crankcaseRatio',
    label: 'Crankcase compression',
    help: 'Its largest volume over its smallest.',
    dimension: 'ratio',
    range: () => [1.15, 1.8],
    assume: (known) => (hasChamber(known) ? 1.4 : 1.5),
  },
  {
    key: 'displacementShare',
    label: 'Displacement share',
    help: 'Swept clean before mixing starts.',
    dimension: 'percent',
    range: () => [0, 1],
    assume: (known) => (hasChamber(known) ? 0.7 : 0.55),
  },
  {
    key: 'shortCircuitShare',
    label: 'Short-circuit share',
    help: 'Goes straight to the exhaust.',
    dimension: 'percent',
    range: () => [0, 0.5],
    assume: () => 0.1,
  },
  {
    key: 'inletLength',
    label: 'Inlet pipe length',
    help: 'From the mouth to the port, carburettor included.',
    dimension: 'length',
    range: () => [SHORTEST_PIPE, 0.6],
    assume: (known) => rounded((hasReed(known) ? 1350 : 900) / known.rpm, 2),
  },
  {
    key: 'inletDiameter',
    label: 'Carburettor bore',
    help: 'The whole inlet pipe takes it.',
    dimension: 'length',
    range: (known) => times(cylinderSize(known), 0.25, 0.9),
    assume: (known) => cylinderSize(known) * (hasChamber(known) ? 0.63 : 0.4),
  },
  {
    key: 'chamberLength',
    label: 'Expansion chamber length',
    help: 'From the piston to the end of the rear cone.',
    dimension: 'length',
    applies: hasChamber,
    range: () => [0.35, 3],
    assume: ({ exhaustPortDuration, rpm }) => rounded((TUNED_WAVE_SPEED * exhaustPortDuration) / (12 * rpm), 2),
  },
  {
    key: 'silencerVolume',
    label: 'Silencer volume',
    help: 'Of each cylinder’s box.',
    dimension: 'volume',
    applies: (known) => !hasChamber(known),
    range: (known) => times(oneCylinder(known), 2, 30),
    assume: (known) => rounded(7 * oneCylinder(known), 2),
  },
];
