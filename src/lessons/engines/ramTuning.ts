import { FIGURES } from '../../analysis/figures';
import { mean } from '../../model/arithmetic';
import type { ValveSpec } from '../../model/types';
import { valveEvents } from '../../solver/engine/lift';
import { amount, check, choice, type Lesson } from '../lesson';
import { between, frequency, gasInPipe, gauge } from '../measure';
import { BOTTOM_CENTRE, exampleAt, RUNNER_LENGTH, secondsPerDegree } from './engine';

const SHORT = 0.2;
const TARGET = 1.06;
/** Metres: 0.61 of the runner's radius, for the air that swings just outside its mouth. */
const END_CORRECTION = 0.0134;

export const ramTuning: Lesson<{ runnerLength: number; rpm: '5000' | '7000' }> = {
  id: 'ram-tuning',
  title: 'Ram tuning by runner length',
  teaser: 'How can a cylinder take in more air than it holds?',
  aim: 'Time the intake’s echo so that it packs the cylinder, and see why the best length depends on speed.',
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
  hint: 'Watch the intake port on the pressure chart. Move its peak to between 540° and the closing of the valve.',
  explanation: [
    'Past bottom dead centre the piston no longer draws air in, but the valve is still open. A pressure wave that arrives then rams in more, and the closing valve traps it.',
    'The wave keeps time in milliseconds and the valve in crank degrees. A slower engine takes longer to get there, so it needs a longer runner.',
    'Once the valve has shut, the runner rings like the pipe of the standing-wave lesson. That ringing helps or hinders the next intake stroke, which is why filling rises and falls in ripples as you drag.',
  ],
  formula: {
    tex: ['f = \\frac{c}{4L}', '\\Delta\\theta = 6N\\,\\frac{2L}{c}'],
    symbols: `f is the runner’s ringing, and Δθ the crank degrees that a trip to the mouth and back takes at N rpm, which is half a period of that ringing. c is the mean speed of sound in the runner. L includes ${amount(END_CORRECTION, 'length')} for the air that swings outside the mouth.`,
  },
  limits:
    'The runner is straight, with no throttle or filter, so its waves are stronger than on most real engines. Valve flow coefficients are typical, not measured.',
  view: { charts: ['pipes', 'waves', 'pressures'], slowdown: 200 },
  controls: { runnerLength: RUNNER_LENGTH, rpm: choice('Engine speed', { 5000: '5000 rpm', 7000: '7000 rpm' }) },
  start: { runnerLength: SHORT, rpm: '7000' },
  answer: { runnerLength: 0.45, rpm: '5000' },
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
    const ram = mean(between(port, BOTTOM_CENTRE * degree, closes * degree).values);
    const filling = run.figures!.volumetricEfficiency;
    const c = mean(gasInPipe(run, 'runner').flatMap((row) => row.map((point) => point.soundSpeed)));
    const formula = c / (4 * (runnerLength + END_CORRECTION));
    return {
      readings: [
        { ...FIGURES.volumetricEfficiency, value: filling },
        { label: 'Ram pressure after 540°', dimension: 'pressure', value: ram },
      ],
      ...check(
        [rpm === '5000', 'The task is at 5000 rpm: switch the engine speed.'],
        [filling >= TARGET, `The cylinder does not yet fill to ${amount(TARGET, 'percent')}.`],
      ),
      comparisons: [{ label: 'Ringing', dimension: 'frequency', formula, measured: ringing }],
    };
  },
};
