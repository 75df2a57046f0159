import type { View } from '../focus';
import type { Moments } from './moments';

export const OPENING =
  'An engine breathes in gulps, and each gulp sends a wave along its pipes that can help or hinder the filling.';

export interface WalkStep {
  id: 'sucks' | 'leaves' | 'returns' | 'diagram' | 'drag';
  title: string;
  text: string;
  /** The one view on show. */
  view: View;
  /** The stretch of the cycle that is played slowly. Without one, the engine runs. */
  plays?: [from: keyof Moments, to: keyof Moments];
}

export const STEPS: WalkStep[] = [
  {
    id: 'sucks',
    title: 'The piston sucks',
    text: 'The intake valve opens and the piston falls. The pressure behind the valve drops, which shows as blue. The dots are air.',
    view: 'drawing',
    plays: ['opens', 'deepest'],
  },
  {
    id: 'leaves',
    title: 'This wave leaves',
    text: 'The suction runs up the runner at the speed of sound, against the air that it sets moving towards the cylinder.',
    view: 'drawing',
    plays: ['deepest', 'atMouth'],
  },
  {
    id: 'returns',
    title: 'It returns',
    text: 'The open mouth sends it back as pressure, which shows as red. High pressure at the port during the last part of the valve’s closing packs in more air.',
    view: 'drawing',
    plays: ['atMouth', 'highest'],
  },
  {
    id: 'diagram',
    title: 'The wave diagram',
    text: 'It shows the whole cycle at once. Across is the place in the pipes, with the valves at 0. Up is time, as crank angle, and the moving line is now. A wave takes time to travel, so its band slants. The intake is open from IVO to IVC.',
    view: 'waves',
  },
  {
    id: 'drag',
    title: 'Now drag the runner',
    text: 'A longer runner returns its waves later. Find the length that keeps the intake port’s pressure high in the marked band, and watch the filling figure above the chart.',
    view: 'cycle',
  },
];
