import { circleArea } from '../../model/circle';
import { AIR, pipe, plain, rig } from '../../model/rigs';
import type { Table } from '../../model/types';
import { amount, check, slider, type Lesson } from '../lesson';
import { gasInPipe } from '../measure';

const [INLET, THROAT] = [0.04, 0.02];
const DURATION = 0.02;
const LEAST_OUTLET = 50_000;
const { gamma, R, pressure, temperature } = AIR;

/** Straight at both ends, with a smooth taper between. */
const NOZZLE: Table = Array.from({ length: 17 }, (_, k) => [
  (k + 2) / 20,
  THROAT + (INLET - THROAT) * Math.cos((Math.PI * k) / 32) ** 2,
]);

const CHOKED_FLOW =
  circleArea(THROAT) *
  pressure *
  Math.sqrt(gamma / (R * temperature)) *
  (2 / (gamma + 1)) ** ((gamma + 1) / (2 * (gamma - 1)));

export const choking: Lesson<{ outlet: number }> = {
  id: 'choking',
  title: 'Choking',
  teaser: 'How much air can a hole pass?',
  aim: 'Find that the flow through a throat stops growing once it reaches the speed of sound.',
  minutes: 5,
  scene: `A pump sucks room air, at ${amount(pressure, 'pressure')}, through a nozzle with a ${amount(THROAT, 'length')} throat. The air speeds up as the nozzle narrows.`,
  prediction: {
    question: `The pump pulls the outlet down to ${amount(50_000, 'pressure')}, and then to ${amount(25_000, 'pressure')}. What does the second step do to the flow?`,
    options: ['Raises it by half', 'Raises it by about a fifth', 'Nothing', 'Lowers it'],
    answer: 2,
    mistakes: {
      0: 'The pressure difference does rise by half. But the throat is already at the speed of sound, and no news of the extra suction can travel up through it.',
      1: 'That is the square-root law, which suits water or slow air. It ends when the throat reaches the speed of sound, as it did in the first step.',
      3: 'The air beyond the throat does get thinner. The throat itself stays as it was, and it alone sets the flow.',
    },
  },
  task: `Find the most air that this nozzle can pass. Then get 99 % of that with the outlet at ${amount(LEAST_OUTLET, 'pressure')} or more.`,
  hint: 'Lower the pressure step by step, and stop where the flow stops rising.',
  explanation: [
    'The room learns of the pump only through suction waves that run upstream at the speed of sound. Once the air in the throat moves that fast, no wave can get through. The nozzle is choked.',
    'For air this happens when the outlet falls to 53 % of the supply pressure. From there on only a bigger throat or a denser supply passes more.',
    'Racing rules cap an engine’s power with just such a throat. An exhaust valve also chokes each time it opens.',
  ],
  formula: {
    tex: [
      '\\dot m_\\text{max} = A\\,p_0 \\sqrt{\\frac{\\gamma}{R T_0}} \\left(\\frac{2}{\\gamma + 1}\\right)^{\\frac{\\gamma + 1}{2(\\gamma - 1)}}',
    ],
    symbols: 'A is the area of the throat; p₀ and T₀ belong to the room. The outlet pressure does not appear.',
  },
  limits:
    'The nozzle has no friction, so its discharge coefficient is 1; a good real one reaches about 0.98. It has no diffuser, which would let it choke with far less suction.',
  view: { charts: ['pipes'], slowdown: 500, pipeQuantity: 'velocity' },
  controls: { outlet: slider('Outlet pressure', 'pressure', [20_000, 95_000], 'Absolute. Lower is more suction.') },
  start: { outlet: 90_000 },
  answer: { outlet: 53_000 },
  build: ({ outlet }) =>
    rig(0.004, DURATION, {
      name: 'A nozzle and a pump',
      nodes: [
        plain('room', 'ambient'),
        {
          id: 'pump',
          type: 'ambient',
          pressure: [
            [0, pressure],
            [0.002, outlet],
          ],
        },
      ],
      pipes: [pipe('room', 'pump', 0.2, NOZZLE, { id: 'nozzle' })],
    }),
  measure(run, { outlet }) {
    const [last] = gasInPipe(run, 'nozzle', DURATION);
    const [inlet, throat] = [last[1], last[last.length - 1]];
    const flow = inlet.density * inlet.velocity * circleArea(INLET);
    return {
      readings: [
        { label: 'Air flow', dimension: 'massFlow', value: flow },
        { label: 'Mach number in the throat', dimension: 'ratio', value: throat.velocity / throat.soundSpeed },
      ],
      ...check(
        [flow >= 0.99 * CHOKED_FLOW, 'The nozzle can pass more air than this.'],
        [
          outlet >= LEAST_OUTLET,
          `That is more suction than it takes: the outlet must be at ${amount(LEAST_OUTLET, 'pressure')} or more.`,
        ],
      ),
      comparisons: [{ label: 'Most flow, and yours', dimension: 'massFlow', formula: CHOKED_FLOW, measured: flow }],
    };
  },
};
