import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EXAMPLES, findExample } from '../../../../model/examples';
import { pathThrough } from '../../../../model/path';
import { resolveModel } from '../../../../model/resolve';
import { describeProblems } from '../../../../model/result';
import { TEST_NETWORKS } from '../../../../testing/testNetworks';
import { AXIS_MARGIN } from '../../pathAxis';
import { nearestFraction, pointIn } from './band';
import { cylinderShape, linkage } from './cylinderShape';
import { buildLayout, pathSpans } from './layout';
import { fitView, planLayout } from './plan';

const DESKTOP = { width: 700, height: 250 };
const PHONE = { width: 370, height: 190 };

function resolved(document) {
  const model = resolveModel(document);
  if (!model.ok) throw new Error(describeProblems(model.problems));
  return model.value;
}

function layOut(model, size = DESKTOP) {
  const plan = planLayout(model, size);
  return buildLayout(plan, fitView(plan));
}

const pipeOf = (layout, id) => layout.pipes.find(({ spec }) => spec.id === id);
const xRange = ({ band }) => [band[0].x, band.at(-1).x].sort((a, b) => a - b);

/** The rows that a pipe takes in one pixel column. */
function rowsAt({ band }, x) {
  const at = (x - band[0].x) / (band.at(-1).x - band[0].x);
  const walls = [-1, 1].map((across) => pointIn(band, at, across).y);
  return { top: Math.min(...walls), bottom: Math.max(...walls) };
}

/** Pairs of a pipe and another pipe or a chamber that cover one another. */
function overlaps(layout) {
  const pipes = layout.pipes.filter(({ isLink }) => !isLink);
  const shapes = [
    ...pipes.map((pipe) => ({ id: pipe.spec.id, range: xRange(pipe), rows: (x) => rowsAt(pipe, x) })),
    ...layout.nodes
      .filter(({ spec }) => spec.type === 'volume')
      .map((node) => ({ id: node.spec.id, range: [node.left, node.right], rows: () => node })),
  ];
  return shapes.flatMap((a, index) =>
    shapes.slice(0, index).flatMap((b) => {
      for (let x = Math.max(a.range[0], b.range[0]) + 1; x < Math.min(a.range[1], b.range[1]) - 1; x += 2) {
        if (Math.min(a.rows(x).bottom, b.rows(x).bottom) - Math.max(a.rows(x).top, b.rows(x).top) > 0.5) {
          return [`${a.id} and ${b.id}`];
        }
      }
      return [];
    }),
  );
}

function expectInsideBox(layout) {
  const stations = layout.pipes.flatMap(({ band }) => band);
  const outside = stations.filter(
    ({ x, y, half }) => !(x > 0 && x < layout.width && y - half > -0.5 && y + half < layout.height),
  );
  expect(outside).toEqual([]);
}

function expectLeftToRight(spans, path, width) {
  expect(spans.map(({ id }) => id)).toEqual(path.pipes.map(({ id }) => id));
  const columns = [AXIS_MARGIN, ...spans.flatMap(({ start, end }) => [start, end]), width - AXIS_MARGIN];
  expect(columns.filter((x, index) => index > 0 && !(x > columns[index - 1] - 1e-3))).toEqual([]);
}

const cases = readdirSync('cases').filter((name) => name.endsWith('.json'));
const NETWORKS = [
  ...Object.entries(TEST_NETWORKS),
  ...EXAMPLES.map(({ id, document }) => [id, document]),
  ...cases.map((name) => [name, JSON.parse(readFileSync(`cases/${name}`, 'utf8'))]),
];

describe.each(NETWORKS)('the layout of %s', (_, document) => {
  const model = resolved(document);

  it.each([DESKTOP, PHONE])('holds every pipe, clear of the others, in $width px', (size) => {
    const layout = layOut(model, size);
    expect(layout.pipes).toHaveLength(model.pipes.length);
    expectInsideBox(layout);
    expect(overlaps(layout)).toEqual([]);
  });

  it('claims to be to scale only for pipes that are', () => {
    const layout = layOut(model);
    for (const pipe of layout.pipes.filter(({ isLink }) => !isLink)) {
      const [left, right] = xRange(pipe);
      const error = Math.abs(right - left - pipe.spec.length * layout.scale);
      expect(pipe.toScale).toBe(error <= 1 + 0.03 * pipe.spec.length * layout.scale);
    }
  });

  it("gives the chart each cylinder's path just where it is drawn", () => {
    const layout = layOut(model);
    for (const { id } of layout.cylinders) {
      const path = pathThrough(model, { kind: 'cylinder', id });
      const spans = pathSpans(layout, path);
      expectLeftToRight(spans, path, layout.width);
      expect(spans.map(({ start, end }) => [start, end])).toEqual(spans.map((span) => xRange(pipeOf(layout, span.id))));
    }
  });
});

