/** Gives each cell its wall: the pipe's own, a port's in the cylinder head, or a share of each. */
import { headPortAt } from '../../model/network';
import type { HeadPort, Model } from '../../model/types';
import type { Mesh, Pipe } from './mesh';

/**
 * A fully rough wall weights past accelerations by A·e^(−Bτ)/√τ with A = 0.0103·√Re·(ε/D)^0.39, where a laminar one has
 * A = 1/(2√π) [Vardy and Brown 2004]. That is the laminar law with an eddy viscosity of |u| times this length. The
 * factor e^(−Bτ) is left out: it fades the term only for slow waves, which steady friction damps far more.
 */
function eddyLength(roughness: number, diameter: number): number {
  return 4 * Math.PI * 0.0103 ** 2 * diameter * (roughness / diameter) ** 0.78;
}

/** One kind of wall, and the share of a cell's length that has it. */
export interface Lining extends Partial<Omit<HeadPort, 'length'>> {
  share: number;
}

/** The pipe's own wall in its cell `k`, and then the ports'. */
export function liningsOf({ spec, cells }: Pipe, k: number, model: Model): Lining[] {
  const ports: Lining[] = [];
  let left = 1;
  for (const [end, cellsFromEnd] of [
    [spec.from, k],
    [spec.to, cells - 1 - k],
  ] as const) {
    const port = headPortAt(model, end);
    const share = Math.min(left, ((port?.length ?? 0) / spec.length) * cells - cellsFromEnd);
    if (!port || share <= 0) continue;
    ports.push({ ...port, roughness: port.roughness ?? spec.roughness, share });
    left -= share;
  }
  const wallTemperature = spec.wallTemperature ?? (spec.outside && model.ambient.temperature);
  return [{ roughness: spec.roughness, heatMultiplier: spec.heatMultiplier, wallTemperature, share: left }, ...ports];
}

/** How much of the cell's heat transfer a lining has, where a plain whole wall has 1. */
export function heatWeight({ share, wallTemperature, heatMultiplier = 1 }: Lining): number {
  return wallTemperature === undefined ? 0 : share * heatMultiplier;
}

export function lineWall(mesh: Mesh, pipe: Pipe, model: Model): void {
  for (let k = 0; k < pipe.cells; k++) {
    const i = pipe.first + k;
    const diameter = 1 / mesh.inverseDiameter[i];
    const linings = liningsOf(pipe, k, model);
    const sum = (of: (lining: Lining) => number): number => linings.reduce((total, lining) => total + of(lining), 0);
    const roughness = sum(({ share, roughness = 0 }) => share * roughness);
    const weight = sum(heatWeight);
    mesh.roughnessTerm[i] = (roughness / (3.7 * diameter)) ** 1.11;
    mesh.hasFriction[i] = sum((lining) => (lining.roughness === undefined ? 0 : lining.share));
    mesh.eddyLength[i] = model.pipeFlow?.turbulentDamping ? eddyLength(roughness, diameter) : 0;
    mesh.heatMultiplier[i] = weight;
    mesh.wallTemperature[i] =
      weight > 0 ? sum((lining) => heatWeight(lining) * (lining.wallTemperature ?? 0)) / weight : 0;
    mesh.hasWalls ||= mesh.hasFriction[i] > 0 || weight > 0;
  }
  mesh.boundaryLayerMultiplier = model.pipeFlow?.boundaryLayerMultiplier ?? 1;
  mesh.hasFreeWalls ||= pipe.spec.outside !== undefined;
}
