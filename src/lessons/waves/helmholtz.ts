import { circleArea } from '../../model/circle';
import { AIR, pipe, plain, rig, SOUND_SPEED } from '../../model/rigs';
import { check, slider, type Lesson } from '../lesson';
import { frequency, gauge, isWithin } from '../measure';

const TARGET = 100;

export const helmholtz: Lesson<{ volume: number; length: number; diameter: number }> = {
  id: 'helmholtz',
  title: 'The Helmholtz resonator',
  teaser: 'What sets the note of a bottle?',
  aim: 'Treat a volume with a neck as a spring with a mass, and tune it to a given note.',
  minutes: 5,
  scene:
    'Pop the cork of a bottle and it rings. The air in the neck shoots out, overshoots, and is sucked back in, again and again.',
  prediction: {
    question: 'Make the bottle four times as big, with the same neck. What happens to its frequency?',
    options: ['It falls to a quarter', 'It falls to a half', 'It stays the same', 'It doubles'],
    answer: 1,
    mistakes: {
      0: 'The direction is right, and the spring is indeed four times softer. But a frequency follows the square root of the stiffness.',
      2: 'The neck is only the mass. The air in the bottle is the spring, and more of it is easier to squeeze.',
      3: 'More air does not push back harder. The same plug squeezes a big bottle by a smaller share, so the spring is softer and the note falls.',
    },
  },
  task: `Test your prediction. Then tune the bottle to ${TARGET} Hz, within 2 Hz. There are many ways.`,
  hint: 'A softer spring or a longer plug of air swings more slowly.',
  explanation: [
    'The air in the neck moves as one plug: a mass. The air in the bottle is squeezed and stretched: a spring.',
    'A bigger bottle is a softer spring, and a longer neck a heavier mass. A wider neck is heavier too, but it stiffens the spring by more, so the note rises.',
    'A cylinder with its valve open and its intake runner make such a bottle. So do an airbox and its snorkel.',
  ],
  formula: {
    tex: ['f = \\frac{c}{2\\pi}\\sqrt{\\frac{A}{L\\,V}}'],
    symbols:
      'A and L are the area and length of the neck, V is the volume, and c the speed of sound. The formula reads a little high when the neck holds a good share of the air.',
  },
  limits:
    'The volume has one pressure throughout. The neck has no end corrections, which would add about 0.7 of a diameter to a real one and lower its note.',
  view: { charts: ['pipes', 'probes'], slowdown: 200, pipeQuantity: 'velocity' },
  controls: {
    volume: slider('Volume', 'volume', [0.0004, 0.004], 'Of the bottle.'),
    length: slider('Neck length', 'length', [0.05, 0.2], 'The plug of air that swings.'),
    diameter: slider('Neck diameter', 'length', [0.02, 0.04], 'Of that plug.'),
  },
  start: { volume: 0.0008, length: 0.1, diameter: 0.03 },
  answer: { volume: 0.00215, length: 0.1, diameter: 0.03 },
  build: ({ volume, length, diameter }) =>
    rig(0.01, 0.04, {
      name: 'A ringing bottle',
      nodes: [{ id: 'bottle', type: 'volume', volume, pressure: AIR.pressure + 300 }, plain('room', 'ambient')],
      pipes: [pipe('bottle', 'room', length, diameter, { id: 'neck' })],
      probes: [{ id: 'bottle', node: 'bottle' }],
    }),
  measure(run, { volume, length, diameter }) {
    const measured = frequency(gauge(run, 'bottle'));
    const formula = (SOUND_SPEED / (2 * Math.PI)) * Math.sqrt(circleArea(diameter) / (length * volume));
    return {
      readings: [{ label: 'Frequency', dimension: 'frequency', value: measured }],
      ...check([
        isWithin(measured, TARGET, 2),
        `The note is too ${measured < TARGET ? 'low' : 'high'}: it must lie between ${TARGET - 2} and ${TARGET + 2} Hz.`,
      ]),
      comparisons: [{ label: 'Frequency', dimension: 'frequency', formula, measured }],
    };
  },
};