describe('the layout', () => {
  it('draws a single to scale, with the intake on the left whichever way its pipes point', () => {
    const layout = layOut(resolved(TEST_NETWORKS.backwards));
    const [runner, header] = ['runner', 'header'].map((id) => xRange(pipeOf(layout, id)));
    expect((runner[1] - runner[0]) / (header[1] - header[0])).toBeCloseTo(0.3 / 0.6, 6);
    expect(runner[1]).toBeLessThan(layout.cylinders[0].x);
    expect(header[0]).toBeGreaterThan(layout.cylinders[0].x);
    expect([runner[0], header[1]]).toEqual([expect.closeTo(AXIS_MARGIN, 2), expect.closeTo(700 - AXIS_MARGIN, 2)]);
  });

  it('puts the cylinders that share a collector next to each other', () => {
    const order = (document) =>
      layOut(resolved(document))
        .cylinders.toSorted((a, b) => a.y - b.y)
        .map(({ number }) => number);
    expect(order(TEST_NETWORKS.fourTwoOne)).toEqual([1, 4, 2, 3]);
    expect(order(TEST_NETWORKS.trumpets)).toEqual([1, 2, 3, 4]);
    expect(order(TEST_NETWORKS.v8)).toEqual([1, 3, 5, 7, 2, 4, 6, 8]);
  });

  it('draws a pipe from exhaust to intake, and a balance pipe, as links', () => {
    const links = (document) =>
      layOut(resolved(document))
        .pipes.filter(({ isLink }) => isLink)
        .map(({ spec }) => spec.id);
    expect(links(TEST_NETWORKS.recirculation)).toEqual(['egr']);
    expect(links(TEST_NETWORKS.balancePipe)).toEqual(['balance']);
  });

  it("follows a pipe's diameter", () => {
    const layout = layOut(resolved(TEST_NETWORKS.fittingsRig));
    const { band } = pipeOf(layout, 'cone');
    const width = (at) => (pointIn(band, at, 1).y - pointIn(band, at, -1).y) / layout.girth;
    expect([0, 0.5, 1].map(width)).toEqual([0.03, 0.05, 0.07].map((diameter) => expect.closeTo(diameter, 6)));
  });

  it('finds the place along a bent pipe that is nearest to a point', () => {
    const { band } = pipeOf(layOut(resolved(TEST_NETWORKS.trumpets)), 'header1');
    for (const at of [0, 0.3, 0.8, 1]) expect(nearestFraction(band, pointIn(band, at, 0.7))).toBeCloseTo(at, 2);
  });

  it('moves the piston through its stroke, and never into the head', () => {
    const { engine } = resolved(findExample('single').document);
    const shape = cylinderShape(engine, 1);
    const [top, bottom] = [0, 180].map((angle) => linkage(shape, angle).pistonPinY);
    expect((bottom - top) * engine.bore).toBeCloseTo(engine.stroke, 9);
    expect(top).toBeGreaterThan(0.3);
  });

  it('fits any tangle of pipes into its box, with every path left to right', () => {
    const base = resolved(TEST_NETWORKS.twin);
    const hub = fc.nat(5).map((index) => `hub${index}`);
    const sizes = { length: fc.double({ min: 0.02, max: 3, noNaN: true }), diameter: fc.constantFrom(0.01, 0.04, 0.1) };
    const tangle = fc.record({
      valves: fc.array(fc.tuple(hub, hub), { maxLength: 5 }),
      pipes: fc.array(fc.record({ from: hub, to: fc.oneof(hub, fc.constant('air')), ...sizes }), { maxLength: 12 }),
    });
    const check = ({ valves, pipes }) => {
      const ports = valves.flatMap(([from, to], index) => [
        { from, to: `c${index}.intake`, length: 0.3, diameter: 0.04 },
        { from: `c${index}.exhaust`, to, length: 0.5, diameter: 0.04 },
      ]);
      const nodes = [
        { id: 'air', type: 'ambient' },
        ...[0, 1, 2].map((index) => ({ id: `hub${index}`, type: 'volume', volume: 0.001 })),
        ...[3, 4, 5].map((index) => ({ id: `hub${index}`, type: 'junction' })),
        ...valves.map((_, index) => ({ id: `c${index}`, type: 'cylinder' })),
      ];
      const model = {
        ...base,
        nodes,
        pipes: [...ports, ...pipes].map((pipe, index) => ({ ...pipe, id: `p${index}` })),
      };
      const layout = layOut(model);
      expect(layout.pipes).toHaveLength(model.pipes.length);
      expectInsideBox(layout);
      for (const { id } of model.pipes) {
        const path = pathThrough(model, { kind: 'pipe', id });
        expectLeftToRight(pathSpans(layout, path), path, layout.width);
      }
    };
    fc.assert(fc.property(tangle, check), { seed: 7, numRuns: 150 });
  });

  it('fits a chain of 200 pipes', () => {
    const pipes = Array.from({ length: 200 }, (_, n) => ({
      id: `p${n}`,
      from: `n${n}`,
      to: `n${n + 1}`,
      length: 0.1,
      diameter: 0.04,
    }));
    const nodes = Array.from({ length: 201 }, (_, n) => ({ id: `n${n}`, type: n % 200 === 0 ? 'closed' : 'orifice' }));
    const model = { ...resolved(TEST_NETWORKS.twoRigs), nodes, pipes };
    const layout = layOut(model, PHONE);
    expectInsideBox(layout);
    expectLeftToRight(pathSpans(layout, pathThrough(model)), pathThrough(model), layout.width);
  });
});
