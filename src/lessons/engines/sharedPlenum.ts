import { AIR } from '../../model/rigs';
import { amount, check, choice, type Lesson } from '../lesson';
import { gauge, highest, lowest } from '../measure';
import { exampleAt, PLENUM_VOLUME, sweptVolume } from './engine';

const RPM = 6500;
const TARGETS = { gap: 0.03, swing: 10_000 };

export const sharedPlenum: Lesson<{ plenumVolume: number; spacing: '270' | '360' }> = {
  id: 'shared-plenum',
  title: 'Cylinders that share a plenum',
  teaser: 'Do identical cylinders get the same air?',
  aim: 'See how identical cylinders fill differently when they draw on one airbox at uneven intervals.',
  minutes: 6,
  scene:
    'Two identical cylinders, with identical pipes, draw on one airbox. They take turns evenly, one every 360°, and fill equally.',
  prediction: {
    question:
      'In a 90° V-twin the second follows the first after 270°, and then comes a pause of 450°. Do they still fill equally?',
    options: ['Yes: their parts are identical', 'No: each finds the airbox in a different state'],
    answer: 1,
    mistakes: {
      0: 'The parts are identical, but their turns are not. One cylinder draws soon after its neighbour’s gulp, and the other after a long pause.',
    },
  },
  task: `With uneven firing, bring the cylinders within ${100 * TARGETS.gap} points of each other, and the airbox’s swing below ${amount(TARGETS.swing, 'pressure')}.`,
  hint: 'A small box may balance them by luck, but only a big one is calm.',
  explanation: [
    'Each gulp lowers the pressure in the airbox and sets it ringing. With even firing both cylinders meet the same point of that swing. With uneven firing one may close on a crest and the other in a trough, so they get different amounts of ram.',
    'A bigger box swings less, so each runner sees something nearer to open air and the cylinders stop disturbing each other. The price is space, and a slower answer to a throttle placed before the box.',
  ],
  formula: {
    tex: ['\\Delta p \\approx \\gamma\\,p\\,\\frac{V_\\text{gulp}}{V_\\text{box}}'],
    symbols:
      'The drop if one cylinder’s air left the box at once; γ = 1.4. It gives the size of the swing only: the snorkel refills a small box, and ringing adds to or takes from the swing of a large one.',
  },
  limits:
    'The airbox has one pressure throughout, so where the runners sit in it plays no part. Each cylinder has its own exhaust here, so that the airbox is all they share.',
  view: { charts: ['pipes', 'waves', 'cylinders'], slowdown: 200 },
  controls: {
    spacing: choice('Firing', { 270: 'Uneven, 270°', 360: 'Even, 360°' }),
    plenumVolume: PLENUM_VOLUME,
  },
  start: { plenumVolume: 0.004, spacing: '360' },
  answer: { plenumVolume: 0.016, spacing: '270' },
  build({ plenumVolume, spacing }) {
    const twin = exampleAt('v-twin', RPM, { plenumVolume });
    const nodes = twin.nodes
      .filter(({ type }) => type !== 'junction')
      .map((node) => (node.id === 'cyl2' ? { ...node, phase: Number(spacing) } : node));
    const pipes = twin.pipes
      .filter(({ id }) => id !== 'tailpipe')
      .map((pipe) => (pipe.id.startsWith('header') ? { ...pipe, to: `${pipe.id}End` } : pipe));
    const outlet = nodes.find(({ id }) => id === 'outlet')!;
    const ends = ['header1End', 'header2End'].map((id) => ({ ...outlet, id }));
    return {
      ...twin,
      name: 'A twin with one airbox',
      nodes: [...nodes.filter((node) => node !== outlet), ...ends],
      pipes,
    };
  },
  measure(run, { plenumVolume, spacing }) {
    const [first, second] = run.figures!.cylinders.map((cylinder) => cylinder.volumetricEfficiency);
    const box = gauge(run, 'plenum');
    const swing = highest(box) - lowest(box);
    const gulp = run.figures!.volumetricEfficiency * sweptVolume(run);
    const formula = (AIR.gamma * run.model.ambient.pressure * gulp) / plenumVolume;
    return {
      readings: [
        { label: 'Cylinder 1 fills to', dimension: 'percent', value: first },
        { label: 'Cylinder 2 fills to', dimension: 'percent', value: second },
        { label: 'Swing in the airbox', dimension: 'pressure', value: swing },
      ],
      ...check(
        [spacing === '270', 'The task is for uneven firing: switch to it.'],
        [Math.abs(first - second) <= TARGETS.gap, `The cylinders are more than ${100 * TARGETS.gap} points apart.`],
        [swing < TARGETS.swing, `The airbox swings too much: it must stay below ${amount(TARGETS.swing, 'pressure')}.`],
      ),
      comparisons: [{ label: 'Swing', dimension: 'pressure', formula, measured: swing }],
    };
  },
};
