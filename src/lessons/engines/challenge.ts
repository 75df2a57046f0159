import { FIGURES } from '../../analysis/figures';
import { amount, check, type Lesson } from '../lesson';
import {
  airDensity,
  exampleAt,
  HEADER_LENGTH,
  INTAKE_CLOSING,
  OVERLAP,
  RUNNER_LENGTH,
  sweptVolume,
  withIntakeClosing,
  withOverlap,
} from './engine';

const RPM = 4000;
const TARGET = 52;
/** Round figures for a petrol engine at full load: joules of fuel that a kilogram of air burns, and their useful share. */
const [HEAT_PER_AIR, EFFICIENCY] = [3e6, 1 / 3];

export const challenge: Lesson<{ runnerLength: number; headerLength: number; closing: number; overlap: number }> = {
  id: 'challenge',
  title: 'Challenge: tune this engine',
  teaser: 'Put it all together, and hit a torque target.',
  aim: 'Combine runner, header and valve timing to reach a torque target.',
  minutes: 10,
  scene: `This 500 cc single was built for the race track, with short pipes and a late cam. Its new owner wants it to pull up hills at ${RPM} rpm. You may change only the pipes and the valve timing.`,
  prediction: {
    question: 'How much torque is there to gain, with the same cylinder and the same fuel?',
    options: ['A few per cent', 'About a tenth', 'A third or more'],
    answer: 2,
    mistakes: {
      0: 'Pipes and timing look like details beside the size of the cylinder. But torque follows the air, and at this speed the late cam pushes much of it back out.',
      1: 'One change alone may give about that. The closing, the runner and the header each give their own share, and the shares add up.',
    },
  },
  task: `Reach ${amount(TARGET, 'torque')} at ${RPM} rpm.`,
  hint: 'A slow engine wants long pipes and an earlier closing. Set the closing first, then the runner, then the header, and go round again. After each change, Why? tells which term of the filling budget it moved.',
  explanation: [
    'Fuel is easy to add; air is the hard part. Each cycle’s work follows the air trapped in the cylinder, and so does the torque.',
    'You used three tools: a pressure echo to ram the intake, a suction echo to clear the exhaust, and a valve that shuts before the air turns round. In the filling budget they are ram, overlap and valves, and you gained in all three.',
    'All three are timed for this one speed. Open your engine in the Lab, and the Tune screen will show what you gave up at 8000 rpm.',
  ],
  formula: {
    tex: ['T \\approx \\frac{\\eta_v\\,\\rho\\,V_\\text{swept}\\;q\\,\\eta}{4\\pi}'],
    symbols:
      'The air of one cycle (volumetric efficiency × density × swept volume), times the q ≈ 3 MJ that a kilogram of it burns, times the share η ≈ ⅓ that becomes work, over two turns of the crank. The volumetric efficiency is the measured one and ⅓ is a round figure that suits this engine, so the formula is no prediction: it shows that torque follows the air.',
  },
  limits:
    'The burn has a fixed shape, and knock takes no torque away. Friction is estimated from the engine’s size. With no filter or silencer, the gains are larger than a road engine would see.',
  view: { charts: ['pipes', 'waves', 'pressures', 'filling', 'flow'], slowdown: 200 },
  controls: { runnerLength: RUNNER_LENGTH, headerLength: HEADER_LENGTH, closing: INTAKE_CLOSING, overlap: OVERLAP },
  start: { runnerLength: 0.2, headerLength: 0.6, closing: 80, overlap: 70 },
  answer: { runnerLength: 0.6, headerLength: 1.3, closing: 50, overlap: 70 },
  build: ({ closing, overlap, ...lengths }) =>
    withOverlap(withIntakeClosing(exampleAt('single', RPM, lengths), closing), overlap),
  measure(run) {
    const { torque, volumetricEfficiency, intakeBackflow, residualFraction } = run.figures!;
    const air = volumetricEfficiency * airDensity(run) * sweptVolume(run);
    return {
      readings: [
        { ...FIGURES.torque, value: torque },
        { ...FIGURES.intakeBackflow, value: intakeBackflow },
        { ...FIGURES.residualFraction, value: residualFraction },
      ],
      ...check([torque >= TARGET, `The torque is short of ${amount(TARGET, 'torque')}.`]),
      comparisons: [
        {
          label: 'Torque',
          dimension: 'torque',
          formula: (air * HEAT_PER_AIR * EFFICIENCY) / (4 * Math.PI),
          measured: torque,
        },
      ],
    };
  },
};
