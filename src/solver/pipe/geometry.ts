/** Cuts the pipes into cells. */
import { circleArea } from '../../model/circle';
import { cellCount } from '../../model/network';
import { curveAt } from '../../model/table';
import type { Bend, Curve, Model } from '../../model/types';
import type { ScalarName } from '../gas/scalars';
import { type KernelMemory, Mesh, type Pipe } from './mesh';

/** The diameter at `from`, at each row of the table between, and at `to`. */
function outline(diameter: Curve, from: number, to: number): [number, number][] {
  const rows = typeof diameter === 'number' ? [] : diameter.filter(([at]) => at > from && at < to);
  return [[from, curveAt(diameter, from)], ...rows, [to, curveAt(diameter, to)]];
}

function meanArea(diameter: Curve, from: number, to: number): number {
  const rows = outline(diameter, from, to);
  let sum = 0;
  for (let k = 1; k < rows.length; k++) {
    const [start, a] = rows[k - 1];
    const [end, b] = rows[k];
    sum += ((end - start) * (a * a + a * b + b * b)) / 3;
  }
  return (0.25 * Math.PI * sum) / (to - from);
}

/** A throat that falls between two faces moves to the nearer one, or the pipe would choke too late. */
function faceDiameter(diameter: Curve, face: number, cells: number): number {
  const at = face / cells;
  const rows = outline(diameter, Math.max(0, at - 0.5 / cells), Math.min(1, at + 0.5 / cells));
  const narrowest = rows.reduce((least, row) => Math.min(least, row[1]), Infinity);
  const isThroat = narrowest < rows[0][1] && narrowest < rows[rows.length - 1][1];
  return isThroat ? narrowest : curveAt(diameter, at);
}

/** Weisbach's loss coefficient of a smooth bend, beyond the friction of its length [Weisbach 1845]. */
export function bendCoefficient(bend: Bend, diameter: number): number {
  const tightness = Math.min(1, diameter / (2 * bend.radius));
  return ((0.131 + 1.847 * tightness ** 3.5) * bend.angle) / 90;
}

/** Spreads a bend's loss over the cells under its arc. */
function addBend(mesh: Mesh, pipe: Pipe, bend: Bend): void {
  const halfArc = (bend.radius * bend.angle * Math.PI) / 360 / pipe.length;
  const cellAt = (fraction: number): number => Math.max(0, Math.min(pipe.cells - 1, Math.floor(fraction * pipe.cells)));
  const from = cellAt(bend.at - halfArc);
  const to = cellAt(bend.at + halfArc);
  const span = ((to - from + 1) * pipe.length) / pipe.cells;
  const coefficient = bendCoefficient(bend, curveAt(pipe.spec.diameter, bend.at));
  for (let k = from; k <= to; k++) mesh.bendLoss[pipe.first + k] += (0.5 * coefficient) / span;
}

/** Past these ratios a change of area within one cell is a step, not a taper, and the flow does not follow it. */
function narrowing(cellArea: number, faceArea: number): number {
  return Math.max(2 / 3, Math.min(3 / 2, cellArea / faceArea)) - 1;
}

function shapePipe(mesh: Mesh, pipe: Pipe): void {
  const { spec, first, cells } = pipe;
  const width = pipe.length / cells;
  for (let k = 0; k <= cells; k++) mesh.faceArea[first + k] = circleArea(faceDiameter(spec.diameter, k, cells));
  for (let k = 0; k < cells; k++) {
    const i = first + k;
    const area = meanArea(spec.diameter, k / cells, (k + 1) / cells);
    const volume = area * width;
    const diameter = Math.sqrt((4 * area) / Math.PI);
    pipe.x[k] = (k + 0.5) * width;
    mesh.volume[i] = volume;
    mesh.inverseVolume[i] = 1 / volume;
    mesh.inverseWidth[i] = 1 / width;
    mesh.taper[i] = (mesh.faceArea[i + 1] - mesh.faceArea[i]) / volume;
    mesh.inverseCflWidth[i] = Math.max(mesh.faceArea[i], mesh.faceArea[i + 1], area) / volume;
    if (typeof spec.diameter !== 'number') {
      mesh.leftOffset.narrowing[i] = narrowing(area, mesh.faceArea[i]);
      mesh.rightOffset.narrowing[i] = narrowing(area, mesh.faceArea[i + 1]);
    }
    mesh.inverseDiameter[i] = 1 / diameter;
    mesh.roughnessTerm[i] = ((spec.roughness ?? 0) / (3.7 * diameter)) ** 1.11;
    mesh.hasFriction[i] = spec.roughness === undefined ? 0 : 1;
    mesh.wallTemperature[i] = spec.wallTemperature ?? 0;
  }
  for (const bend of spec.bends ?? []) addBend(mesh, pipe, bend);
}

export function createMesh(model: Model, scalars: ScalarName[], kernelMemory?: KernelMemory): Mesh {
  let next = 2;
  const pipes = model.pipes.map((spec): Pipe => {
    const cells = cellCount(spec, model.solver.cellSize);
    const first = next;
    next += cells + 2;
    return {
      id: spec.id,
      spec,
      first,
      last: first + cells - 1,
      cells,
      origin: 0,
      entered: 0,
      length: spec.length,
      x: new Float64Array(cells),
    };
  });
  const mesh = new Mesh(pipes, scalars, kernelMemory);
  for (const pipe of pipes) shapePipe(mesh, pipe);
  return mesh;
}
