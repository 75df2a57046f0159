/**
 * A staggered grid [Thompson and Yoon 2020, eqs. 4-8]: mass and energy in the cells, mass flows ṁ on the faces.
 *
 *   V·dρ/dt = Δṁ      V·d(ρE)/dt = Δ(ṁ·H upstream) + heat
 *   Δx·dṁ/dt = (ṁu)[i−1] − (ṁu)[i] + A·(p[i−1] − p[i]) − drag
 *
 * Sound is second order and undamped. Total enthalpy H is carried from upstream, which is first order. So is u, where
 * the paper takes the cell's own: that fails in the blowdown of a fired engine.
 * An end face stands for the half cell beside it, pushed by the node's flow of momentum; mass crosses it at the node's
 * rate. The paper leaves the integrator open.
 */
import { MethodOfLines } from './methodOfLines';
import { meanArea } from './alternativeScheme';
import { SSP_RK3 } from './rungeKutta';

export class Staggered extends MethodOfLines {
  readonly cfl = 0.7;
  private readonly massFlow = new Float64Array(this.mesh.size);
  /** The cells' momentum as the faces last gave it. */
  private readonly given = new Float64Array(this.mesh.size);
  private readonly lastSound = new Float64Array(this.mesh.size);
  protected readonly stepper = this.createStepper(SSP_RK3, this.massFlow);

  override reset(): void {
    super.reset();
    this.lastSound.fill(0);
    this.given.fill(0);
  }

  override advance(dt: number): void {
    super.advance(dt);
    if (!(this.mesh.cflRate < Infinity)) return;
    this.lastSound.set(this.massFlow);
    this.given.set(this.mesh.conserved.momentum);
  }

  protected override update(dt: number): void {
    this.loadFaces();
    super.update(dt);
    this.averageFaces();
  }

  override acceptStage(): boolean {
    this.averageFaces();
    return super.acceptStage();
  }

  /** Adds to the faces whatever momentum the cells got from elsewhere: their start, or a quasi-3D profile. */
  private loadFaces(): void {
    const { mesh, given } = this;
    const gained = (i: number): number => (mesh.conserved.momentum[i] - given[i]) * meanArea(mesh, i);
    for (const { first, last } of mesh.pipes) {
      for (let i = first; i <= last + 1; i++) {
        this.massFlow[i] = this.lastSound[i] + 0.5 * (gained(Math.max(first, i - 1)) + gained(Math.min(last, i)));
      }
    }
  }

  private averageFaces(): void {
    const { mesh, massFlow } = this;
    for (const { first, last } of mesh.pipes) {
      for (let i = first; i <= last; i++) {
        mesh.conserved.momentum[i] = (0.5 * (massFlow[i] + massFlow[i + 1])) / meanArea(mesh, i);
      }
    }
  }

  protected findFlows(first: number, last: number): void {
    const { flow, conserved, pressure } = this.mesh;
    for (let i = first + 1; i <= last; i++) {
      const upstream = this.massFlow[i] >= 0 ? i - 1 : i;
      flow.mass[i] = this.massFlow[i];
      flow.energy[i] =
        (this.massFlow[i] * (conserved.energy[upstream] + pressure[upstream])) / conserved.mass[upstream];
    }
  }

  protected override findMomentumRates(rates: Float64Array, first: number, last: number): void {
    const { mesh, massFlow } = this;
    const { flow, faceArea, pressure, density, drag, volume } = mesh;
    // The force that cell i passes to the stretch around one of its faces, which lies on the given side.
    const push = (i: number, side: 1 | -1): number => {
      const through = 0.5 * (massFlow[i] + massFlow[i + 1]);
      const upstream = through >= 0 ? i : i + 1;
      const velocity = (2 * massFlow[upstream]) / (faceArea[upstream] * (density[upstream - 1] + density[upstream]));
      return through * velocity + pressure[i] * faceArea[side > 0 ? i + 1 : i] - 0.5 * side * drag[i] * volume[i];
    };
    const inverseWidth = mesh.inverseWidth[first];
    rates[first] = 2 * inverseWidth * (flow.momentum[first] - push(first, -1));
    for (let i = first + 1; i <= last; i++) rates[i] = inverseWidth * (push(i - 1, 1) - push(i, -1));
    rates[last + 1] = 2 * inverseWidth * (push(last, 1) - flow.momentum[last + 1]);
  }
}
