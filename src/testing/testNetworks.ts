/** Networks for the drawing's tests: the usual engines, and the awkward ones that the format also allows. */
import { findExample } from '../model/examples';
import type { ModelDocument } from '../model/types';

type Node = ModelDocument['nodes'][number];
type Pipe = ModelDocument['pipes'][number];

const { engine, ambient, gas, solver } = findExample('single')!.document;

function pipe(id: string, from: string, to: string, length: Pipe['length'], diameter: Pipe['diameter'] = 0.04): Pipe {
  return { id, from, to, length, diameter };
}

/** Nodes that the pipes name and `special` does not are typed by their first letter. */
function network(pipes: Pipe[], special: Node[] = []): ModelDocument {
  const types = { a: 'ambient', c: 'cylinder', j: 'junction', w: 'closed', n: 'anechoic', o: 'orifice' } as const;
  const named = new Set(pipes.flatMap(({ from, to }) => [from, to]).map((name) => name.split('.')[0]));
  const plain = [...named].filter((id) => !special.some((node) => node.id === id));
  const nodes = [...plain.map((id): Node => ({ id, type: types[id[0] as keyof typeof types] })), ...special];
  const knobs = [{ id: 'runner', label: 'Runner', value: 0.3, min: 0.1, max: 0.8 }];
  const run = nodes.some(({ type }) => type === 'cylinder') ? { engine } : { duration: 0.05 };
  return { format: 'breathing-lab', version: 1, name: 'Test', knobs, ambient, gas, solver, ...run, nodes, pipes };
}

const each = (count: number, make: (number: number) => Pipe[]): Pipe[] =>
  Array.from({ length: count }, (_, index) => make(index + 1)).flat();
const runners = (count: number, from: (number: number) => string): Pipe[] =>
  each(count, (n) => [pipe(`runner${n}`, from(n), `c${n}.intake`, '$runner')]);
const headers = (count: number, to: (number: number) => string): Pipe[] =>
  each(count, (n) => [pipe(`header${n}`, `c${n}.exhaust`, to(n), 0.5, 0.036)]);
const plenum: Node = { id: 'plenum', type: 'volume', volume: 0.003 };

function twoBanks(count: number, more: Pipe[]): ModelDocument {
  const inlet = pipe('inlet', 'air', 'plenum', 0.25, 0.08);
  return network([inlet, ...runners(count, () => 'plenum'), ...headers(count, (n) => `j${n % 2}`), ...more], [plenum]);
}
const tailpipes = [0, 1].map((bank) => pipe(`tail${bank}`, `j${bank}`, 'air', 0.7, 0.06));

export const TEST_NETWORKS = {
  twin: network([...runners(2, () => 'air'), ...headers(2, () => 'j'), pipe('tail', 'j', 'air', 0.5, 0.05)]),
  fourTwoOne: network(
    [
      pipe('snorkel', 'air', 'throttle', 0.1, 0.05),
      pipe('neck', 'throttle', 'restrictor', 0.08, 0.05),
      pipe('diffuser', 'restrictor', 'plenum', 0.15, 0.05),
      ...runners(4, () => 'plenum'),
      ...headers(4, (n) => (n === 1 || n === 4 ? 'j14' : 'j23')),
      pipe('second14', 'j14', 'j', 0.35, 0.044),
      pipe('second23', 'j23', 'j', 0.35, 0.044),
      pipe('tail', 'j', 'air', 0.4, 0.055),
    ],
    [
      plenum,
      { id: 'throttle', type: 'throttle', diameter: 0.05, opening: 0.6 },
      { id: 'restrictor', type: 'restrictor', diameter: 0.02 },
    ],
  ),
  trumpets: network([...runners(4, (n) => `air${n}`), ...headers(4, () => 'j'), pipe('tail', 'j', 'air', 0.5, 0.06)]),
  v8: twoBanks(8, tailpipes),
  v16: twoBanks(16, tailpipes),
  balancePipe: twoBanks(6, [...tailpipes, pipe('balance', 'j0', 'j1', 0.3)]),
  bareValve: network([pipe('runner', 'air', 'c1.intake', '$runner')]),
  noPipes: network([], [{ id: 'c1', type: 'cylinder' }]),
  backwards: network([pipe('runner', 'c1.intake', 'air', '$runner'), pipe('header', 'air', 'c1.exhaust', 0.6)]),
  resonators: network(
    [
      pipe('stub', 'jIn', 'wall', 0.25, 0.025),
      pipe('inlet', 'air', 'jIn', 0.3),
      pipe('port', 'jIn', 'c1.intake', 0.15),
      pipe('header', 'c1.exhaust', 'jOut', 0.3),
      pipe('neck', 'jOut', 'bottle', 0.1, 0.02),
      pipe('tail', 'jOut', 'air', 0.5),
    ],
    [{ id: 'bottle', type: 'volume', volume: 0.001 }],
  ),
  recirculation: network([
    pipe('inlet', 'air', 'jIn', 0.2),
    pipe('port', 'jIn', 'c1.intake', 0.3),
    pipe('header', 'c1.exhaust', 'jOut', 0.3),
    pipe('tail', 'jOut', 'air', 0.4),
    pipe('egr', 'jOut', 'jIn', 0.9, 0.012),
  ]),
  loopRig: network([
    pipe('feed', 'nothing', 'j1', 0.4),
    pipe('direct', 'j1', 'j2', 0.6),
    pipe('detour', 'j1', 'orifice', 0.5, 0.03),
    pipe('return', 'j2', 'orifice', 0.5, 0.02),
    pipe('drain', 'j2', 'wall', 0.4),
  ]),
  fittingsRig: network(
    [
      pipe('first', 'sharp', 'plate', 0.3),
      pipe('second', 'plate', 'orifice', 0.3),
      pipe('third', 'orifice', 'plenum', 0.3, 0.06),
      pipe('cone', 'plenum', 'air', 0.4, [
        [0, 0.03],
        [1, 0.07],
      ]),
    ],
    [plenum, { id: 'sharp', type: 'ambient', entry: 'sharp' }, { id: 'plate', type: 'orifice', diameter: 0.02 }],
  ),
  twoRigs: network([pipe('upper', 'wall', 'air', 1), pipe('lower', 'nothing', 'wall2', 0.6)]),
} satisfies Record<string, ModelDocument>;
