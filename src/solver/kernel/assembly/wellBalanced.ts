/** The twin of pipe/wellBalanced.ts, which explains the method. */
import {
  DENSITY,
  FACE_AREA,
  INVERSE_VOLUME,
  LEFT_DENSITY_OFFSET,
  LEFT_NARROWING,
  LEFT_PRESSURE,
  LEFT_VELOCITY,
  MASS_FLOW,
  MOMENTUM_FLOW,
  RIGHT_DENSITY_OFFSET,
  RIGHT_NARROWING,
  RIGHT_PRESSURE,
  RIGHT_VELOCITY,
  SOUND_SPEED,
  STRIDE,
  BALANCED_SHARE,
  VELOCITY,
} from '../layout';
import { CELL, div, maximum, mul, mulAdd, positive, splat, sub } from './lanes';

function setOffsets(at: usize, speedUp: v128, rho: v128, u: v128, compliance: v128, isCell: v128): void {
  const pressure = mul(mul(rho, speedUp), sub(mul(splat(-0.5), speedUp), u));
  v128.store(at, v128.and(isCell, mul(pressure, compliance)));
  v128.store(at, v128.and(isCell, speedUp), STRIDE);
  v128.store(at, v128.and(isCell, pressure), 2 * STRIDE);
}

export function wellBalancedOffsets(end: usize): void {
  const one = splat(1);
  for (let at: usize = 2 * CELL; at < end; at += 16) {
    const left = v128.load(at, LEFT_NARROWING);
    const right = v128.load(at, RIGHT_NARROWING);
    if (!v128.any_true(v128.or(left, right))) continue;
    const isCell = positive(v128.load(at, INVERSE_VOLUME));
    const rho = v128.load(at, DENSITY);
    const u = v128.load(at, VELOCITY);
    const c = v128.load(at, SOUND_SPEED);
    const compliance = div(one, mul(c, c));
    const subsonic = maximum(splat(0), sub(one, mul(mul(u, u), compliance)));
    const response = div(subsonic, maximum(splat(0.25), mul(subsonic, subsonic)));
    const gain = mul(response, u);
    v128.store(at, mul(response, subsonic), BALANCED_SHARE);
    setOffsets(at + LEFT_DENSITY_OFFSET, mul(gain, left), rho, u, compliance, isCell);
    setOffsets(at + RIGHT_DENSITY_OFFSET, mul(gain, right), rho, u, compliance, isCell);
  }
}

function excessForce(face: usize, velocity: v128, pressure: v128): v128 {
  const own = mulAdd(v128.load(face, MASS_FLOW), velocity, mul(pressure, v128.load(face, FACE_AREA)));
  return sub(v128.load(face, MOMENTUM_FLOW), own);
}

export function wallReaction(at: usize): v128 {
  const left = excessForce(at, v128.load(at, LEFT_VELOCITY), v128.load(at, LEFT_PRESSURE));
  const right = excessForce(at + CELL, v128.load(at, RIGHT_VELOCITY), v128.load(at, RIGHT_PRESSURE));
  const net = sub(mul(v128.load(at, LEFT_NARROWING), left), mul(v128.load(at, RIGHT_NARROWING), right));
  return mul(v128.load(at, BALANCED_SHARE), net);
}
