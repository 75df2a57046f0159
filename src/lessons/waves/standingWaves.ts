import { rms } from '../../analysis/signal';
import { AIR, pipe, plain, rig, SOUND_SPEED } from '../../model/rigs';
import { amount, check, slider, type Lesson } from '../lesson';
import { extreme, gasInPipe, gauge } from '../measure';

const WAVELENGTH = 2;
const FREQUENCY = SOUND_SPEED / WAVELENGTH;
const DRIVE = 50;
const DURATION = 0.045;

export const standingWaves: Lesson<{ length: number }> = {
  id: 'standing-waves',
  title: 'Standing waves',
  teaser: 'Why does a pipe sing only at certain lengths?',
  aim: 'Find that a pipe with one closed end resonates at odd numbers of quarter wavelengths.',
  minutes: 5,
  scene: `A soft ${Math.round(FREQUENCY)} Hz tone plays at the open mouth of a pipe ${amount(WAVELENGTH / 4, 'length')} long, closed at the far end. Each echo returns in step with the tone, and the sound builds up: the pipe resonates.`,
  prediction: {
    question: 'Make the pipe longer. When does it next resonate?',
    options: ['At twice the length', 'At three times the length', 'At four times the length'],
    answer: 1,
    mistakes: {
      0: 'Doubling works for a string, whose two ends are alike. This pipe has one open end and one closed, and at twice the length each echo comes back against the tone.',
      2: 'Four times the length is a whole wavelength, which puts the largest swing at the mouth, where the room allows none. Adding half a wavelength is enough.',
    },
  },
  task: 'Find the next longer pipe in which the tone grows at least eightfold. Look for the place where the pressure stands still.',
  hint: 'The peak is narrow. Go slowly once the gain starts to climb.',
  explanation: [
    'The tone and its echo run opposite ways and add up to a pattern that swings on the spot. Its pressure swings most at the closed end, and not at all a quarter wavelength from it. That quiet place, a node, repeats every half wavelength.',
    'An open mouth has to be a node. So the pipe resonates when it is one, three or five quarters of a wavelength long. At twice the length each echo undoes the one before.',
    'An intake runner with its valve shut is just such a pipe.',
  ],
  formula: {
    tex: [
      'L = \\frac{\\lambda}{4},\\ \\frac{3\\lambda}{4},\\ \\frac{5\\lambda}{4}, \\ldots',
      '\\lambda = \\frac{c}{f}',
    ],
    symbols: 'λ is the wavelength, c the speed of sound and f the frequency.',
  },
  limits:
    'Nothing here loses energy, so the sound is still growing when the run ends; in a real pipe friction and radiation cap it. There is no end correction.',
  view: { charts: ['pipes', 'waves', 'probes', 'tools'], slowdown: 200 },
  controls: { length: slider('Pipe length', 'length', [0.5, 2.1], 'From the open mouth to the closed end.') },
  start: { length: WAVELENGTH / 4 },
  answer: { length: (3 * WAVELENGTH) / 4 },
  build: ({ length }) =>
    rig(0.0125, DURATION, {
      name: 'A resonance tube',
      nodes: [plain('mouth', 'ambient'), plain('cap', 'closed')],
      pipes: [
        pipe('mouth', 'cap', length, 0.05, {
          id: 'tube',
          wave: { shape: 'sine', height: DRIVE, frequency: FREQUENCY },
        }),
      ],
      probes: [
        { id: 'end', pipe: 'tube', at: 1 },
        { id: 'mouth', pipe: 'tube', at: 0 },
      ],
    }),
  measure(run, { length }) {
    const gain = Math.abs(extreme(gauge(run, 'end'))) / DRIVE;
    const rows = gasInPipe(run, 'tube', DURATION - 2 / FREQUENCY);
    const cell = length / rows[0].length;
    const swings = rows[0].map((_, at) => rms(rows.map((row) => row[at].pressure - AIR.pressure))).reverse();
    const nearCap = swings.slice(0, Math.round(WAVELENGTH / 2 / cell));
    const node = (nearCap.indexOf(Math.min(...nearCap)) + 0.5) * cell;
    return {
      readings: [{ label: 'Gain at the closed end', dimension: 'ratio', value: gain }],
      ...check(
        [length > WAVELENGTH / 2, 'The pipe is not long enough to reach the next resonance.'],
        [gain >= 8, 'The tone grows less than eightfold: the echoes are out of step with it.'],
      ),
      comparisons: [{ label: 'Closed end to node, λ/4', dimension: 'length', formula: WAVELENGTH / 4, measured: node }],
    };
  },
};
