/** How a cylinder would fill through its own valves from a steady supply, with no waves and no exhaust. */
import type { Cylinder } from '../../solver/engine/cylinder';
import { nozzleConductance } from '../../solver/engine/openValve';
import { OVERLAP_TDC } from './tally';

const STEP_DEGREES = 0.5;

export interface SteadySupply {
  pressure: number;
  /** R·T */
  theta: number;
  gamma: number;
}

/** ∫θ·dm from overlap TDC to `closes`, in joules. Each step is implicit in the flow, as an open valve's is. */
export function roomFilledSteadily(
  { sliderCrank, intake }: Cylinder,
  supply: SteadySupply,
  rpm: number,
  closes: number,
): number {
  const { gamma, theta } = supply;
  const dt = STEP_DEGREES / (6 * rpm);
  const source = { pressure: supply.pressure, density: supply.pressure / theta, gamma };
  const inside = { ...source };
  let volume = sliderCrank.volume(OVERLAP_TDC);
  let mass = inside.density * volume;
  let room = 0;
  for (let angle = OVERLAP_TDC; angle < closes; angle += STEP_DEGREES) {
    const next = sliderCrank.volume(angle + STEP_DEGREES);
    inside.pressure *= (volume / next) ** gamma;
    inside.density = mass / next;
    volume = next;
    const drive = source.pressure - inside.pressure;
    const [from, to] = drive > 0 ? [source, inside] : [inside, source];
    const area = intake.areaAt(angle + 0.5 * STEP_DEGREES, drive > 0);
    const conductance = area * area * nozzleConductance(from, to.pressure);
    const stiffness = (dt * gamma * from.pressure) / (from.density * volume);
    const relief = 0.5 * conductance * stiffness;
    const inflow = Math.sign(drive) * (Math.sqrt(relief * relief + conductance * Math.abs(drive)) - relief);
    room += (dt * inflow * from.pressure) / from.density;
    mass += dt * inflow;
    inside.pressure += stiffness * inflow;
  }
  return room;
}
