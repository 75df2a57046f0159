/**
 * The well-balanced reconstruction [LeVeque 2002, §17.14], which keeps steady flow through a taper steady. That flow
 * changes within each cell: du/u = −(dA/A)/(1 − M²), dp = −ρu·du and dρ = dp/c². Slopes are limited about this profile,
 * not about a flat one. Otherwise the limiter flattens every short cone and every kink, and each costs stagnation
 * pressure as a sudden step would.
 */
import type { FaceOffsets, FaceStates, Mesh } from './mesh';

function setOffsets(
  offset: FaceOffsets,
  i: number,
  density: number,
  velocity: number,
  gain: number,
  compliance: number,
): void {
  const speedUp = gain * offset.narrowing[i];
  const pressure = -density * speedUp * (velocity + 0.5 * speedUp);
  offset.velocity[i] = speedUp;
  offset.pressure[i] = pressure;
  offset.density[i] = pressure * compliance;
}

export function wellBalancedOffsets(mesh: Mesh): void {
  for (const { first, last } of mesh.pipes) {
    for (let i = first; i <= last; i++) {
      const velocity = mesh.velocity[i];
      const compliance = 1 / (mesh.soundSpeed[i] * mesh.soundSpeed[i]);
      const subsonic = Math.max(0, 1 - velocity * velocity * compliance);
      // 1/(1 − M²) up to Mach 0.7. The profile is singular at Mach 1, so from there it fades to flat.
      const response = subsonic / Math.max(0.25, subsonic * subsonic);
      const gain = response * velocity;
      mesh.balancedShare[i] = response * subsonic;
      setOffsets(mesh.leftOffset, i, mesh.density[i], velocity, gain, compliance);
      setOffsets(mesh.rightOffset, i, mesh.density[i], velocity, gain, compliance);
    }
  }
}

/** The force on a face beyond that of the cell's own gas there. */
function excessForce({ flow, faceArea }: Mesh, side: FaceStates, cell: number, face: number): number {
  return flow.momentum[face] - flow.mass[face] * side.velocity[cell] - side.pressure[cell] * faceArea[face];
}

/**
 * The sloping wall beside each face feels that face's pressure, not the cell's. With this, pressure does on a cell just
 * the work that the faces' flows take from it; without it, sound grows in a coarse cone.
 */
export function wallReaction(mesh: Mesh, i: number): number {
  const left = mesh.leftOffset.narrowing[i] * excessForce(mesh, mesh.left, i, i);
  const right = mesh.rightOffset.narrowing[i] * excessForce(mesh, mesh.right, i, i + 1);
  return mesh.balancedShare[i] * (left - right);
}
