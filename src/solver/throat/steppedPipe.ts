/**
 * A second scheme for the tapers of a pipe that chokes. The default one expands steady flow about each cell's centre
 * (pipe/wellBalanced.ts), which fails near Mach 1. Here each cell is straight, and each face is a step in area whose
 * Riemann problem is solved exactly [Godunov 1959], so steady flow is exact on any cells, with or without a shock.
 *
 * It works on the mesh between the default scheme's `predict` and `advance`, so the kernel needs no twin of it. It
 * changes the flows through inner faces, which conserves all they carry, and puts the wall's force into `mesh.drag`.
 */
import { curveAt, outline } from '../../model/table';
import type { NodeSpec } from '../../model/types';
import type { PipeEnd } from '../nodes/pipeEnd';
import { circleArea } from '../../model/circle';
import type { Mesh, Pipe } from '../pipe/mesh';
import { wallReaction } from '../pipe/wellBalanced';
import { AreaStep } from './areaStep';
import { Invariants, SteppedCell } from './steppedCell';
import { SteppedEnd } from './steppedEnd';
import { cellArea } from './throats';

/** The pipe's drawn diameters within `reach` cells of a face. */
function rowsNear({ spec, cells }: Pipe, face: number, reach: number): [number, number][] {
  // A row on a cell's centre is near both its faces.
  const margin = reach + 1e-9;
  return outline(spec.diameter, Math.max(0, (face - margin) / cells), Math.min(1, (face + margin) / cells));
}

/** The default scheme is kept for a face with two straight cells on each side. */
function isStepped(pipe: Pipe, face: number): boolean {
  const rows = rowsNear(pipe, face, 2);
  return rows.some(([, diameter]) => diameter !== rows[0][1]);
}

/** The least area at a corner of the outline between the centres beside a face, so that no throat is missed. */
function throatArea(pipe: Pipe, face: number): number {
  const corners = rowsNear(pipe, face, 0.5).slice(1, -1);
  return circleArea(corners.reduce((least, [, diameter]) => Math.min(least, diameter), Infinity));
}

export class SteppedPipe {
  private readonly cells: SteppedCell[];
  /** The cells beside a step, and those with their neighbours. */
  private readonly stepped: SteppedCell[];
  private readonly nearSteps: SteppedCell[];
  /** By face. */
  private readonly steps: (AreaStep | undefined)[];
  private readonly ends: (SteppedEnd | undefined)[];
  private readonly wallDrag: Float64Array;

  /** `ends` holds the `from` end, then the `to` end. */
  constructor(
    private readonly mesh: Mesh,
    private readonly pipe: Pipe,
    ends: PipeEnd[],
    nodes: NodeSpec[],
  ) {
    const { spec, first, cells: count } = pipe;
    const invariants = new Invariants(count);
    const cells = Array.from({ length: count }, (_, k) => {
      const isStraight = !isStepped(pipe, k) || !isStepped(pipe, k + 1);
      const area = isStraight ? mesh.faceArea[first + k] : cellArea(pipe, k);
      return new SteppedCell(mesh, invariants, first + k, k, area);
    });
    const steps = Array.from({ length: count + 1 }, (_, face) =>
      isStepped(pipe, face) ? new AreaStep(throatArea(pipe, face), ends[2 * face < count ? 0 : 1]) : undefined,
    );
    this.cells = cells;
    this.wallDrag = new Float64Array(count);
    this.steps = steps;
    this.stepped = cells.filter((_, k) => steps[k] ?? steps[k + 1]);
    this.nearSteps = cells.filter((_, k) => steps.slice(Math.max(0, k - 1), k + 3).some(Boolean));
    this.ends = ends.map((end, at) => {
      const step = steps[at * count];
      const node = nodes.find(({ id }) => id === spec[end.side]);
      const drawnArea = circleArea(curveAt(spec.diameter, at));
      return step && new SteppedEnd(mesh, end, cells[at * (count - 1)], step, drawnArea, node?.type);
    });
  }

  /** After the default scheme's `predict`. `weight` is this scheme's share of the result. */
  predict(dt: number, weight: number): void {
    for (const cell of this.nearSteps) cell.findInvariants();
    for (const cell of this.stepped) cell.predict(dt);
    for (let face = 1; face < this.pipe.cells; face++) {
      const step = this.steps[face];
      if (step) this.crossStep(step, face, weight);
    }
    for (const end of this.ends) end?.predict(weight);
  }

  private crossStep(step: AreaStep, face: number, weight: number): void {
    const { flow, scalars } = this.mesh;
    this.cells[face - 1].load(step.left, 1);
    this.cells[face].load(step.right, -1);
    step.solve();

    const { massFlow } = step;
    const isForward = massFlow >= 0;
    const upwind = this.cells[isForward ? face - 1 : face];
    const { density, velocity, pressure, gammaFactor } = isForward ? step.left : step.right;
    const heat = massFlow === 0 ? 0 : ((1 + gammaFactor) * pressure) / density;
    const enthalpy = upwind.energyOffset(isForward ? 1 : -1) + heat + 0.5 * velocity * velocity;
    const i = this.pipe.first + face;
    flow.mass[i] += weight * (massFlow - flow.mass[i]);
    flow.energy[i] += weight * (massFlow * enthalpy - flow.energy[i]);
    for (const scalar of scalars) {
      const fraction = (isForward ? scalar.right : scalar.left)[upwind.index];
      scalar.flow[i] += weight * (massFlow * fraction - scalar.flow[i]);
    }
  }

  /** After the nodes. Adds to the drag whatever the default scheme's `advance` would give a cell's momentum in excess. */
  correctMomentum(weight: number): void {
    const { mesh, steps, pipe } = this;
    const [from, to] = this.ends;
    const { momentum } = mesh.flow;
    from?.restoreFace();
    to?.restoreFace();
    for (const { index: i, place: k } of this.stepped) {
      const entering = (k === 0 ? from : steps[k]?.right)?.momentumFlow ?? momentum[i];
      const leaving = (i === pipe.last ? to : steps[k + 1]?.left)?.momentumFlow ?? momentum[i + 1];
      const wallPressure = 0.5 * (mesh.left.pressure[i] + mesh.right.pressure[i]) - mesh.wallPressureDeficit[i];
      const excess = momentum[i] - momentum[i + 1] + wallReaction(mesh, i) - (entering - leaving);
      this.wallDrag[k] = mesh.drag[i];
      mesh.drag[i] += weight * (excess * mesh.inverseVolume[i] + wallPressure * mesh.taper[i]);
    }
  }

  /** After `advance`: leaves the wall's own drag. */
  restoreDrag(): void {
    for (const { index, place } of this.stepped) this.mesh.drag[index] = this.wallDrag[place];
  }
}
