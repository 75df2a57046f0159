import { FIGURES } from '../../analysis/figures';
import { mean } from '../../model/arithmetic';
import { amount, check, type Lesson } from '../lesson';
import { between, crossings, gasInPipe, gauge, highest, timeOf } from '../measure';
import { budgetReading, exampleAt, HEADER_LENGTH, OVERLAP, secondsPerDegree, TOP_CENTRE, withOverlap } from './engine';

const RPM = 6000;
const TARGET = 0.015;
/** Crank degrees by which the blowdown pulse has peaked. */
const BLOWDOWN_END = 220;

export const scavenging: Lesson<{ headerLength: number; overlap: number }> = {
  id: 'scavenging',
  title: 'Overlap and exhaust scavenging',
  teaser: 'Can the exhaust help an engine breathe in?',
  aim: 'Use the exhaust’s suction echo and valve overlap together to clear burnt gas from the cylinder.',
  minutes: 7,
  scene:
    'The piston cannot sweep the space above it, so some burnt gas stays behind and takes the place of fresh air. Each time the exhaust valve opens, it also fires a strong pressure pulse down the header.',
  prediction: {
    question: 'Both valves can be open together around top dead centre. What should reach the exhaust valve just then?',
    options: [
      'A pressure wave, to hold the fresh air in',
      'A suction wave, to pull the burnt gas out',
      'No wave: any wave hinders the flow',
    ],
    answer: 1,
    mistakes: {
      0: 'At top dead centre the cylinder holds burnt gas, and hardly any fresh air yet. Pressure would push that gas back in, and on up the intake.',
      2: 'With no wave nothing moves the gas, for the piston is almost still. A wave is only a hindrance when it has the wrong sign.',
    },
  },
  task: `At ${RPM} rpm, bring the residual gas, the burnt gas left in the cylinder, below ${amount(TARGET, 'percent')}. You will need both controls.`,
  hint: 'First move the deepest dip in the exhaust port’s pressure to 360°. Then open the valves to it.',
  explanation: [
    'The open end of the header returns the exhaust pulse as suction. If that arrives while both valves are open, it draws the burnt gas out and fresh air in behind it, though the piston is almost still. The filling budget counts this as overlap, and it is most of what you gained.',
    'Overlap is the door and the wave does the work: neither is much use alone. At another speed the echo misses, and the same overlap can let exhaust back in. That is the rough idle of a racing cam.',
  ],
  formula: {
    tex: ['\\Delta\\theta = 6N\\left(\\frac{L}{c + u} + \\frac{L}{c - u}\\right)'],
    symbols:
      'The crank degrees from the pulse’s peak until suction sets in, at N rpm. The wave runs out with the flow u and back against it; c is the speed of sound in the hot gas. Both are means over the header, so this is an estimate. The suction is deepest some 60° later.',
  },
  limits:
    'The cylinder mixes its gas perfectly, whereas a real chamber may be swept better or worse. The header ends in open air, with no silencer or catalyst to weaken the echo.',
  view: { charts: ['pipes', 'waves', 'pressures', 'filling'], slowdown: 200, colourBy: 'burntFraction' },
  controls: { headerLength: HEADER_LENGTH, overlap: OVERLAP },
  start: { headerLength: 0.45, overlap: 20 },
  answer: { headerLength: 0.9, overlap: 80 },
  build: ({ headerLength, overlap }) => withOverlap(exampleAt('single', RPM, { headerLength }), overlap),
  measure(run, { headerLength }) {
    const degree = secondsPerDegree(run);
    const port = gauge(run, 'exhaustPort');
    const pulse = timeOf(port, highest(between(port, 0, BLOWDOWN_END * degree)));
    const echo = pulse + crossings(between(port, pulse), 0)[0];
    const gas = gasInPipe(run, 'header', pulse, echo).flat();
    const [c, u] = [mean(gas.map((point) => point.soundSpeed)), mean(gas.map((point) => point.velocity))];
    const formula = (headerLength / (c + u) + headerLength / (c - u)) / degree;
    const residual = run.figures!.residualFraction;
    return {
      readings: [
        { ...FIGURES.residualFraction, value: residual },
        {
          label: 'Exhaust port at 360°, gauge',
          dimension: 'pressure',
          value: between(port, TOP_CENTRE * degree).values[0],
        },
        budgetReading(run, 'overlap'),
      ],
      ...check([
        residual < TARGET,
        `Too much burnt gas stays behind: the residual gas must be below ${amount(TARGET, 'percent')}.`,
      ]),
      comparisons: [{ label: 'Peak to suction', dimension: 'angle', formula, measured: (echo - pulse) / degree }],
    };
  },
};
