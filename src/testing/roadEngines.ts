/** The example four and V8 with a road engine's parts in the place of their open pipes. */
import { example, pipe, plain } from '../model/rigs';
import type { Model, NodeSpec, PipeSpec } from '../model/types';

const COLD = { roughness: 5e-5, wallTemperature: 300 };
const HOT = { roughness: 5e-5, wallTemperature: 750 };

type Parts = Pick<Model, 'nodes' | 'pipes'>;

/** Nodes in a row, joined by pipes of these lengths. */
function row(nodes: NodeSpec[], lengths: number[], diameter: number, walls: Partial<PipeSpec>): Parts {
  return { nodes, pipes: lengths.map((length, k) => pipe(nodes[k].id, nodes[k + 1].id, length, diameter, walls)) };
}

function exhaust(bank: string, cylinders: number[], diameter: number): Parts {
  const { nodes, pipes } = row(
    [
      { id: `manifold${bank}`, type: 'manifold', volume: 0.001, ratedFlow: 0.07, pressureDrop: 3000 },
      { id: `catalyst${bank}`, type: 'catalyst', volume: 0.002, ratedFlow: 0.1, pressureDrop: 2500 },
      { id: `silencer${bank}`, type: 'silencer', volume: 0.012, ratedFlow: 0.1, pressureDrop: 3500 },
      plain(`outlet${bank}`, 'ambient'),
    ],
    [0.5, 0.8, 0.4],
    diameter,
    HOT,
  );
  return { nodes, pipes: [...cylinders.map((k) => pipe(`cyl${k}.exhaust`, nodes[0].id, 0.2, 0.038, HOT)), ...pipes] };
}

function fitted(engine: Model, parts: Parts[]): Model {
  return {
    ...engine,
    nodes: [...engine.nodes.filter(({ type }) => type === 'cylinder'), ...parts.flatMap(({ nodes }) => nodes)],
    pipes: [...engine.pipes.filter(({ from }) => from === 'plenum'), ...parts.flatMap(({ pipes }) => pipes)],
    probes: [],
  };
}

const plenum = (volume: number): NodeSpec => ({
  id: 'plenum',
  type: 'volume',
  volume,
  entry: 'rounded',
  endCorrection: 'flanged',
});

export function roadFour(rpm: number, opening = 1): Model {
  const intake: NodeSpec[] = [
    plain('inlet', 'ambient'),
    { id: 'airbox', type: 'airbox', volume: 0.008, ratedFlow: 0.1, pressureDrop: 2000 },
    { id: 'butterfly', type: 'throttle', diameter: 0.06, opening },
    plenum(0.003),
  ];
  return fitted(example('inline-four', { rpm }), [
    row(intake, [0.2, 0.25, 0.1], 0.06, COLD),
    exhaust('', [1, 2, 3, 4], 0.05),
  ]);
}

export function roadV8(rpm: number): Model {
  const intake: NodeSpec[] = [
    plain('inlet', 'ambient'),
    { id: 'filter', type: 'filter', ratedFlow: 0.28, pressureDrop: 1000 },
    { id: 'carburettor', type: 'carburettor', ratedFlow: 0.28, pressureDrop: 5080 },
    plenum(0.004),
  ];
  return fitted(example('v8', { rpm }), [
    row(intake, [0.1, 0.1, 0.1], 0.09, COLD),
    exhaust('Left', [1, 3, 5, 7], 0.06),
    exhaust('Right', [2, 4, 6, 8], 0.06),
  ]);
}
