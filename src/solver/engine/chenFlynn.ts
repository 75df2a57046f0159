import type { EngineSpec } from '../../model/types';

/** Friction mean effective pressure, A + B·pmax + C·Sp + D·Sp², with Sp the mean piston speed [Chen and Flynn 1965]. */
export function frictionMep(engine: EngineSpec, rpm: number, peakPressure: number): number {
  const { friction } = engine;
  if (!friction) return 0;
  const pistonSpeed = (engine.stroke * rpm) / 30;
  return (
    friction.constant +
    friction.peakPressure * peakPressure +
    (friction.speed + friction.speedSquared * pistonSpeed) * pistonSpeed
  );
}
