import { proxy, wrap, type Remote } from 'comlink';
import type { Report } from '../../live/report';
import type { LiveEndpoint } from './worker';

export interface ClientEvents {
  onReport(report: Report): void;
  /** The worker has died or hung, and has been ended. Calls to it will never settle. */
  onLost(cause: string): void;
}

const HEARTBEAT_MS = 1000;
/** Heartbeats that a worker may miss. Before its first answer it may still be downloading. */
const PATIENCE = { starting: 60, running: 4 };

/** One live worker, watched. */
export class LiveClient {
  readonly remote: Remote<LiveEndpoint>;
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'live' });
  private heartbeat?: ReturnType<typeof setInterval>;
  private patience = PATIENCE.starting;
  private missed = 0;
  private isLost = false;

  constructor(private readonly events: ClientEvents) {
    this.remote = wrap<LiveEndpoint>(this.worker);
    this.worker.addEventListener('error', (event) => this.lose(event.message || 'its code did not load'));
    this.send(this.remote.connect(proxy((report: Report) => void (this.isLost || events.onReport(report)))));
  }

  /** The worker answers expected trouble with a report, so a call that fails means that it is broken. */
  send(call: Promise<unknown>): void {
    call.then(
      () => {
        this.missed = 0;
        this.patience = PATIENCE.running;
      },
      (error: unknown) => this.lose(error instanceof Error ? error.message : String(error)),
    );
  }

  /** An inactive worker computes nothing. */
  setActive(active: boolean): void {
    this.send(this.remote.setActive(active));
    clearInterval(this.heartbeat);
    this.missed = 0;
    if (active) this.heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS);
  }

  private beat(): void {
    if (this.missed++ >= this.patience) return this.lose('it stopped answering');
    this.send(this.remote.ping());
  }

  private lose(cause: string): void {
    if (this.isLost) return;
    this.isLost = true;
    clearInterval(this.heartbeat);
    this.worker.terminate();
    this.events.onLost(cause);
  }
}
