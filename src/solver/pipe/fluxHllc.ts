/**
 * The HLLC flux [Toro, Spruce and Speares 1994; Toro 2009, §10.4]: two outer waves of speeds S_L and S_R, and between
 * them a contact of speed S* that parts the two star states. The face lies in the star state on the contact's upwind
 * side K, or outside the fan where the flow is supersonic. The outer speeds [Davis 1988] use the cells' own sound
 * speeds, which saves two square roots a face.
 */
import type { Mesh } from './mesh';

/** Fills `mesh.flow` for the faces from `first` to `last`. */
export function fluxHllc(mesh: Mesh, first: number, last: number): void {
  const { left, right, flow, soundSpeed, faceArea, scalars } = mesh;
  for (let i = first; i <= last; i++) {
    const uL = right.velocity[i - 1];
    const uR = left.velocity[i];
    const sL = Math.min(uL - soundSpeed[i - 1], uR - soundSpeed[i]);
    const sR = Math.max(uL + soundSpeed[i - 1], uR + soundSpeed[i]);
    // ρ(S − u): the mass flux through each outer wave.
    const massFluxL = right.density[i - 1] * (sL - uL);
    const massFluxR = left.density[i] * (sR - uR);
    const sStar =
      (massFluxL * uL + (left.pressure[i] - right.pressure[i - 1]) - massFluxR * uR) / (massFluxL - massFluxR);

    const fromLeft = sStar >= 0;
    const upwind = fromLeft ? right : left;
    const cell = fromLeft ? i - 1 : i;
    const sK = fromLeft ? sL : sR;
    const massFluxK = fromLeft ? massFluxL : massFluxR;
    const u = upwind.velocity[cell];
    const p = upwind.pressure[cell];

    const uStar = sL * sR >= 0 ? u : sStar;
    const pStar = p + massFluxK * (uStar - u);
    const volumeFlow = faceArea[i] * uStar;
    // The star state's density is ρ(S_K − u)/(S_K − u*), and its energy is compressed alike.
    const starScale = volumeFlow / (sK - uStar);
    const starEnergy = (sK - u) * upwind.energy[cell] + 0.5 * massFluxK * u * u + (pStar * uStar - p * u);
    const massFlow = massFluxK * starScale;
    flow.mass[i] = massFlow;
    flow.momentum[i] = massFlow * uStar + pStar * faceArea[i];
    flow.energy[i] = starEnergy * starScale + pStar * volumeFlow;
    for (const scalar of scalars) scalar.flow[i] = massFlow * (fromLeft ? scalar.right : scalar.left)[cell];
  }
}
