/** Rules of thumb that give any engine a crank, a starter, a load and a limiter of about its own size. */
import { rounded } from '../../../model/arithmetic';
import { LIMITS } from '../../../model/limits';
import { cycleDegreesOf } from '../../../model/lobe';
import type { EngineSpec, FreeCrankSpec, Model } from '../../../model/types';
import { SliderCrank } from '../../../solver/engine/sliderCrank';

const PER_RPM = Math.PI / 30;
/** Mean piston speeds, m/s. */
const PISTON_SPEED = { starter: 1.5, idle: 2.5, limit: 21 };
/** At idle a single's flywheel holds this many swept volumes of ambient pressure: twice the work of compression. */
const IDLE_ENERGY = 8;
/** kg over the cube of the bore. */
const PISTON_DENSITY = 700;
const STARTER_MARGIN = 1.6;
const TYPICAL_BMEP = { 2: 6e5, 4: 10e5 };

const cylinderCount = ({ nodes }: Model): number => nodes.filter(({ type }) => type === 'cylinder').length;

export function typicalTorque(model: Model): number {
  const engine = model.engine!;
  const displacement = cylinderCount(model) * new SliderCrank(engine).sweptVolume;
  return (TYPICAL_BMEP[engine.strokes] * displacement) / ((cycleDegreesOf(engine) * Math.PI) / 180);
}

/** The most that compressing one cylinder's charge from `pressure` resists the crank. */
function compressionTorque(engine: EngineSpec, pressure: number): number {
  const piston = new SliderCrank(engine);
  const torques = Array.from({ length: 180 }, (_, angle) => {
    const rise = pressure * ((piston.volume(180) / piston.volume(angle)) ** 1.4 - 1);
    return rise * piston.pistonArea * piston.dropPerRadian(angle);
  });
  return Math.max(...torques);
}

/** The quadratic load takes `torque` at the engine's present speed, so that it stays there when it is let go. */
export function typicalCrank(model: Model, torque = typicalTorque(model)): Required<Omit<FreeCrankSpec, 'rodInertia'>> {
  const engine = model.engine!;
  const rpmAt = (pistonSpeed: number): number => Math.max(10, (30 * pistonSpeed) / engine.stroke);
  const boosts = model.nodes.map((node) => (node.type === 'ambient' && Number(node.pressure)) || 0);
  const pressure = Math.max(model.ambient.pressure, ...boosts);
  // More cylinders fire more evenly, and need less flywheel each.
  const energy = IDLE_ENERGY * pressure * new SliderCrank(engine).sweptVolume * Math.sqrt(cylinderCount(model));
  return {
    inertia: rounded(Math.max(1e-5, (2 * energy) / (rpmAt(PISTON_SPEED.idle) * PER_RPM) ** 2), 2),
    reciprocatingMass: rounded(PISTON_DENSITY * engine.bore ** 3, 2),
    starter: {
      torque: rounded(STARTER_MARGIN * compressionTorque(engine, pressure), 2),
      rpm: rounded(Math.min(LIMITS.rpm, rpmAt(PISTON_SPEED.starter)), 2),
    },
    load: { quadratic: rounded(torque / (engine.rpm * PER_RPM) ** 2, 3) },
    revLimit: Math.min(LIMITS.rpm, rounded(Math.max(rpmAt(PISTON_SPEED.limit), 1.2 * engine.rpm), 2)),
  };
}
