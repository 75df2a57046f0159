/**
 * A reed valve's petals as one damped spring, between their seat and their stops [Blair 1996]:
 *
 *   x″ + 2ζω·x′ + ω²·x = ω²·x_max·Δp/Δp_open
 *
 * Δp is the stagnation pressure before the reed less the crankcase's.
 */
import type { ReedSpec } from '../../model/types';

/** ζ, assumed. */
const DAMPING_RATIO = 0.2;
const STEPS_PER_SWING = 40;

export type ReedState = Record<'lift' | 'speed', number>;

export class Reed {
  lift = 0;
  private speed = 0;

  constructor(private readonly spec: ReedSpec) {}

  get area(): number {
    return this.spec.cd * this.spec.width * this.lift;
  }

  get longestStep(): number {
    return 1 / (STEPS_PER_SWING * this.spec.frequency);
  }

  advance(dt: number, pressureDifference: number): void {
    const { maxLift, openingPressure, frequency } = this.spec;
    const rate = 2 * Math.PI * frequency;
    const pull = rate * rate * ((maxLift * pressureDifference) / openingPressure - this.lift);
    const freeSpeed = (this.speed + dt * pull) / (1 + 2 * DAMPING_RATIO * rate * dt);
    // Petals do not bounce.
    const lift = Math.max(0, Math.min(maxLift, this.lift + dt * freeSpeed));
    this.speed = (lift - this.lift) / dt;
    this.lift = lift;
  }

  save(): ReedState {
    return { lift: this.lift, speed: this.speed };
  }

  restore({ lift, speed }: ReedState): void {
    this.lift = Math.min(lift, this.spec.maxLift);
    this.speed = speed;
  }
}
