/** The one client of every worker, in the page and on the command line: it makes the calls and keeps the watchdog. */
import type { Remote } from 'comlink';

export interface Endpoint {
  ping(): void;
}

export type Calls<E> = Pick<Remote<E>, keyof E>;

/** A started worker, of whichever host. */
export interface WorkerLink<E> {
  remote: Calls<E>;
  terminate(): void;
}

/** A host calls `onMessage` if its worker may be too busy for pings, and sends signs of life instead. */
export type StartWorker<E> = (onLost: (cause: string) => void, onMessage: () => void) => WorkerLink<E>;

const HEARTBEAT_MS = 1000;
/** Heartbeats that a worker may miss before its first answer, since it may still be downloading. */
const STARTING_PATIENCE = 60;
/** Heartbeats that a worker which computes in short slices may miss. */
const USUAL_PATIENCE = 5;

export class WorkerClient<E extends Endpoint> {
  private state: 'starting' | 'running' | 'ended' = 'starting';
  private readonly link: WorkerLink<E>;
  private heartbeat: ReturnType<typeof setInterval> | undefined;
  private missed = 0;

  /** `onLost` is called at most once, when the worker has died or hung and has been ended. */
  constructor(
    start: StartWorker<E>,
    private readonly onLost: (cause: string) => void,
    private readonly patience = USUAL_PATIENCE,
  ) {
    this.link = start(
      (cause) => this.lose(cause),
      () => this.hear(),
    );
  }

  get hasEnded(): boolean {
    return this.state === 'ended';
  }

  /**
   * Nothing is sent or answered once the worker has ended. A worker answers expected trouble with a value, so a call
   * that throws means that it is broken.
   */
  send<T>(call: (remote: Calls<E>) => Promise<T>, onAnswer?: (answer: T) => void): void {
    if (this.hasEnded) return;
    call(this.link.remote)
      .then((answer) => {
        if (this.hasEnded) return;
        this.hear();
        onAnswer?.(answer);
      })
      .catch((error: unknown) => this.lose(error instanceof Error ? error.message : String(error)));
  }

  /** Calls to a dead worker never settle, so one that is waited for is pinged. */
  watch(isWaitedFor: boolean): void {
    if (isWaitedFor && !this.hasEnded) {
      this.heartbeat ??= setInterval(() => this.beat(), HEARTBEAT_MS);
    } else {
      clearInterval(this.heartbeat);
      this.heartbeat = undefined;
    }
  }

  end(): void {
    if (this.hasEnded) return;
    this.state = 'ended';
    this.watch(false);
    this.link.terminate();
  }

  private hear(): void {
    if (this.state === 'starting') this.state = 'running';
    this.missed = 0;
  }

  private beat(): void {
    const patience = Math.max(this.patience, this.state === 'starting' ? STARTING_PATIENCE : 0);
    if (this.missed++ >= patience) this.lose('it stopped answering');
    else this.send((remote) => (remote as Calls<Endpoint>).ping());
  }

  private lose(cause: string): void {
    if (this.hasEnded) return;
    this.end();
    this.onLost(cause);
  }
}
