import { describe, expect, it } from 'vitest';
import { withValue } from '../../../model/edit';
import { findExample } from '../../../model/examples';
import { pathThrough } from '../../../model/path';
import { resolveModel } from '../../../model/resolve';
import { TEST_NETWORKS } from '../../../testing/testNetworks';
import { AXIS_MARGIN } from '../pathAxis';
import { buildLayout } from './layout/layout';
import { fitView, planLayout } from './layout/plan';
import { draggedLength, findMouths, roomyLengths, tidyLength } from './mouths';

const single = findExample('single').document;

function open(document) {
  const model = resolveModel(document).value;
  const plan = planLayout(model, { width: 700, height: 250 });
  return {
    plan,
    view: fitView(plan, roomyLengths(document, model)),
    mouths: findMouths(document, model, pathThrough(model)),
  };
}

function columnOf(plan, view, pipe, at) {
  return buildLayout(plan, view)
    .pipes.find(({ spec }) => spec.id === pipe)
    .band.at(-at).x;
}

describe('mouths', () => {
  it.each([
    ['a single', single],
    ['pipes that point against the flow', TEST_NETWORKS.backwards],
    ['runners in a plenum', TEST_NETWORKS.v8],
    ['trumpets', TEST_NETWORKS.trumpets],
  ])('stay under the pointer on %s, with every pipe that shares the knob', (_, document) => {
    const { plan, view, mouths } = open(document);
    expect(mouths.map(({ side }) => side)).toEqual(['intake', 'exhaust']);
    for (const mouth of mouths) {
      for (const pixels of [-35, 20]) {
        const dragged = open(withValue(document, mouth.field, draggedLength(mouth, pixels, view)));
        for (const pipe of mouth.sharing) {
          const moved = columnOf(dragged.plan, view, pipe, mouth.at) - columnOf(plan, view, pipe, mouth.at);
          expect(moved).toBeCloseTo(pixels, 6);
        }
      }
    }
  });

  it("take the runner's end in the plenum, not the inlet pipe's", () => {
    const [runner] = open(TEST_NETWORKS.fourTwoOne).mouths;
    expect(runner).toMatchObject({ pipe: 'runner1', at: 0, sharing: ['runner1', 'runner2', 'runner3', 'runner4'] });
  });

  it('have room to be pulled out', () => {
    const { plan, view } = open(single);
    expect(columnOf(plan, view, 'runner', 0)).toBeGreaterThan(AXIS_MARGIN + 40);
  });

  it("keep to round lengths within the knob's range", () => {
    const [runner] = open(TEST_NETWORKS.twin).mouths;
    expect([0.01, 0.41234, 5].map((length) => tidyLength(runner, length, 'metric'))).toEqual([0.1, 0.412, 0.8]);
    expect(tidyLength(runner, 0.356, 'us')).toBeCloseTo(14 * 0.0254, 9);
  });

  it('edit the length in use of a runner that switches, and leave one that follows a table', () => {
    const scheduled = (length) => open({ ...single, pipes: [{ ...single.pipes[0], length }, single.pipes[1]] }).mouths;
    expect(scheduled({ switchRpm: 20000, below: 0.5, above: 0.2 })[0].field).toEqual(['pipes', 0, 'length', 'below']);
    expect(scheduled({ switchRpm: 500, below: 0.5, above: 0.2 })[0].field).toEqual(['pipes', 0, 'length', 'above']);
    const table = [
      [3000, 0.5],
      [8000, 0.2],
    ];
    expect(scheduled(table).map(({ side }) => side)).toEqual(['exhaust']);
  });
});
