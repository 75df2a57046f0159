import { AIR, pipe, plain, rig } from '../../model/rigs';
import { amount, check, slider, type Lesson } from '../lesson';
import { arrival, gauge, isWithin } from '../measure';

const LENGTH = 2.5;
const GAP = 1.5;
const TARGET = 400;

export const speedOfSound: Lesson<{ temperature: number; pressure: number }> = {
  id: 'speed-of-sound',
  title: 'The speed of sound',
  teaser: 'What sets how fast a pulse travels?',
  aim: 'Find that a pulse travels faster in hotter air, and that pressure makes no difference.',
  minutes: 4,
  scene: `A puff of pressure runs down a pipe, in slow motion. Watch a green dot of air: it is nudged and stays behind, while the pulse moves on. Probes A and B, ${amount(GAP, 'length')} apart, time it.`,
  prediction: {
    question: 'What would make the pulse travel faster?',
    options: ['Air at a higher pressure', 'Hotter air', 'Either of them', 'Neither of them'],
    answer: 1,
    mistakes: {
      0: 'Higher pressure does make the air stiffer, but it packs in more air to be moved, by the same factor. The pulse gains nothing.',
      2: 'You were right about heat. Pressure adds as much mass as stiffness, so that slider leaves the time from A to B alone.',
      3: 'The speed of sound is often quoted as one number, but that is for air at room temperature. Hotter molecules carry the push faster.',
    },
  },
  task: `Try both controls. Then make the pulse travel at ${amount(TARGET, 'velocity')}, within 1 %.`,
  hint: 'Only one slider moves the two peaks on the probe chart closer together.',
  explanation: [
    'Molecules pass a push along by flying into their neighbours. In hotter air they fly faster, and so does the pulse.',
    'Squeezing more air into the pipe makes it stiffer, but heavier by the same factor. The two cancel.',
    'In an engine, waves cross the hot exhaust nearly twice as fast as the cool intake.',
  ],
  formula: {
    tex: ['c = \\sqrt{\\gamma R T}'],
    symbols: 'For air γ = 1.4 and R = 287 J/(kg·K). T is in kelvin: four times the temperature gives twice the speed.',
  },
  limits:
    'The air is dry and perfect, with γ fixed at 1.4, and the pipe has no friction. The pulse is weak; a strong one outruns sound.',
  view: { charts: ['pipes', 'waves', 'probes', 'tools'], slowdown: 500 },
  controls: {
    temperature: slider('Air temperature', 'temperature', [223.15, 573.15], 'Of all the air in the pipe.'),
    pressure: slider('Air pressure', 'pressure', [50_000, 300_000], 'At the same temperature.'),
  },
  start: { temperature: 293.15, pressure: 100_000 },
  answer: { temperature: 398.15, pressure: 100_000 },
  build: (ambient) =>
    rig(0.0125, 0.009, {
      name: 'Timing a pulse',
      ambient,
      nodes: [plain('left', 'anechoic'), plain('right', 'anechoic')],
      pipes: [
        pipe('left', 'right', LENGTH, 0.05, { id: 'tube', wave: { shape: 'pulse', height: 200, width: 0.0012 } }),
      ],
      probes: [
        { id: 'A', pipe: 'tube', at: 0.3 },
        { id: 'B', pipe: 'tube', at: 0.3 + GAP / LENGTH },
      ],
    }),
  measure(run, { temperature }) {
    const delay = arrival(gauge(run, 'B')) - arrival(gauge(run, 'A'));
    const speed = GAP / delay;
    const formula = Math.sqrt(AIR.gamma * AIR.R * temperature);
    return {
      readings: [
        { label: 'Time from A to B', dimension: 'time', value: delay },
        { label: 'Speed of the pulse', dimension: 'velocity', value: speed },
      ],
      ...check([
        isWithin(speed, TARGET, 0.01 * TARGET),
        `The pulse is too ${speed < TARGET ? 'slow' : 'fast'}: it must travel at ${amount(TARGET, 'velocity')}, within 1 %.`,
      ]),
      comparisons: [{ label: 'Speed', dimension: 'velocity', formula, measured: speed }],
    };
  },
};
