import { pipe, plain, rig, SOUND_SPEED } from '../../model/rigs';
import type { Table } from '../../model/types';
import { amount, check, slider, type Lesson } from '../lesson';
import { area, between, extreme, gauge } from '../measure';

const LENGTH = 2.4;
const DIAMETER = 0.04;
/** Metres from the left end. */
const CHANGE_AT = 1;

export const stepsAndCones: Lesson<{ diameter: number; cone: number }> = {
  id: 'steps-and-cones',
  title: 'Steps and cones',
  teaser: 'What does a change of width do to a wave?',
  aim: 'See that any change of area reflects part of a wave, and that a cone spreads the echo out in time.',
  minutes: 6,
  scene: `A pulse runs along a ${amount(DIAMETER, 'length')} pipe into a narrower one. Part of it goes on, and part comes back as pressure, as from a half-closed end.`,
  prediction: {
    question: 'What comes back if the second pipe is wider instead?',
    options: ['Nothing: there is room for the whole pulse', 'Part of it, as pressure', 'Part of it, as suction'],
    answer: 2,
    mistakes: {
      0: 'Room to spare is itself a change. The pulse spreads out and its pressure drops, and that drop runs back up the pipe. Only an unchanged pipe gives no echo.',
      1: 'Pressure comes back when the air is held up, as by the narrower pipe. A wider one lets it go too easily, like an open end.',
    },
  },
  task: 'Make a long, gentle suction echo: at least 55 % of the pulse in all, but never deeper than 25 % of its height.',
  hint: 'The diameter sets how much comes back in all. The length of the cone sets how it is spread out.',
  explanation: [
    'A wider pipe is partly an open end, so it returns suction. A narrower one is partly a closed end. Only the ratio of the areas counts.',
    'A cone is a row of tiny steps, each with its own small echo. They add up to the same total, but arrive one after another.',
    'That is why a megaphone exhaust helps over a wider range of engine speeds than a plain pipe: a long echo is hard to miss.',
  ],
  formula: {
    tex: ['\\frac{\\text{echo}}{\\text{pulse}} = \\frac{A_1 - A_2}{A_1 + A_2}'],
    symbols:
      'A₁ and A₂ are the areas before and after the change. For a step this is the ratio of heights; for a cone, of the areas under the pressure trace.',
  },
  limits:
    'Waves are taken to be flat across the pipe, and the flow never separates from the wall. The step is a cone two cells long.',
  view: { charts: ['pipes', 'waves', 'probes'], slowdown: 500 },
  controls: {
    diameter: slider('Second diameter', 'length', [0.02, 0.1], 'Of the pipe after the change.'),
    cone: slider('Length of the change', 'length', [0.02, 0.8], 'Short is a step, long is a cone.'),
  },
  start: { diameter: 0.025, cone: 0.02 },
  answer: { diameter: 0.08, cone: 0.6 },
  build({ diameter: second, cone }) {
    const diameter: Table = [
      [0, DIAMETER],
      [CHANGE_AT / LENGTH, DIAMETER],
      [(CHANGE_AT + cone) / LENGTH, second],
      [1, second],
    ];
    return rig(0.01, 0.012, {
      name: 'A change of area',
      nodes: [plain('left', 'anechoic'), plain('right', 'anechoic')],
      pipes: [
        pipe('left', 'right', LENGTH, diameter, { id: 'tube', wave: { shape: 'pulse', height: 500, width: 0.0012 } }),
      ],
      probes: [{ id: 'probe', pipe: 'tube', at: 0.5 / LENGTH }],
    });
  },
  measure(run, { diameter, cone }) {
    const probe = gauge(run, 'probe');
    const turn = (0.8 * CHANGE_AT) / SOUND_SPEED;
    // By then the echo, and its re-echoes within the cone, have passed.
    const quiet = (1.8 * CHANGE_AT + 3 * cone) / SOUND_SPEED;
    const [pulse, echo] = [between(probe, 0, turn), between(probe, turn, quiet)];
    const [total, peak] = [area(echo) / area(pulse), extreme(echo) / extreme(pulse)];
    const formula = (DIAMETER ** 2 - diameter ** 2) / (DIAMETER ** 2 + diameter ** 2);
    return {
      readings: [
        { label: 'Echo in all', dimension: 'percent', value: total },
        { label: 'Echo at its peak', dimension: 'percent', value: peak },
      ],
      ...check(
        [
          total <= -0.55,
          total > 0
            ? 'The echo is pressure, and must be suction.'
            : 'Too little comes back: the echo in all must reach −55 %.',
        ],
        [peak >= -0.25, 'The echo is too sharp: its peak must be no deeper than −25 %.'],
      ),
      comparisons: [{ label: 'Echo in all', dimension: 'percent', formula, measured: total }],
    };
  },
};
