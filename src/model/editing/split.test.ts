import { expect, test } from 'vitest';
import { withValue } from '../edit';
import { EXAMPLES, findExample } from '../examples';
import { ductOwner } from '../network';
import { resolveModel } from '../resolve';
import { curveAt } from '../table';
import { splitRoom, withInsertedNode } from './split';

const modelOf = (document, rpm) => resolveModel(document, { rpm }).value;
const single = findExample('single').document;
const lengthOf = ({ pipes }) => pipes.reduce((sum, { length }) => sum + length, 0);

test.each(EXAMPLES)('any pipe of $id keeps its length and its shape when it is split', ({ document }) => {
  const before = modelOf(document);
  for (const [index, pipe] of [...before.pipes.entries()].filter(([, each]) => !ductOwner(each))) {
    const after = modelOf(withInsertedNode(document, pipe.id, 'orifice', 0.3 * pipe.length).document);
    const pieces = [after.pipes[index], after.pipes.at(-1)];
    const [first, second] = pieces[0].from === pipe.from ? pieces : pieces.reverse();
    expect(after.pipes.slice(0, -1).toSpliced(index, 1)).toEqual(before.pipes.toSpliced(index, 1));
    expect(first.length).toBeCloseTo(0.3 * pipe.length, 8);
    expect(second.length).toBeCloseTo(0.7 * pipe.length, 8);
    for (const x of [0, 0.2, 0.5, 0.9, 1]) {
      expect(curveAt(first.diameter, x)).toBeCloseTo(curveAt(pipe.diameter, 0.3 * x), 8);
      expect(curveAt(second.diameter, x)).toBeCloseTo(curveAt(pipe.diameter, 0.3 + 0.7 * x), 8);
    }
  }
});

test('bends, probes, cells and starting gas stay where they were', () => {
  const gas = (upTo, pressure) => ({ upTo, pressure, temperature: 300 });
  const bend = (at) => ({ at, angle: 90, radius: 0.05 });
  const runner = {
    ...single.pipes[0],
    length: 0.4,
    cells: 20,
    bends: [bend(0.1), bend(0.7)],
    initial: [gas(0.5, 2e5), gas(1, 1e5)],
  };
  const probes = [0.125, 1].map((at, k) => ({ id: `p${k}`, pipe: runner.id, at }));
  const document = { ...withValue(single, ['pipes', 0], runner), probes };
  const after = modelOf(withInsertedNode(document, runner.id, 'restrictor', 0.1).document);
  expect(after.pipes.at(-1)).toMatchObject({ cells: 5, bends: [bend(0.4)], initial: [gas(1, 2e5)] });
  expect(after.pipes[0]).toMatchObject({
    cells: 15,
    bends: [bend(0.6)],
    initial: [gas(0.333333333, 2e5), gas(1, 1e5)],
  });
  expect(after.probes).toMatchObject([
    { pipe: 'pipe1', at: 0.5 },
    { pipe: runner.id, at: 1 },
  ]);
});

test('a runner of two lengths keeps both, and the cut must lie within the shorter, outside the head', () => {
  const document = withValue(single, ['pipes', 0, 'length'], { switchRpm: 7000, below: '$runnerLength', above: 0.2 });
  const { id } = document.pipes[0];
  expect(splitRoom(document, id).max).toBeCloseTo(0.2 - single.engine.intake.port.length, 9);
  const after = withInsertedNode(document, id, 'orifice', 0.05).document;
  for (const rpm of [5000, 8000])
    expect(lengthOf(modelOf(after, rpm))).toBeCloseTo(lengthOf(modelOf(document, rpm)), 9);
  expect(after.pipes[0].length.below).toBe('$runnerLength');
});

test('a dyno run keeps the length at which it was made', () => {
  const measurements = { runs: [{ name: 'Long', rows: [[4000, 40]], knobs: { runnerLength: 0.5 } }] };
  const after = withInsertedNode({ ...single, measurements }, single.pipes[0].id, 'orifice', 0.15).document;
  expect(after.measurements.runs[0].knobs.runnerLength + after.pipes.at(-1).length).toBeCloseTo(0.5, 9);
});
