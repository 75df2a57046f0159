import { power } from '../power';
import { type Channel, midStepChannel } from './channel';
import type { PipeEnd } from './pipeEnd';

/** p0 = p·(1 + (γ − 1)M²/2)^(γ/(γ − 1)) [Heywood 1988, appendix C]. */
function stagnationPressure({ pressure, density, velocity, gamma }: PipeEnd): number {
  if (!(pressure > 0)) return 0;
  return (
    pressure * power(1 + (0.5 * (gamma - 1) * density * velocity * velocity) / (gamma * pressure), gamma / (gamma - 1))
  );
}

/** The channels of a part between two pipes. Forward is out of the pipe whose `to` end it is. */
export function throughFlowChannels([first, second]: PipeEnd[]): Channel[] {
  const [inlet, outlet] = first.side === 'from' && second.side === 'to' ? [second, first] : [first, second];
  return [
    midStepChannel('massFlow', 'flow', 'massFlow', () => inlet.massFlow),
    midStepChannel(
      'pressureDrop',
      'pressure drop',
      'pressure',
      () => stagnationPressure(inlet) - stagnationPressure(outlet),
    ),
  ];
}
