/** Pulls one frame from a worker for each animation frame, and hands it to whoever draws. It knows no model or store. */

export interface FrameSource<F> {
  /** Whether time runs. While it does not, a frame is pulled only after `refresh`. */
  isMoving(): boolean;
  /** Asks for the frame that lies `seconds` on, by the wall's clock. After `seeking` it is asked again. */
  pull(seconds: number, onAnswer: (answer: F | 'seeking' | undefined) => void): void;
  /** Hears of each frame before the listeners do. */
  onFrame(frame: F, now: number): void;
}

/** After a stall, playing goes on from where it was instead of leaping. */
const LONGEST_FRAME_MS = 100;

export class FrameLoop<F extends object> {
  readonly listeners = new Set<(frame: F) => void>();
  shown: F | undefined;
  private arrived: F | undefined;
  private worker: 'absent' | 'ready' | 'computing' = 'absent';
  private loop: 'suspended' | 'running' = 'suspended';
  private animationFrame: number | undefined;
  /** The picture is out of date, even if paused. */
  private isStale = false;
  private lastPull: number | undefined;

  constructor(private readonly source: FrameSource<F>) {}

  get isRunning(): boolean {
    return this.loop === 'running';
  }

  setRunning(isRunning: boolean): void {
    this.loop = isRunning ? 'running' : 'suspended';
    this.lastPull = undefined;
  }

  /** A worker that has gone will not answer the last pull. */
  setWorker(worker: 'absent' | 'ready'): void {
    this.worker = worker;
  }

  refresh(): void {
    this.isStale = true;
    this.wake();
  }

  /** Call it when time may have begun to run. */
  wake(): void {
    if (this.isRunning) this.animationFrame ??= requestAnimationFrame((now) => this.tick(now));
  }

  private tick(now: number): void {
    this.animationFrame = undefined;
    const isMoving = this.source.isMoving();
    if (!isMoving) this.lastPull = undefined;
    // Ask first, so that the worker computes the next frame while this one is drawn.
    if (this.isRunning && this.worker === 'ready' && (isMoving || this.isStale)) this.pull(now);
    if (isMoving) this.wake();
    if (this.arrived) this.show(this.arrived, now);
  }

  private pull(now: number): void {
    const seconds = Math.min(now - (this.lastPull ?? now), LONGEST_FRAME_MS) / 1000;
    this.lastPull = now;
    this.worker = 'computing';
    this.isStale = false;
    this.source.pull(seconds, (answer) => {
      this.worker = 'ready';
      if (answer === 'seeking') this.isStale = true;
      else if (answer) this.arrived = answer;
      this.wake();
    });
  }

  private show(frame: F, now: number): void {
    this.shown = frame;
    this.arrived = undefined;
    this.source.onFrame(frame, now);
    for (const listener of this.listeners) {
      try {
        listener(frame);
      } catch (error) {
        reportError(error);
      }
    }
  }
}
