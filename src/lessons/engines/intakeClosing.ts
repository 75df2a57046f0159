import { FIGURES } from '../../analysis/figures';
import { amount, check, choice, type Lesson } from '../lesson';
import { area } from '../measure';
import {
  airDensity,
  BOTTOM_CENTRE,
  budgetReading,
  exampleAt,
  INTAKE_CLOSING,
  sweptVolume,
  withIntakeClosing,
} from './engine';

const TARGET = 0.8;
/** Below this lift a valve passes little. */
const NEARLY_SHUT = 0.001;

export const intakeClosing: Lesson<{ closing: number; rpm: '2000' | '7000' }> = {
  id: 'intake-closing',
  title: 'Intake closing and backflow',
  teaser: 'Why leave the valve open while the piston rises?',
  aim: 'See why a late intake closing helps at high speed and pushes air back out at low speed.',
  minutes: 6,
  scene:
    'This sporty cam holds the intake valve open for 80° after the piston has started back up. At 7000 rpm the air keeps coming in for some 30° of that, and the cylinder fills well.',
  prediction: {
    question: 'What does the air do in those 80° at 2000 rpm?',
    options: ['It keeps coming in, and has more time to', 'It stands still', 'It is pushed back out'],
    answer: 2,
    mistakes: {
      0: 'There is more time, but nothing left to drive the air. A slow engine has filled by bottom dead centre, and its slow air has little momentum to carry it further.',
      1: 'It would stand still if the piston did. But the piston is rising, and the open valve is the only way out.',
    },
  },
  task: `At 2000 rpm, fill the cylinder to ${amount(TARGET, 'percent')} or more. Then see what your cam costs at 7000.`,
  hint: 'On the flow chart, backflow is the dip below zero after 540°. Shut the valve before it starts.',
  explanation: [
    'At high speed the air in the runner is moving fast, and its momentum carries it in against the rising piston. The filling budget counts that as ram, which an early closing cuts off.',
    'At low speed it has little momentum. The cylinder is full at bottom dead centre, and the piston pushes air back out until the valve shuts. The budget charges that to the valves, and an early closing wins it back.',
    'The best moment to close is when the flow would reverse, and that comes later as speed rises. No fixed cam suits both, so modern engines shift theirs.',
  ],
  formula: {
    tex: ['\\text{backflow} \\approx \\frac{V_\\text{bottom} - V_\\text{closing}}{V_\\text{swept}}'],
    symbols: `The share of its stroke that the piston has risen when the valve is down to ${amount(NEARLY_SHUT, 'length')} of lift. A slow engine pushes back about that much, a fast one far less.`,
  },
  limits:
    'Moving the closing stretches the lobe at the same lift, whatever that would do to a real valve train. Knock, which limits early closing in practice, takes no torque away here.',
  view: { charts: ['pipes', 'flow', 'filling'], cycleTab: 'flow', slowdown: 200, pipeQuantity: 'velocity' },
  controls: { closing: INTAKE_CLOSING, rpm: choice('Engine speed', { 2000: '2000 rpm', 7000: '7000 rpm' }) },
  start: { closing: 80, rpm: '7000' },
  answer: { closing: 35, rpm: '2000' },
  build: ({ closing, rpm }) => withIntakeClosing(exampleAt('single', Number(rpm), { runnerLength: 0.2 }), closing),
  measure(run, { rpm }) {
    const [{ volume, intakeLift, intakeFlow }] = run.cylinders;
    const intervals = volume.length - 1;
    const bottom = Math.round((BOTTOM_CENTRE / run.span.degrees!) * intervals);
    const shut = intakeLift.findIndex((lift, at) => at >= bottom && lift < NEARLY_SHUT);
    const outflow = Array.from(intakeFlow.subarray(bottom), (flow) => Math.max(0, -flow));
    const swept = sweptVolume(run);
    const backflow = area({ values: outflow, interval: run.span.seconds / intervals }) / (swept * airDensity(run));
    const filling = run.figures!.volumetricEfficiency;
    return {
      readings: [
        { ...FIGURES.volumetricEfficiency, value: filling },
        { label: 'Pushed back out', dimension: 'percent', value: backflow },
        budgetReading(run, 'valves'),
        budgetReading(run, 'ram'),
      ],
      ...check(
        [rpm === '2000', 'The task is at 2000 rpm: switch the engine speed.'],
        [filling >= TARGET, `The cylinder does not yet fill to ${amount(TARGET, 'percent')}.`],
      ),
      comparisons: [
        {
          label: 'Backflow',
          dimension: 'percent',
          formula: (volume[bottom] - volume[shut]) / swept,
          measured: backflow,
        },
      ],
    };
  },
};
