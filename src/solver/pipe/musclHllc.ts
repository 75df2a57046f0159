import type { Gas } from '../gas/gas';
import { conservedToPrimitive, updateCells } from './cells';
import { fluxHllc } from './fluxHllc';
import type { Mesh } from './mesh';
import { fillGhosts, predictFaces } from './musclHancock';
import type { PipeScheme } from './scheme';
import { wellBalancedOffsets } from './wellBalanced';
import { wallSourceTerms } from './wall';

export const MUSCL_CFL = 0.9;

/** The default scheme [Toro 2009, §14.4] in plain TypeScript: the reference for the SIMD kernel, and its fallback. */
export class MusclHllc implements PipeScheme {
  readonly cfl = MUSCL_CFL;

  constructor(
    protected readonly mesh: Mesh,
    protected readonly gas: Gas,
  ) {}

  predict(dt: number, firstOrder: boolean): void {
    const mesh = this.mesh;
    if (mesh.hasTapers) wellBalancedOffsets(mesh);
    fillGhosts(mesh);
    for (const { first, last } of mesh.pipes) {
      predictFaces(mesh, first, last, dt, firstOrder);
      fluxHllc(mesh, first + 1, last);
    }
    if (mesh.hasWalls) wallSourceTerms(mesh, dt);
  }

  advance(dt: number): void {
    updateCells(this.mesh, dt);
    conservedToPrimitive(this.mesh, this.gas);
  }
}
