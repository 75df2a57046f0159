/**
 * The wall's source terms, per unit volume [Haaland 1983; Kirchhoff 1868; Colburn 1933; Sutherland 1893]:
 *
 *   steady friction   f·ρu|u|/2D, with f = 64/Re if laminar, else Haaland's 1/√f = −1.8·log10((ε/3.7D)^1.11 + 6.9/Re)
 *   boundary layer    (4/D)·ρ√ν·(1 + (γ − 1)/√Pr)·∂^½u/∂t^½, which gives Kirchhoff's damping of sound; with turbulent
 *                     damping, ν is the rough wall's eddy viscosity where that is larger
 *   bends, separation K·ρu|u|/2 over their length
 *   heat              4h(Tw − T)/D, with Colburn's h = (f/8)·ρ|u|·cp·Pr^(−2/3)
 *
 * The half derivative is a sum of four lags [Trikha 1975], within 6 % from 40 Hz to 3 kHz. In a capillary these rates can
 * outrun the time step; each is then held to half a step's worth, which is still relaxation within a few steps.
 */
import type { Mesh } from './mesh';
import {
  LAMINAR_REYNOLDS,
  LAYER_RATE_0,
  LAYER_RATE_1,
  LAYER_RATE_2,
  LAYER_RATE_3,
  LAYER_WEIGHT_0,
  LAYER_WEIGHT_1,
  LAYER_WEIGHT_2,
  LAYER_WEIGHT_3,
  PRANDTL_TO_MINUS_HALF,
  PRANDTL_TO_MINUS_TWO_THIRDS,
  SUTHERLAND_KELVIN,
  SUTHERLAND_SCALE,
  TURBULENT_REYNOLDS,
} from './wallConstants';

const LAYER_RATES = [LAYER_RATE_0, LAYER_RATE_1, LAYER_RATE_2, LAYER_RATE_3];
const LAYER_WEIGHTS = [LAYER_WEIGHT_0, LAYER_WEIGHT_1, LAYER_WEIGHT_2, LAYER_WEIGHT_3];
const weights = new Float64Array(4);
const pulls = new Float64Array(4);

/** f·|u|, which stays finite at rest. `viscousSpeed` is ν/D. */
function frictionSpeed(speed: number, viscousSpeed: number, roughnessTerm: number): number {
  const reynolds = speed / viscousSpeed;
  const laminar = 64 * viscousSpeed;
  if (reynolds <= LAMINAR_REYNOLDS) return laminar;
  const root = 1.8 * Math.log10(roughnessTerm + 6.9 / reynolds);
  const turbulentShare = Math.min(1, (reynolds - LAMINAR_REYNOLDS) / (TURBULENT_REYNOLDS - LAMINAR_REYNOLDS));
  return laminar + turbulentShare * (speed / (root * root) - laminar);
}

/** Fills `mesh.drag`, `mesh.heating` and `mesh.wallHeatRate` from the velocities in `mesh.left` and `mesh.right`. */
export function wallSourceTerms(mesh: Mesh, dt: number): void {
  for (let k = 0; k < 4; k++) {
    const x = LAYER_RATES[k] * dt;
    // (1 − e^−x)/x: how much of a slip is left, on average over the step.
    const share = (1 + 0.5 * x) / (1 + x + 0.5 * x * x);
    weights[k] = LAYER_WEIGHTS[k] * share * mesh.boundaryLayerMultiplier;
    pulls[k] = x * share;
  }
  const fastest = 0.5 / dt;
  const strongestLayer = fastest / (weights[0] + weights[1] + weights[2] + weights[3]);

  const { wallMemory: memory, nextWallMemory: next } = mesh;
  let heatRate = 0;
  for (const pipe of mesh.pipes) {
    for (let i = pipe.first; i <= pipe.last; i++) {
      const u = 0.5 * (mesh.left.velocity[i] + mesh.right.velocity[i]);
      const density = mesh.density[i];
      const t = mesh.temperature[i];
      const gamma = mesh.gamma[i];
      const inverseDiameter = mesh.inverseDiameter[i];
      const viscosity = (SUTHERLAND_SCALE * t * Math.sqrt(t)) / ((t + SUTHERLAND_KELVIN) * density);
      const rate =
        0.5 * inverseDiameter * frictionSpeed(Math.abs(u), viscosity * inverseDiameter, mesh.roughnessTerm[i]);

      let halfDerivative = 0;
      for (let k = 0; k < 4; k++) {
        const slip = u - memory.layers[k][i];
        next.layers[k][i] = memory.layers[k][i] + pulls[k] * slip;
        halfDerivative += weights[k] * slip;
      }
      const thermal = 1 + (gamma - 1) * PRANDTL_TO_MINUS_HALF;
      const atWall = Math.max(viscosity, mesh.eddyLength[i] * Math.abs(u));
      const layer = Math.min(4 * thermal * inverseDiameter * Math.sqrt(atWall), strongestLayer);
      const formLoss = Math.max(mesh.forwardLoss[i] * u, -mesh.reverseLoss[i] * u);
      const steady = Math.min(mesh.hasFriction[i] * rate + formLoss, fastest);
      mesh.drag[i] = density * (steady * u + mesh.hasFriction[i] * layer * halfDerivative);

      const wall = mesh.wallTemperature[i];
      const heatTransferRate = Math.min(rate * gamma * PRANDTL_TO_MINUS_TWO_THIRDS * mesh.heatMultiplier[i], fastest);
      const conductance = heatTransferRate * density * mesh.heatCapacity[i];
      mesh.heating[i] = wall > 0 ? conductance * (wall - t) : 0;
      heatRate += mesh.heating[i] * mesh.volume[i];
      if (!mesh.hasFreeWalls) continue;
      next.conductanceSum[i] = memory.conductanceSum[i] + dt * conductance;
      next.heatSum[i] = memory.heatSum[i] + dt * mesh.heating[i];
    }
  }
  mesh.wallHeatRate = heatRate;
}
