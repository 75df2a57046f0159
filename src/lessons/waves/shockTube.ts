import { AIR, pipe, plain, rig, SOUND_SPEED } from '../../model/rigs';
import type { InitialStretch } from '../../model/types';
import { check, slider, type Lesson } from '../lesson';
import { arrival, gauge, highest, isWithin, type Signal } from '../measure';

const LENGTH = 3;
const CELLS = 300;
/** In metres from the left end. */
const PLACES = { edgeFrom: 0.4, edgeTo: 0.7, near: 0.72, B: 2.1, C: 2.8 };
const TARGET = 1.5;

/** The driver's pressure falls to the tube's over a soft edge, as if the diaphragm tore slowly. */
function startingGas(driver: number): InitialStretch[] {
  const { edgeFrom, edgeTo } = PLACES;
  const steps = Math.round(((edgeTo - edgeFrom) * CELLS) / LENGTH);
  return Array.from({ length: steps + 2 }, (_, step) => ({
    upTo: step > steps ? 1 : edgeFrom / LENGTH + step / CELLS,
    pressure: AIR.pressure * (driver / AIR.pressure) ** (Math.cos((Math.PI * step) / (2 * steps + 2)) ** 2),
    temperature: AIR.temperature,
  }));
}

const riseTime = (signal: Signal): number => arrival(signal, 0.9) - arrival(signal, 0.1);

export const shockTube: Lesson<{ driver: number }> = {
  id: 'shock-tube',
  title: 'Steepening and the shock tube',
  teaser: 'What happens when a wave is really strong?',
  aim: 'Watch a strong wave steepen into a shock, and relate the shock’s speed to its strength.',
  minutes: 6,
  scene:
    'Air at a slightly higher pressure is let go at the left of a tube. A gentle slope of pressure runs to the right at the speed of sound, and keeps its shape.',
  prediction: {
    question: 'Use a far higher pressure. What does the slope do as it travels?',
    options: ['It keeps its shape', 'It flattens out', 'It steepens into a cliff'],
    answer: 2,
    mistakes: {
      0: 'That holds for weak waves, whose parts all travel at one speed. In a strong one the top rides on warmer, moving air, and gains on the foot.',
      1: 'A strong suction wave does flatten, and so does a heap of sand. In a pressure wave the top is the fastest part, so the front gets shorter.',
    },
  },
  task: `Raise the driver pressure and compare the front at A and at B. Then make it run at ${TARGET} times the speed of sound, within 0.02.`,
  hint: 'It takes more than you might think: about seven times the pressure in the tube.',
  explanation: [
    'The top of the wave travels through air that its foot has already warmed and set moving. So the top is faster, and catches up. The slope becomes a jump: a shock, which outruns sound.',
    'The suction wave that runs to the left does the opposite, and spreads out.',
    'An exhaust valve lets go of several times the air pressure. Its pulse steepens in the same way, which gives an open pipe its crack.',
  ],
  formula: {
    tex: ['M = \\sqrt{1 + \\frac{\\gamma + 1}{2\\gamma}\\,\\frac{\\Delta p}{p}}'],
    symbols:
      'M is the shock’s speed over the speed of sound ahead of it, Δp the jump in pressure, measured at B, and p the pressure ahead. γ = 1.4.',
  },
  limits:
    'A real shock is under a micrometre thick. The solver spreads it over about three cells, which sets the shortest rise time. The tube has no friction.',
  view: { charts: ['pipes', 'waves', 'probes'], slowdown: 1000 },
  controls: {
    driver: slider('Driver pressure', 'pressure', [102_000, 1_000_000], 'Absolute, at the left of the tube.'),
  },
  start: { driver: 102_000 },
  answer: { driver: 700_000 },
  build: ({ driver }) =>
    rig(LENGTH / CELLS, 0.0075, {
      name: 'A shock tube',
      nodes: [plain('left', 'anechoic'), plain('right', 'anechoic')],
      pipes: [pipe('left', 'right', LENGTH, 0.06, { id: 'tube', initial: startingGas(driver) })],
      probes: Object.entries({ A: PLACES.near, B: PLACES.B, C: PLACES.C }).map(([id, x]) => ({
        id,
        pipe: 'tube',
        at: x / LENGTH,
      })),
    }),
  measure(run) {
    const [a, b, c] = ['A', 'B', 'C'].map((id) => gauge(run, id));
    const mach = (PLACES.C - PLACES.B) / (arrival(c) - arrival(b)) / SOUND_SPEED;
    const formula = Math.sqrt(1 + (((AIR.gamma + 1) / (2 * AIR.gamma)) * highest(b)) / AIR.pressure);
    return {
      readings: [
        { label: 'Rise time at A', dimension: 'time', value: riseTime(a) },
        { label: 'Rise time at B', dimension: 'time', value: riseTime(b) },
        { label: 'Mach number, B to C', dimension: 'ratio', value: mach },
      ],
      ...check([
        isWithin(mach, TARGET, 0.02),
        `The front is too ${mach > TARGET ? 'fast' : 'slow'}: its Mach number must be ${TARGET}, within 0.02.`,
      ]),
      comparisons: [{ label: 'Mach number', dimension: 'ratio', formula, measured: mach }],
    };
  },
};
