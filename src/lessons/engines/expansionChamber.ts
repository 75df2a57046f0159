import { FIGURES } from '../../analysis/figures';
import { mean } from '../../model/arithmetic';
import { amount, check, type Lesson } from '../lesson';
import { between, gasInPipe, gauge, highest, timeOf } from '../measure';
import { CHAMBER_LENGTH, exampleAt, secondsPerDegree } from './engine';

const RPM = 9000;
const TARGET = 15.5;
/** Of the chamber's length: the middle of its rear cone. */
const REFLECTS_AT = 0.87;
/** Crank degrees: the blowdown pulse peaks between the first two, and its echo after the third. */
const [PORT_OPENS, BLOWDOWN_END, BOTTOM] = [85, 115, 180];

export const expansionChamber: Lesson<{ chamberLength: number }> = {
  id: 'expansion-chamber',
  title: 'The two-stroke’s expansion chamber',
  teaser: 'Why does a two-stroke’s exhaust bulge?',
  aim: 'Time the echo from the rear cone so that it pushes spilled charge back into the cylinder.',
  minutes: 7,
  scene:
    'A two-stroke blows its burnt gas out with fresh charge, and some of that charge follows it into the exhaust. The pipe first widens, and then narrows almost shut.',
  prediction: {
    question: 'What is the narrowing rear cone for?',
    options: [
      'To make the engine quieter',
      'To send back suction, which empties the cylinder',
      'To send back pressure, which returns the spilled charge',
    ],
    answer: 2,
    mistakes: {
      0: 'The silencer behind it does that. The cone is there to send a wave back to the engine.',
      1: 'The pipe does send back suction, but from its widening front cone. A narrowing is partly a closed end, and returns pressure.',
    },
  },
  task: `At ${RPM} rpm, find a chamber that gives ${amount(TARGET, 'torque')} or more. Watch the fresh charge just outside the exhaust port.`,
  hint: 'The echo should peak after the transfer ports shut, at 243°, and before the exhaust port does, at 273°.',
  explanation: [
    'The widening cone returns the exhaust pulse as suction. That arrives around bottom dead centre and pulls fresh charge through the cylinder, some of it out into the pipe.',
    'The rear cone returns it as pressure. Arriving after the transfer ports have shut, and before the exhaust port does, it stuffs that charge back in.',
    'Too early, and it blocks the transfer. Too late, and it finds the port shut. Hence the narrow, fierce power band of a tuned two-stroke.',
  ],
  formula: {
    tex: ['\\Delta\\theta = 6N\\,\\frac{2L}{c}'],
    symbols:
      'The crank degrees from pulse to echo at N rpm. L runs from the port to the middle of the rear cone, and c is the mean speed of sound in the chamber.',
  },
  limits:
    'The engine is illustrative. How well fresh charge displaces burnt gas in the cylinder is an input, which a one-dimensional model cannot predict.',
  view: { charts: ['pipes', 'waves', 'pressures', 'scavenging'], slowdown: 500, colourBy: 'burntFraction' },
  controls: { chamberLength: CHAMBER_LENGTH },
  start: { chamberLength: 0.7 },
  answer: { chamberLength: 0.95 },
  build: ({ chamberLength }) => ({
    ...exampleAt('two-stroke', RPM, { chamberLength }),
    probes: [{ id: 'exhaustPort', pipe: 'chamber', at: 0 }],
  }),
  measure(run, { chamberLength }) {
    const degree = secondsPerDegree(run);
    const port = gauge(run, 'exhaustPort');
    const pulse = timeOf(port, highest(between(port, PORT_OPENS * degree, BLOWDOWN_END * degree)));
    const echo = timeOf(port, highest(between(port, BOTTOM * degree)));
    const c = mean(gasInPipe(run, 'chamber').flatMap((row) => row.map((point) => point.soundSpeed)));
    const { torque, freshReturned = NaN } = run.figures!;
    const formula = (2 * REFLECTS_AT * chamberLength) / c / degree;
    return {
      readings: [
        { ...FIGURES.torque, value: torque },
        { label: 'The echo peaks at', dimension: 'angle', value: echo / degree },
        { label: 'Fresh charge pushed back', dimension: 'percent', value: freshReturned },
      ],
      ...check([torque >= TARGET, `The torque is short of ${amount(TARGET, 'torque')}.`]),
      comparisons: [{ label: 'Pulse to echo', dimension: 'angle', formula, measured: (echo - pulse) / degree }],
    };
  },
};
