import type { FreeCrank } from '../solver/engine/freeCrank';
import type { CrankFrame } from './frame';

/** Seconds. The needle lags by one cycle, but by no more than this. */
const LONGEST_LAG = 0.15;
/** Seconds. The limiter cuts only some sparks, and a starter may pause on compression. */
const HOLD = 0.25;

/** Follows the crank through every step, for the frames between which those steps fall. */
export class Tachometer {
  private lowest = Infinity;
  private highest = -Infinity;
  private sinceCut = Infinity;
  private standing = 0;

  constructor(private needle: number) {}

  get isLimiting(): boolean {
    return this.sinceCut < HOLD;
  }

  get isStuck(): boolean {
    return this.standing > HOLD;
  }

  reset(rpm: number): void {
    this.needle = rpm;
    this.standing = 0;
  }

  add({ rpm, cycleDegrees, limiting }: FreeCrank, dt: number): void {
    const rate = Math.max(1 / LONGEST_LAG, (6 * this.needle) / cycleDegrees);
    this.needle = rpm === 0 ? 0 : this.needle + (rpm - this.needle) * Math.min(1, rate * dt);
    this.lowest = Math.min(this.lowest, rpm);
    this.highest = Math.max(this.highest, rpm);
    this.sinceCut = limiting ? 0 : this.sinceCut + dt;
    this.standing = rpm === 0 ? this.standing + dt : 0;
  }

  /** Each reading covers the steps since the last. */
  read({ rpm }: FreeCrank): Omit<CrankFrame, 'state'> {
    const reading = { rpm: this.needle, lowest: Math.min(this.lowest, rpm), highest: Math.max(this.highest, rpm) };
    [this.lowest, this.highest] = [Infinity, -Infinity];
    return reading;
  }
}
