import { bell, DENSITY, pipe, plain, rig, SOUND_SPEED, soundWave } from '../../model/rigs';
import { amount, check, slider, type Lesson } from '../lesson';
import { extreme, gasInPipe, gauge } from '../measure';

const LEFT = 200;
const CELLS = 161;
const MIDDLE = (CELLS - 1) / 2;

export const twoWaves: Lesson<{ right: number }> = {
  id: 'two-waves',
  title: 'Two waves make one pressure',
  teaser: 'Can two pulses wipe each other out?',
  aim: 'Learn that a gauge reads the sum of two waves, which pass through each other unchanged.',
  minutes: 5,
  scene: `Two pulses of ${amount(LEFT, 'pressure')} run toward each other and pass through each other at the middle probe. The chart under the pipe shows each wave alone, and the pressure that they make together.`,
  prediction: {
    question: 'Make one of them an equal suction pulse. As they cross, what does the air at the middle do?',
    options: ['It stands still', 'It moves twice as fast as under one pulse', 'It moves as fast as under one pulse'],
    answer: 1,
    mistakes: {
      0: 'The pressures cancel, but the motions do not. Pressure from the left and suction from the right both move the air to the right. It stands still when two pressure pulses meet.',
      2: 'Neither pulse gives way to the other. Each moves the air as it would alone, and here both move it the same way.',
    },
  },
  task: 'Set the right-hand pulse so that the middle probe feels almost nothing. Then watch the air there as the pulses cross.',
  hint: 'A negative height is suction. The two heights must add up to zero.',
  explanation: [
    'A gauge cannot tell which way a wave runs. It reads the sum of the two, and for an instant that sum can be zero everywhere.',
    'The waves are not gone. One pushes the air to the right and the other sucks it to the right, so it moves twice as fast. That motion carries both pulses out the other side.',
    'So a quiet gauge on an engine does not mean a quiet pipe.',
  ],
  formula: {
    tex: ['p = p_{+} + p_{-}', 'u = \\frac{p_{+} - p_{-}}{\\rho c}'],
    symbols:
      'The + wave runs to the right and the − wave to the left. u is the speed of the air, ρ its density and c the speed of sound.',
  },
  limits:
    'Waves add exactly only while they are weak beside the air pressure; these are 0.2 % of it. Exhaust pulses add only roughly.',
  view: { charts: ['pipes', 'waves', 'probes'], slowdown: 1000, showWaves: true },
  controls: { right: slider('Right-hand pulse', 'pressure', [-400, 400], 'Its height. Below zero it is suction.') },
  start: { right: LEFT },
  answer: { right: -LEFT },
  build({ right }) {
    const initial = [
      ...soundWave(CELLS, bell(LEFT, 0.17, 0.06), 1).slice(0, MIDDLE),
      ...soundWave(CELLS, bell(right, 0.83, 0.06), -1).slice(MIDDLE),
    ];
    return rig(2 / CELLS, 0.005, {
      name: 'Two pulses meet',
      nodes: [plain('left', 'anechoic'), plain('right', 'anechoic')],
      pipes: [pipe('left', 'right', 2, 0.05, { id: 'tube', cells: CELLS, initial })],
      probes: [
        { id: 'middle', pipe: 'tube', at: 0.5 },
        { id: 'beyond', pipe: 'tube', at: 0.68 },
      ],
    });
  },
  measure(run, { right }) {
    const pressure = extreme(gauge(run, 'middle'));
    const velocity = extreme({ values: gasInPipe(run, 'tube').map((row) => row[MIDDLE].velocity), interval: 1 });
    return {
      readings: [
        { label: 'Peak pressure at the middle', dimension: 'pressure', value: pressure },
        { label: 'Peak air speed there', dimension: 'velocity', value: velocity },
      ],
      ...check([
        Math.abs(pressure) < 0.1 * LEFT,
        `The middle probe still feels ${pressure > 0 ? 'pressure: the left-hand pulse is not cancelled' : 'suction: the right-hand pulse is too deep'}. It must feel less than ${amount(0.1 * LEFT, 'pressure')}.`,
      ]),
      comparisons: [
        { label: 'Pressure', dimension: 'pressure', formula: LEFT + right, measured: pressure },
        {
          label: 'Air speed',
          dimension: 'velocity',
          formula: (LEFT - right) / (DENSITY * SOUND_SPEED),
          measured: velocity,
        },
      ],
    };
  },
};
