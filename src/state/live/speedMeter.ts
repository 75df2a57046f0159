const WINDOW_MS = 1000;

/** Measures how fast the picture really plays. */
export class SpeedMeter {
  private start: { now: number; time: number } | undefined;

  reset(): void {
    this.start = undefined;
  }

  /** Takes a frame's simulated time and the wall's. Once a second it gives the simulated seconds a second. */
  add(time: number, now: number): number | undefined {
    const start = (this.start ??= { now, time });
    if (now - start.now < WINDOW_MS) return undefined;
    this.start = { now, time };
    return (1000 * (time - start.time)) / (now - start.now);
  }
}
