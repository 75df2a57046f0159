/** No released type has ports that are joined inside it, so this file registers one. */
import { expect, test, vi } from 'vitest';
import { buildLayout } from '../../ui/lab/drawing/layout/layout';
import { fitView, planLayout } from '../../ui/lab/drawing/layout/plan';
import { networkProblems } from '../checks/network';
import { connectionsOf } from '../editing/names';
import { findExample } from '../examples';
import { pathThrough, pipeSides } from '../path';
import { resolveModel } from '../resolve';

vi.mock('./index', async (original) => {
  const registry = await original();
  const { ONE_PIPE } = await import('./kind');
  const port = (flow, passage) => ({ noun: 'port', flow, pipes: ONE_PIPE, passage });
  const ports = {
    coldIn: port('in', 'cold'),
    coldOut: port('out', 'cold'),
    hotIn: port('in', 'hot'),
    hotOut: port('out', 'hot'),
  };
  const exchanger = { ...registry.NODE_KINDS.junction, noun: 'heat exchanger', joints: { ports } };
  Object.assign(registry.NODE_KINDS, { exchanger });
  return { ...registry, NODE_TYPES: [...registry.NODE_TYPES, 'exchanger'] };
});

const single = resolveModel(findExample('single').document).value;
const pipe = (id, from, to) => ({ id, from, to, length: 0.3, diameter: 0.04 });
const model = {
  ...single,
  probes: [],
  nodes: [...single.nodes, { id: 'x', type: 'exchanger' }],
  pipes: [
    pipe('snorkel', 'inlet', 'x.coldIn'),
    pipe('runner', 'x.coldOut', 'cyl1.intake'),
    pipe('header', 'cyl1.exhaust', 'x.hotIn'),
    pipe('tail', 'outlet', 'x.hotOut'),
  ],
};
const faults = (pipes) => [...networkProblems({ ...model, pipes })].map(({ message }) => message);

test('gas keeps to its own passage', () => {
  expect(pipeSides(model)).toEqual({ snorkel: 'intake', runner: 'intake', header: 'exhaust', tail: 'exhaust' });
  const { nodes, pipes } = pathThrough(model, { kind: 'pipe', id: 'tail' });
  expect(nodes).toEqual(['inlet', 'x', 'cyl1', 'x', 'outlet']);
  expect(pipes.map(({ reversed }) => reversed)).toEqual([false, false, false, true]);
});

test('each passage is drawn on its own side', () => {
  const plan = planLayout(model, { width: 900, height: 300 });
  const drawn = buildLayout(plan, fitView(plan)).nodes.filter(({ spec }) => spec.id === 'x');
  expect(drawn).toMatchObject([
    { passage: 'cold', side: 'intake', leftOpenings: [{ pipe: 'snorkel' }], rightOpenings: [{ pipe: 'runner' }] },
    { passage: 'hot', side: 'exhaust', leftOpenings: [{ pipe: 'header' }], rightOpenings: [{ pipe: 'tail' }] },
  ]);
});

test('the ports are offered and checked', () => {
  expect(connectionsOf(model).slice(-4)).toEqual(['x.coldIn', 'x.coldOut', 'x.hotIn', 'x.hotOut']);
  expect(faults(model.pipes)).toEqual([]);
  expect(faults(model.pipes.slice(1))).toEqual(['The port "x.coldIn" takes exactly one pipe, but has 0.']);
  const withPipeTo = (end) => faults([...model.pipes, pipe('more', 'inlet', end)]);
  expect(withPipeTo('x.hotIn')).toEqual(['The port "x.hotIn" already has the pipe "header"; use a junction.']);
  expect(withPipeTo('x')).toEqual(['Name a port: "x.coldIn" or "x.coldOut" or "x.hotIn" or "x.hotOut".']);
  expect(withPipeTo('cyl1.hotIn')).toEqual(['"cyl1" is not a heat exchanger, so it has no hotIn port.']);
});
