import { bell, pipe, plain, rig, SOUND_SPEED, soundWave } from '../../model/rigs';
import type { SchemeName } from '../../model/types';
import { amount, check, choice, slider, type Lesson } from '../lesson';
import { gauge, highest, lowest } from '../measure';

const LENGTH = 4;
const HEIGHT = 200;
/** Metres: where the bell-shaped pulse starts, its standard deviation, and where it is judged. */
const PULSE = { centre: 0.4, spread: 0.06, probe: 3.6 };
const FINEST_ALLOWED = 0.015;
/** What the first-order scheme steps at. */
const COURANT = 0.9;

export const numericalDamping: Lesson<{ scheme: SchemeName; cellSize: number }> = {
  id: 'numerical-damping',
  title: 'Numerical damping and wiggles',
  teaser: 'When is a result physics, and when is it the computer?',
  aim: 'Tell what the gas does from what the numerical method does, by changing the method and the grid.',
  minutes: 7,
  scene:
    'A weak pulse runs down a pipe with no friction at all. It should arrive unchanged. In this computation it arrives lower and wider than the exact solution on the chart.',
  prediction: {
    question: 'Cut the pipe into smaller cells, and change nothing else. What happens to the loss?',
    options: [
      'It stays: the air absorbs the pulse',
      'It shrinks: the method causes it',
      'It grows: more cells make more error',
    ],
    answer: 1,
    mistakes: {
      0: 'Real air does absorb a little sound, but this model has no friction. A loss that changes with the cells cannot belong to the air.',
      2: 'There are more steps, but each errs by so much less that the sum still falls. Half the cell size gives half the smearing.',
    },
  },
  task: `Try all three methods on coarse cells. Then deliver 90 % of the height, with no dip beyond 0.5 %, on cells of ${amount(FINEST_ALLOWED, 'length')} or more.`,
  hint: 'One method smears, one leaves ripples behind the pulse, and one does little of either.',
  explanation: [
    'A first-order method, such as Godunov’s, knows only each cell’s average. Every step smears the pulse a little, as if the air were sticky.',
    'Lax-Wendroff is second order and smears far less. But it carries short waves too slowly, and they trail behind as wiggles.',
    'MUSCL uses slopes where the wave is smooth and flattens them at peaks, so it makes no new wiggles. To test any simulation, halve the cells: what changes was never physics.',
  ],
  formula: {
    tex: ['\\frac{h}{h_0} = \\left(1 + \\frac{(1 - \\nu)\\,\\Delta x\\,s}{\\sigma^2}\\right)^{-1/2}'],
    symbols: `The height that a first-order method leaves, after a distance s on cells of size Δx. σ is the pulse’s spread, and ν = ${COURANT} the share of a cell that sound crosses in a step.`,
  },
  limits:
    'The formula is for a bell-shaped pulse and the first-order method alone. The pulse is weak, so that steepening plays no part. A smaller time step would smear more, not less.',
  view: { charts: ['pipes'], slowdown: 500, showExact: true },
  controls: {
    scheme: choice('Method', { godunov: 'Godunov', 'lax-wendroff': 'Lax-Wendroff', 'muscl-hllc': 'MUSCL' }),
    cellSize: slider('Cell size', 'length', [0.005, 0.06], 'Half the size takes four times the work.'),
  },
  start: { scheme: 'godunov', cellSize: 0.04 },
  answer: { scheme: 'muscl-hllc', cellSize: FINEST_ALLOWED },
  build({ scheme, cellSize }) {
    const shape = bell(HEIGHT, PULSE.centre / LENGTH, (Math.SQRT2 * PULSE.spread) / LENGTH);
    // Finer than any grid on offer, so that the exact solution is smooth.
    const initial = soundWave(1000, shape, 1).filter(({ upTo }) => upTo <= (2 * PULSE.centre) / LENGTH || upTo === 1);
    return rig(cellSize, LENGTH / SOUND_SPEED, {
      name: 'A pulse on a grid',
      solver: { cellSize, scheme },
      nodes: [plain('left', 'anechoic'), plain('right', 'anechoic')],
      pipes: [pipe('left', 'right', LENGTH, 0.08, { id: 'tube', initial })],
      probes: [{ id: 'finish', pipe: 'tube', at: PULSE.probe / LENGTH }],
    });
  },
  measure(run, { cellSize }) {
    const finish = gauge(run, 'finish');
    const [height, dip] = [highest(finish) / HEIGHT, Math.max(0, -lowest(finish) / HEIGHT)];
    const formula = (1 + ((1 - COURANT) * cellSize * (PULSE.probe - PULSE.centre)) / PULSE.spread ** 2) ** -0.5;
    return {
      readings: [
        { label: 'Height at the finish', dimension: 'percent', value: height },
        { label: 'Deepest dip', dimension: 'percent', value: dip },
      ],
      ...check(
        [height >= 0.9, 'The pulse arrives too low: it must keep 90 % of its height.'],
        [dip <= 0.005, 'Wiggles trail the pulse: no dip may pass 0.5 %.'],
        [
          cellSize >= FINEST_ALLOWED,
          `The cells are too fine: they must be ${amount(FINEST_ALLOWED, 'length')} or more.`,
        ],
      ),
      comparisons: [{ label: 'First order, and yours', dimension: 'percent', formula, measured: height }],
    };
  },
};
