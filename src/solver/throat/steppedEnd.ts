/**
 * The step from a stepped pipe's end cell to the end itself. A node solves one wave in the end's own area [Gottlieb and
 * Groth 1999], so the step is solved first, against the gas that the node left there a step ago. The node then starts
 * from that solution. In steady flow it finds nothing to change; otherwise its change enters the cell as a weak wave.
 */
import type { NodeSpec } from '../../model/types';
import type { PipeEnd } from '../nodes/pipeEnd';
import type { Wave } from '../nodes/wave';
import type { FaceStates, Mesh } from '../pipe/mesh';
import type { AreaStep } from './areaStep';
import type { SteppedCell } from './steppedCell';

/** The density at which a stream crosses another area with the same pressure and stagnation enthalpy. */
function densityIn(area: number, { density, velocity, pressure }: Wave, massFlow: number, gamma: number): number {
  const heat = (gamma * pressure) / (gamma - 1);
  const enthalpy = heat / density + 0.5 * velocity * velocity;
  const flux = massFlow / area;
  return (heat + Math.sqrt(heat * heat + 2 * enthalpy * flux * flux)) / (2 * enthalpy);
}

export class SteppedEnd {
  /** The area that the node's pressure acts on while gas leaves, and while it enters. */
  private readonly leavingArea: number;
  private readonly enteringArea: number;
  private readonly faces: FaceStates;
  /** Whether the end is much wider than the way to the cell. */
  private readonly isWide: boolean;
  private defaultVelocity = NaN;
  private defaultPressure = NaN;

  /**
   * `step` has the cell on its left. The mesh narrows an end to any throat within half a cell of it, and so loses the
   * cone between the two. Where the node holds the static pressure, `drawnArea` puts that cone back.
   */
  constructor(
    mesh: Mesh,
    private readonly end: PipeEnd,
    private readonly cell: SteppedCell,
    private readonly step: AreaStep,
    drawnArea: number,
    node: NodeSpec['type'] | undefined,
  ) {
    this.faces = end.outward > 0 ? mesh.right : mesh.left;
    this.isWide = drawnArea > 2 * Math.min(cell.area, step.throatArea);
    this.leavingArea = node === 'ambient' || node === 'volume' || node === 'junction' ? drawnArea : end.area;
    this.enteringArea = node === 'junction' ? drawnArea : end.area;
  }

  /** Moves the gas that the node will load, by `weight` of the way to the step's solution. */
  predict(weight: number): void {
    const { faces, end, cell, step } = this;
    const i = cell.index;
    this.defaultVelocity = faces.velocity[i];
    this.defaultPressure = faces.pressure[i];
    const { left: inner, right: outer } = step;
    cell.load(inner, end.outward);
    const { gamma, gammaFactor } = inner;
    outer.area = end.velocity > 0 ? this.leavingArea : this.enteringArea;
    const nodeFlow = end.density * end.velocity * end.area;
    const outerDensity = densityIn(outer.area, end, nodeFlow, gamma);
    outer.setAhead(outerDensity, -nodeFlow / (outerDensity * outer.area), end.pressure, gamma);
    if (this.isWide && outer.pressure > 0) {
      // A wide end and the step would echo each other's error with alternating sign, which their mean cancels.
      const meanVelocity = 0.5 * (outer.aheadVelocity + outer.velocity);
      outer.setAhead(outerDensity, meanVelocity, 0.5 * (end.pressure + outer.pressure), gamma);
    }
    step.solve();

    const { pressure } = outer;
    const flux = step.massFlow / end.area;
    const density = densityIn(end.area, outer, step.massFlow, gamma);
    if (!(density > 0 && pressure > 0)) return;

    const energy = gammaFactor * pressure + density * cell.energyOffset(end.outward);
    faces.density[i] += weight * (density - faces.density[i]);
    faces.velocity[i] += weight * ((end.outward * flux) / density - faces.velocity[i]);
    faces.pressure[i] += weight * (pressure - faces.pressure[i]);
    faces.energy[i] += weight * (energy - faces.energy[i]);
  }

  /** After the node: the default scheme's share of the wall's force needs its own gas at the face. */
  restoreFace(): void {
    this.faces.velocity[this.cell.index] = this.defaultVelocity;
    this.faces.pressure[this.cell.index] = this.defaultPressure;
  }

  /** Through the cell's own area, once the node has solved the end. */
  get momentumFlow(): number {
    const { end, step } = this;
    const { left: inner, right: outer } = step;
    const gainedFlow = end.massFlow - step.massFlow;
    // No change of pressure can come back through a choked step.
    if (step.isChoked) return inner.momentumFlow + Math.min(0, inner.velocity - inner.aheadSoundSpeed) * gainedFlow;
    // d(ṁu + pA) = u·dṁ + ρA·db, and a step passes on the change of Bernoulli's head, db = dp/ρ + u·du.
    const velocity = end.massFlow / (densityIn(outer.area, end, end.massFlow, inner.gamma) * outer.area);
    const gainedHead = (end.pressure - outer.pressure) / outer.density + 0.5 * (velocity ** 2 - outer.velocity ** 2);
    return inner.momentumFlow + inner.velocity * gainedFlow + inner.density * inner.area * gainedHead;
  }
}
