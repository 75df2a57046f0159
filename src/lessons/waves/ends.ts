import { pipe, plain, rig, SOUND_SPEED } from '../../model/rigs';
import { check, choice, type Lesson } from '../lesson';
import { between, extreme, gauge } from '../measure';

const LENGTH = 2;
const REFLECTIONS = { closed: 1, ambient: -1, anechoic: 0 };

export const ends: Lesson<{ end: keyof typeof REFLECTIONS }> = {
  id: 'ends',
  title: 'Open and closed ends',
  teaser: 'What becomes of a pulse when the pipe runs out?',
  aim: 'See that a closed end returns pressure as pressure, and an open end returns it as suction.',
  minutes: 4,
  scene:
    'A pressure pulse runs to a closed end and comes back as it went. The probe sees it twice: first the pulse, then its echo.',
  prediction: {
    question: 'Take the cap off, so that the end is open to the room. What comes back?',
    options: ['Nothing: the pulse escapes', 'A weaker pressure pulse', 'A suction pulse, about as strong'],
    answer: 2,
    mistakes: {
      0: 'Air does leave the pipe, but the wave hardly does. The room is so much wider that it cannot be pressed, and nearly all of the wave turns back.',
      1: 'That would be a leaky cap. With no cap at all the air overshoots out of the pipe, so the echo changes its sign and keeps its size.',
    },
  },
  task: 'Try each end, and watch the air just inside it. Finish with the one that sends back suction.',
  hint: 'Suction is a dip below the resting pressure on the probe chart.',
  explanation: [
    'At a closed end the air cannot move. It piles up, the pressure doubles for a moment, and the push comes back as a push.',
    'At an open end the room holds the pressure fixed. With nothing to push against, the air overshoots out of the pipe and leaves a gap behind it. That gap runs back as suction.',
    'Only a pipe that goes on unchanged gives no echo. Engine tuning is the art of timing these echoes.',
  ],
  formula: {
    tex: ['\\frac{p_\\text{echo}}{p_\\text{pulse}} = \\frac{Z_\\text{end} - \\rho c}{Z_\\text{end} + \\rho c}'],
    symbols:
      'Z is the pressure it takes to move the air at unit speed: infinite at a wall, zero in the open, and ρc (density times the speed of sound) in more pipe.',
  },
  limits:
    'This open end is ideal. A real one radiates a little sound and acts about 0.6 of a radius longer. The grid rounds off 1 or 2 % of the peak.',
  view: { charts: ['pipes', 'waves', 'probes'], slowdown: 500 },
  controls: { end: choice('Right end', { closed: 'Closed', ambient: 'Open', anechoic: 'Endless' }) },
  start: { end: 'closed' },
  answer: { end: 'ambient' },
  build: ({ end }) =>
    rig(0.01, 0.011, {
      name: 'A pulse and its echo',
      nodes: [plain('left', 'anechoic'), plain('right', end)],
      pipes: [
        pipe('left', 'right', LENGTH, 0.05, { id: 'tube', wave: { shape: 'pulse', height: 500, width: 0.0015 } }),
      ],
      probes: [{ id: 'probe', pipe: 'tube', at: 0.5 }],
    }),
  measure(run, { end }) {
    const probe = gauge(run, 'probe');
    const turn = LENGTH / SOUND_SPEED;
    const [pulse, echo] = [extreme(between(probe, 0, turn)), extreme(between(probe, turn))];
    return {
      readings: [
        { label: 'Pulse', dimension: 'pressure', value: pulse },
        { label: 'Echo', dimension: 'pressure', value: echo },
      ],
      ...check([
        echo / pulse < -0.9,
        end === 'closed'
          ? 'This echo is pressure, like the pulse. The task wants suction.'
          : 'This end sends almost nothing back. The task wants suction.',
      ]),
      comparisons: [
        { label: 'Echo over pulse', dimension: 'percent', formula: REFLECTIONS[end], measured: echo / pulse },
      ],
    };
  },
};
