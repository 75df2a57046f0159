import { FIGURES } from '../../analysis/figures';
import { mean } from '../../model/arithmetic';
import type { ValveSpec } from '../../model/types';
import { valveEvents } from '../../solver/engine/lift';
import { amount, check, choice, type Lesson } from '../lesson';
import { between, frequency, gasInPipe, gauge } from '../measure';
import { budgetReading, exampleAt, RUNNER_LENGTH, secondsPerDegree } from './engine';

const SHORT = 0.2;
const TARGET = 1.08;
/** Metres: about the best runner at 7000 rpm, from which the hint scales. */
const BEST_AT_7000 = 0.3;
/** Crank degrees for the trip in still air. It is fitted to this engine's best runners from 4000 to 8000 rpm. */
const BEST_TRIP = 80;
/** Metres: 0.61 of the runner's radius, for the air that swings just outside its mouth. */
const END_CORRECTION = 0.0134;

export const ramTuning: Lesson<{ runnerLength: number; rpm: '5000' | '7000' }> = {
  id: 'ram-tuning',
  title: 'Ram tuning by runner length',
  teaser: 'How can a cylinder take in more air than it holds?',
  aim: 'Time the intake’s echo so that it packs the cylinder, and work out the best length for a speed.',
  minutes: 7,
  scene: `The falling piston sends a suction wave up the intake runner, and the open mouth returns it as pressure. With ${amount(SHORT, 'length')} of runner this engine fills well at 7000 rpm. Volumetric efficiency is the air it takes in, over what its cylinder holds of room air.`,
  prediction: {
    question: 'What runner does it want at 5000 rpm?',
    options: ['A shorter one', 'The same one', 'A longer one'],
    answer: 2,
    mistakes: {
      0: 'A short pipe does resist less, but timing counts for more. At a lower speed the valve shuts later by the clock, so the echo needs a longer way.',
      1: 'The wave does take the same time at any engine speed. That is the trouble: the crank now turns less far in that time, and the echo comes too early.',
    },
  },
  task: `At 5000 rpm, fill the cylinder to ${amount(TARGET, 'percent')} or more.`,
  hint: `At 7000 rpm the best runner is near ${amount(BEST_AT_7000, 'length')}. The echo must take the same crank angle at 5000, so try 7/5 of that, and then creep up on the peak. Press Why? to see what each change did.`,
  explanation: [
    'Past bottom dead centre the piston no longer draws air in, but the valve is still open. Pressure at the port then pushes in more, which the filling budget counts as ram. Nearly all that you gained is ram.',
    'The cylinder needs time to take that air, so the echo is best back near bottom dead centre, some 60° before the valve shuts. One that comes just as the valve shuts is too late.',
    'The wave keeps time in milliseconds and the valve in crank degrees. So the best length times the speed stays about the same, and the formula gives a runner for any speed.',
    'Once the valve has shut, the runner rings like the pipe of the standing-wave lesson. That ringing helps or hinders the next intake stroke, which is why filling rises and falls in ripples as you drag.',
  ],
  formula: {
    tex: ['L = \\frac{c\\,\\Delta\\theta}{12\\,N} - \\delta', 'f = \\frac{c}{4(L + \\delta)}'],
    symbols: `L is the runner for N rpm, and c the speed of sound in it. Δθ = ${BEST_TRIP}° is the crank angle for the trip to the mouth and back in still air, a figure fitted to this engine; the inflow slows the real trip a little. δ = ${amount(END_CORRECTION, 'length')} is the air that swings outside the mouth, and f the ringing.`,
  },
  limits:
    'The runner is straight, with no throttle or filter, so its waves are stronger than on most real engines. Valve flow coefficients are typical, not measured.',
  view: { charts: ['pipes', 'waves', 'pressures', 'filling'], slowdown: 200 },
  controls: { runnerLength: RUNNER_LENGTH, rpm: choice('Engine speed', { 5000: '5000 rpm', 7000: '7000 rpm' }) },
  start: { runnerLength: SHORT, rpm: '7000' },
  answer: { runnerLength: 0.46, rpm: '5000' },
  build: ({ runnerLength, rpm }) => exampleAt('single', Number(rpm), { runnerLength }),
  measure(run, { runnerLength, rpm }) {
    const { opens, closes } = valveEvents(run.model.engine!.intake as ValveSpec);
    const degree = secondsPerDegree(run);
    const port = gauge(run, 'intakePort');
    const whileShut = [
      ...between(port, closes * degree, run.span.seconds).values,
      ...between(port, 0, opens * degree).values,
    ];
    const ringing = frequency({ ...port, values: whileShut });
    const filling = run.figures!.volumetricEfficiency;
    const c = mean(gasInPipe(run, 'runner').flatMap((row) => row.map((point) => point.soundSpeed)));
    const quarterWave = c / (4 * (runnerLength + END_CORRECTION));
    const tuned = (c * BEST_TRIP * degree) / 2 - END_CORRECTION;
    return {
      readings: [{ ...FIGURES.volumetricEfficiency, value: filling }, budgetReading(run, 'ram')],
      ...check(
        [rpm === '5000', 'The task is at 5000 rpm: switch the engine speed.'],
        [filling >= TARGET, `The cylinder does not yet fill to ${amount(TARGET, 'percent')}.`],
      ),
      comparisons: [
        { label: 'Runner', dimension: 'length', formula: tuned, measured: runnerLength },
        { label: 'Ringing', dimension: 'frequency', formula: quarterWave, measured: ringing },
      ],
    };
  },
};
