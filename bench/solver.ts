/** `npm run bench:solver`: the solver's speed and memory on one core, ends and cylinders included. */
import { cpus } from 'node:os';
import motoredSingle from '../cases/motored-single.json';
import { markdownTable } from '../scripts/markdown';
import { runEngine } from '../src/analysis/run/runModel';
import { runCycles } from '../src/analysis/run/driver';
import { EXAMPLES } from '../src/model/examples';
import { totalCells } from '../src/model/network';
import { example, resolved } from '../src/model/rigs';
import type { Model } from '../src/model/types';
import { type KernelName, Simulation } from '../src/solver/simulation';

const WARM_UP_MS = 400;
const MEASURE_MS = 1500;
const REAL_TIME_TARGETS: Record<string, number> = { single: 8, 'inline-four': 2, v8: 1, 'two-stroke': 2 };

interface Speed {
  cellStepsPerSecond: number;
  timesRealTime: number;
}

/** Each cycle once the compiler has warmed up, slowest first. */
function measure(model: Model, kernel: KernelName): Speed[] {
  const simulation = new Simulation(model, { kernel });
  if (simulation.kernel !== kernel) throw new Error(`The ${kernel} kernel does not run here.`);
  const cycles: Speed[] = [];
  const start = performance.now();
  while (performance.now() - start < WARM_UP_MS + MEASURE_MS || cycles.length < 3) {
    const { steps, time } = simulation;
    const before = performance.now();
    runCycles(simulation, 1);
    const seconds = (performance.now() - before) / 1000;
    const cellStepsPerSecond = (totalCells(model) * (simulation.steps - steps)) / seconds;
    if (before - start > WARM_UP_MS)
      cycles.push({ cellStepsPerSecond, timesRealTime: (simulation.time - time) / seconds });
  }
  return cycles.sort((a, b) => a.timesRealTime - b.timesRealTime);
}

/** The arrays that a running simulation holds, counted on the path that allocates each to size. */
function bytesPerCell(model: Model): number {
  const arrays = new Set<Float64Array>();
  const visit = (value: unknown): void => {
    if (value instanceof Float64Array) arrays.add(value);
    else if (typeof value === 'object' && value !== null) Object.values(value).forEach(visit);
  };
  visit(new Simulation(model, { kernel: 'typescript' }).mesh);
  return [...arrays].reduce((sum, array) => sum + array.byteLength, 0) / totalCells(model);
}

/** The median cycle and, in brackets, the best: on a shared host they can be far apart. */
function bothKernels(model: Model, figure: (speed: Speed) => number): string[] {
  return (['simd', 'typescript'] as const).map((kernel) => {
    const cycles = measure(model, kernel).map((speed) => figure(speed).toPrecision(3));
    return `${cycles[cycles.length >> 1]} (${cycles.at(-1)})`;
  });
}

console.log(`${cpus()[0].model.trim()}, Node ${process.versions.node}\n`);
console.log(
  markdownTable(
    ['motored-single.json', 'SIMD (million cell-steps/s)', 'TypeScript', 'Bytes a cell'],
    [0.01, 0.001].map((cellSize) => {
      const model = resolved(motoredSingle, { cellSize });
      return [
        `${totalCells(model)} cells`,
        ...bothKernels(model, (speed) => speed.cellStepsPerSecond / 1e6),
        bytesPerCell(model).toFixed(0),
      ];
    }),
  ),
);
console.log();
console.log(
  markdownTable(
    [
      'Example',
      'rpm',
      'Cells',
      'SIMD (× real time)',
      'Target',
      'TypeScript',
      'Cycles to settle',
      'Change in VE on halved cells',
    ],
    EXAMPLES.filter(({ id }) => id in REAL_TIME_TARGETS).map(({ id }) => {
      const model = example(id);
      const [simd, twin] = bothKernels(model, (speed) => speed.timesRealTime);
      const [own, fine] = [model, example(id, { cellSize: model.solver.cellSize / 2 })].map((each) => runEngine(each));
      const change = Math.abs(fine.volumetricEfficiency - own.volumetricEfficiency).toFixed(4);
      return [id, own.rpm, totalCells(model), simd, REAL_TIME_TARGETS[id], twin, own.cycles, change].map(String);
    }),
  ),
);
