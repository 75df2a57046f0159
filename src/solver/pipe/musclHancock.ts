/**
 * MUSCL-Hancock [Toro 2009, §14.4]: each cell gets limited slopes in the primitive variables ρ, u and p and in each
 * passive scalar y, and moves half a step on by
 *
 *   ρt = −u·ρx − ρ·D     ut = −u·ux − px/ρ     pt = −u·px − γp·D     yt = −u·yx     D = ux + u·A′/A
 *
 * In a straight pipe every offset is zero, and this is the textbook's scheme. In a taper it is well-balanced: the slopes
 * are those of the departure from steady flow (wellBalanced.ts), which takes up most of the area's source term. The
 * rest, in D, matters: without it, sound grows in tapers although total energy still balances.
 */
import type { Mesh, Pipe } from './mesh';

export function minmod(a: number, b: number): number {
  if (a * b <= 0) return 0;
  return Math.abs(a) < Math.abs(b) ? a : b;
}

/** Half the slope by the monotonised central limiter: the change from a cell's centre to its right face. */
function limit(back: number, ahead: number): number {
  return minmod(minmod(back, ahead), 0.25 * (back + ahead));
}

/** The jump across a face, less what steady flow through the taper accounts for. */
function jump(values: Float64Array, left: Float64Array, right: Float64Array, face: number): number {
  return values[face] + left[face] - (values[face - 1] + right[face - 1]);
}

export function halfSlope(values: Float64Array, i: number): number {
  return limit(values[i] - values[i - 1], values[i + 1] - values[i]);
}

function unsteadySlope(values: Float64Array, left: Float64Array, right: Float64Array, i: number): number {
  return limit(jump(values, left, right, i), jump(values, left, right, i + 1));
}

function extrapolate(
  values: Float64Array,
  left: Float64Array,
  right: Float64Array,
  { first, last, cells }: Pipe,
): void {
  const lesserJump = (face: number): number =>
    cells < 3 ? 0 : minmod(jump(values, left, right, face), jump(values, left, right, face + 1));
  values[first - 1] = values[first] + left[first] - lesserJump(first + 1);
  values[last + 1] = values[last] + right[last] + lesserJump(last - 1);
}

/** Gives the end cells one-sided slopes, since a first-order end smears every reflection. */
export function fillGhosts(mesh: Mesh): void {
  const { leftOffset, rightOffset } = mesh;
  for (const pipe of mesh.pipes) {
    const { first, last } = pipe;
    extrapolate(mesh.density, leftOffset.density, rightOffset.density, pipe);
    extrapolate(mesh.velocity, leftOffset.velocity, rightOffset.velocity, pipe);
    extrapolate(mesh.pressure, leftOffset.pressure, rightOffset.pressure, pipe);
    // An extrapolated fraction could leave 0 to 1.
    for (const { fraction } of mesh.scalars) {
      fraction[first - 1] = fraction[first];
      fraction[last + 1] = fraction[last];
    }
  }
}

/** Fills `mesh.left` and `mesh.right` for the cells from `first` to `last`. */
export function predictFaces(mesh: Mesh, first: number, last: number, dt: number, firstOrder: boolean): void {
  const { density, velocity, pressure, scalars, left, right, leftOffset, rightOffset } = mesh;
  for (let i = first; i <= last; i++) {
    const rho = density[i];
    const u = velocity[i];
    const p = pressure[i];
    let dRho = unsteadySlope(density, leftOffset.density, rightOffset.density, i);
    let dU = unsteadySlope(velocity, leftOffset.velocity, rightOffset.velocity, i);
    let dP = unsteadySlope(pressure, leftOffset.pressure, rightOffset.pressure, i);

    // The steady profile does not change with time, so only what is left of the slopes and the taper moves the gas.
    const ratio = dt * mesh.inverseWidth[i];
    const travel = ratio * u;
    const expansion = ratio * dU + 0.5 * dt * u * mesh.taper[i] * (1 - mesh.balancedShare[i]);
    let rhoHalf = rho - (travel * dRho + rho * expansion);
    let uHalf = u - (travel * dU + (ratio / rho) * dP);
    let pHalf = p - (travel * dP + mesh.gamma[i] * p * expansion);

    // The narrower face takes more of the cell's change of velocity.
    const balancedGain = mesh.balancedShare[i] * (uHalf - u);
    const leftU = leftOffset.velocity[i] + balancedGain * leftOffset.narrowing[i];
    const steadyU = 0.5 * (rightOffset.velocity[i] + balancedGain * rightOffset.narrowing[i] - leftU);
    const steadyRho = 0.5 * (rightOffset.density[i] - leftOffset.density[i]);
    const steadyP = 0.5 * (rightOffset.pressure[i] - leftOffset.pressure[i]);
    let wallDeficit = -rho * steadyU * steadyU;
    rhoHalf += leftOffset.density[i] + steadyRho;
    uHalf += leftU + steadyU;
    pHalf += leftOffset.pressure[i] + steadyP;
    dRho += steadyRho;
    dU += steadyU;
    dP += steadyP;

    // Near vacuum a slope can reach below zero; such a cell stays flat.
    const isFlat = firstOrder || !(rhoHalf > Math.abs(dRho) && pHalf > Math.abs(dP));
    if (isFlat) {
      dRho = dU = dP = wallDeficit = mesh.balancedShare[i] = 0;
      rhoHalf = rho;
      uHalf = u;
      pHalf = p;
    }

    const perPressure = mesh.energyPerPressure[i];
    const perDensity = mesh.energyPerDensity[i];
    let energyHalf = perPressure * pHalf + perDensity * rhoHalf;
    let dEnergy = perPressure * dP + perDensity * dRho;
    for (const scalar of scalars) {
      const dY = isFlat ? 0 : halfSlope(scalar.fraction, i);
      const yFall = travel * dY;
      energyHalf -= scalar.energyPerFraction[i] * yFall;
      dEnergy += scalar.energyPerFraction[i] * dY;
      scalar.left[i] = scalar.fraction[i] - yFall - dY;
      scalar.right[i] = scalar.fraction[i] - yFall + dY;
    }

    mesh.wallPressureDeficit[i] = wallDeficit;
    left.density[i] = rhoHalf - dRho;
    right.density[i] = rhoHalf + dRho;
    left.velocity[i] = uHalf - dU;
    right.velocity[i] = uHalf + dU;
    left.pressure[i] = pHalf - dP;
    right.pressure[i] = pHalf + dP;
    left.energy[i] = energyHalf - dEnergy;
    right.energy[i] = energyHalf + dEnergy;
  }
}
