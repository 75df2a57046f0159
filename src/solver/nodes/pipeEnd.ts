import type { Stream } from '../gas/reservoir';
import type { Fractions } from '../gas/scalars';
import type { FaceStates, Mesh, Pipe, ScalarField } from '../pipe/mesh';
import { Wave } from './wave';

/**
 * One end of a pipe, where a boundary condition applies [Gottlieb and Groth 1999]. A node `load`s it, finds the wave
 * that suits the node, and ends with `shut`, `discharge` or `admit`, which write the flows through the end face. The
 * star state is then the state at the end itself, half a step on. Velocity and flows are positive out of the pipe.
 */
export class PipeEnd extends Wave implements Stream {
  readonly cell: number;
  readonly face: number;
  /** +1 at the pipe's `to` end, −1 at its `from` end. */
  readonly outward: number;
  readonly area: number;
  private readonly faces: FaceStates;
  private readonly scalars: ScalarField[];

  massFlow = NaN;
  enthalpy = NaN;
  readonly fractions: Fractions;
  /** Whether the flow through this end, or through the throat that it faces, is sonic or faster. */
  choked = false;
  /** How fast the end itself moves. */
  wallVelocity = 0;
  /** How often the search for its star state has given up. */
  unconverged = 0;

  constructor(
    private readonly mesh: Mesh,
    readonly pipe: Pipe,
    readonly side: 'from' | 'to',
  ) {
    super();
    const isTo = side === 'to';
    this.cell = isTo ? pipe.last : pipe.first;
    this.face = isTo ? pipe.last + 1 : pipe.first;
    this.outward = isTo ? 1 : -1;
    this.area = mesh.faceArea[this.face];
    this.faces = isTo ? mesh.right : mesh.left;
    this.scalars = mesh.scalars;
    this.fractions = new Float64Array(mesh.scalars.length);
  }

  /** The end cell's sound speed. */
  get cellSoundSpeed(): number {
    return this.mesh.soundSpeed[this.cell];
  }

  /** The end cell's gas constant. */
  get cellGasConstant(): number {
    const { mesh, cell } = this;
    return mesh.pressure[cell] / (mesh.density[cell] * mesh.temperature[cell]);
  }

  /** Takes the end cell's state, until a step gives a better one. */
  reset(): void {
    const { mesh, cell } = this;
    this.density = mesh.density[cell];
    this.velocity = this.outward * mesh.velocity[cell];
    this.pressure = mesh.pressure[cell];
    this.gamma = mesh.gamma[cell];
    mesh.scalars.forEach(({ fraction }, k) => (this.fractions[k] = fraction[cell]));
    this.massFlow = this.density * this.velocity * this.area;
    this.enthalpy = (mesh.conserved.energy[cell] + this.pressure) / this.density;
  }

  load(): void {
    const { faces, cell } = this;
    this.setAhead(
      faces.density[cell],
      this.outward * faces.velocity[cell],
      faces.pressure[cell],
      this.mesh.gamma[cell],
    );
    this.choked = false;
  }

  /** The stagnation enthalpy of the pipe's own gas in the star state. */
  ownEnthalpy(): number {
    const offset = (this.faces.energy[this.cell] - this.gammaFactor * this.aheadPressure) / this.aheadDensity;
    return offset + ((1 + this.gammaFactor) * this.pressure) / this.density + 0.5 * this.velocity * this.velocity;
  }

  shut(): void {
    this.reachVelocity(0);
    this.massFlow = 0;
    this.enthalpy = 0;
    this.writeFlows();
    this.passOwnScalars();
  }

  /** A piston moves with the gas behind the wave: nothing crosses it, but its pressure does work. */
  moveWall(): void {
    this.wallVelocity = this.velocity;
    this.massFlow = 0;
    this.writeFlows();
    this.passOwnScalars();
    this.mesh.flow.energy[this.face] = this.outward * this.pressure * this.velocity * this.area;
  }

  /** The pipe's own gas leaves in the star state. */
  discharge(): void {
    this.massFlow = this.density * this.velocity * this.area;
    this.enthalpy = this.ownEnthalpy();
    this.writeFlows();
    this.passOwnScalars();
  }

  /** Gas from `source` enters, at the density, velocity and pressure that the end now holds. */
  admit(source: Stream): void {
    this.massFlow = this.density * this.velocity * this.area;
    this.enthalpy = source.enthalpy;
    this.writeFlows();
    const { scalars, fractions, face } = this;
    for (let k = 0; k < scalars.length; k++) {
      fractions[k] = source.fractions[k];
      scalars[k].flow[face] = this.outward * this.massFlow * fractions[k];
    }
  }

  private writeFlows(): void {
    const { flow } = this.mesh;
    const face = this.face;
    const alongPipe = this.outward * this.massFlow;
    flow.mass[face] = alongPipe;
    flow.momentum[face] = this.massFlow * this.velocity + this.pressure * this.area;
    flow.energy[face] = alongPipe * this.enthalpy;
  }

  private passOwnScalars(): void {
    const { scalars, fractions, face, cell, outward } = this;
    for (let k = 0; k < scalars.length; k++) {
      const scalar = scalars[k];
      fractions[k] = (outward > 0 ? scalar.right : scalar.left)[cell];
      scalar.flow[face] = outward * this.massFlow * fractions[k];
    }
  }
}
