/**
 * Keeps a live worker on the model that it is shown, and pulls its frames. It works only while someone subscribes to
 * frames and the page is visible. A screen that needs a simulation of its own makes a session and a store for it.
 */
import { proxy } from 'comlink';
import { shallow } from 'zustand/shallow';
import type { Frame } from '../../live/frame';
import type { Grip } from '../../live/handRun';
import type { Report } from '../../live/report';
import type { CrankCommand } from '../../live/requests';
import type { Model } from '../../model/types';
import { WorkerClient, type StartWorker } from '../../workers/client';
import type { LiveEndpoint } from '../../workers/live/worker';
import { FrameLoop } from './frameLoop';
import { LiveResults, type EditKind } from './results';
import { SpeedMeter } from './speedMeter';
import type { LiveStore } from './store';

/** Workers that may be lost in a row before the session gives up until the next edit. */
const RESTARTS = 3;

export interface Subject {
  model: Model;
  /** Another id means another document, which keeps neither gas nor figures. */
  documentId: number;
  /** All edits of one gesture are compared with the figures from before it. */
  isInGesture: boolean;
}

/** `sent` is what a worker was last given. */
type Connection =
  | { name: 'unstarted'; sent?: never; client?: never }
  | { name: 'running'; sent: Subject; client: WorkerClient<LiveEndpoint> }
  | { name: 'lost' | 'givenUp'; sent: Subject; client?: never };

export class LiveSession {
  private readonly frames: FrameLoop<Frame>;
  private readonly results: LiveResults;
  private readonly speedMeter = new SpeedMeter();
  private connection: Connection = { name: 'unstarted' };
  private losses = 0;
  private subject: Subject | undefined;
  private hasGestureEdited = false;
  private isVisible = true;
  /** Where the picture is, or is about to be. */
  private progress = 0;
  /** What goes with the next pull. */
  private readonly request: { seek?: number; grip?: Grip } = {};

  constructor(
    private readonly store: LiveStore,
    private readonly startWorker: StartWorker<LiveEndpoint>,
  ) {
    this.results = new LiveResults(store);
    this.frames = new FrameLoop<Frame>({
      isMoving: () => this.isMoving,
      pull: (seconds, onAnswer) => this.pull(seconds, onAnswer),
      onFrame: (frame, now) => this.onFrame(frame, now),
    });
  }

  /** Call it with every change of the subject. */
  show({ model, documentId, isInGesture }: Subject): void {
    this.subject = { model, documentId, isInGesture };
    this.catchUp();
  }

  setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    this.updateActivity();
  }

  /** Calls `listener` with the latest frame, if there is one, and then with each new one, inside an animation frame. */
  readonly subscribeToFrames = (listener: (frame: Frame) => void): (() => void) => {
    const { shown, listeners } = this.frames;
    if (shown) listener(shown);
    listeners.add(listener);
    this.updateActivity();
    return () => {
      listeners.delete(listener);
      // An effect that subscribes again at once must not stop the worker.
      queueMicrotask(() => this.updateActivity());
    };
  };

  readonly latestFrame = (): Frame | undefined => this.frames.shown;

  /** Where the picture is in the cycle, from 0 to 1. */
  readonly playhead = (): number => this.progress;

  readonly setPlaying = (playing: boolean): void => {
    if (!playing) this.speedMeter.reset();
    this.store.setState({ playing, speedReached: undefined });
    this.frames.wake();
  };

  readonly setSpeed = (speed: number): void => {
    this.speedMeter.reset();
    this.store.setState({ speed, speedReached: undefined });
  };

  readonly setSettleAfterEdits = (settleAfterEdits: boolean): void => {
    this.store.setState({ settleAfterEdits });
    this.connection.client?.send((remote) => remote.setSettle(settleAfterEdits));
  };

  readonly refitScales = (): void => this.results.refit();

  /** Turns a free crank's key. It plays, or nothing would seem to happen. */
  readonly commandCrank = (command: CrankCommand): void => {
    this.connection.client?.send((remote) => remote.command(command));
    this.setPlaying(true);
  };

  /** Puts a hand on a rig's piston, moves it, or takes it off. */
  readonly setGrip = (grip: Grip | undefined): void => {
    this.request.grip = grip;
  };

  /** Jumps to a place in the cycle, from 0 to 1. That takes any hand off its piston. */
  readonly seekTo = (target: number): void => {
    this.request.grip = undefined;
    this.progress = this.request.seek = Math.max(0, Math.min(1, target));
    this.frames.refresh();
  };

  readonly scrubTo = (target: number): void => {
    this.setPlaying(false);
    this.seekTo(target);
  };

  /** Pauses, and moves by a number of a cycle's `divisions`, onto a whole one. It wraps around the cycle's ends. */
  readonly stepBy = (count: number, divisions: number): void => {
    const division = Math.round(this.progress * divisions) + count;
    this.scrubTo((((division % divisions) + divisions) % divisions) / divisions);
  };

  private get isMoving(): boolean {
    const { playing, status } = this.store.getState();
    return playing && status !== 'failed';
  }

  private updateActivity(): void {
    const isActive = this.frames.listeners.size > 0 && this.isVisible;
    if (isActive === this.frames.isRunning) return;
    this.frames.setRunning(isActive);
    this.speedMeter.reset();
    if (this.connection.client) setActive(this.connection.client, isActive);
    this.catchUp();
    this.frames.refresh();
  }

  /** Sends the subject, if the worker lacks it and is wanted. */
  private catchUp(): void {
    const { subject, connection } = this;
    if (!subject?.isInGesture) this.hasGestureEdited = false;
    if (!subject || !this.frames.isRunning) return;
    if (subject.model !== connection.sent?.model) this.losses = 0;
    else if (connection.name !== 'lost') return;
    const isSameDocument = subject.documentId === connection.sent?.documentId;
    this.send(subject, !isSameDocument ? 'document' : this.hasGestureEdited ? 'drag' : 'edit');
    this.hasGestureEdited = subject.isInGesture;
  }

  private send(subject: Subject, kind: EditKind): void {
    const { model } = subject;
    const client = this.connection.client ?? this.startClient();
    this.connection = { name: 'running', sent: subject, client };
    this.results.countEdit(kind, model.engine?.crank !== undefined);
    const { edit, settleAfterEdits } = this.store.getState();
    client.send((remote) => remote.load({ edit, model, settle: settleAfterEdits, keepGas: kind !== 'document' }));
    this.frames.refresh();
  }

  private startClient(): WorkerClient<LiveEndpoint> {
    const client = new WorkerClient(this.startWorker, (cause) => this.onLost(cause));
    client.send((remote) => remote.connect(proxy((report: Report) => void (client.hasEnded || this.onReport(report)))));
    setActive(client, true);
    this.request.seek = this.progress;
    this.speedMeter.reset();
    this.frames.setWorker('ready');
    return client;
  }

  private onReport(report: Report): void {
    if (report.converged) this.losses = 0;
    if (report.status === 'failed') this.speedMeter.reset();
    this.results.take(report);
    this.frames.refresh();
  }

  private onLost(cause: string): void {
    const sent = this.connection.sent!;
    this.frames.setWorker('absent');
    this.connection = { name: ++this.losses > RESTARTS ? 'givenUp' : 'lost', sent };
    if (this.connection.name === 'givenUp') this.results.fail(`The simulation could not be kept running: ${cause}.`);
    // As a drag's edit, which leaves the figures from before the last edit alone.
    else if (this.frames.isRunning) this.send(sent, 'drag');
  }

  private pull(seconds: number, onAnswer: (answer: Frame | 'seeking' | undefined) => void): void {
    const request = { ...this.request, advance: seconds * this.store.getState().speed };
    this.request.seek = undefined;
    this.connection.client?.send(
      async (remote) => remote.frame(request),
      (answer) => {
        if (typeof answer === 'object') this.progress = this.request.seek ?? answer.progress;
        onAnswer(answer);
      },
    );
  }

  private onFrame({ span, time }: Frame, now: number): void {
    if (!shallow(span, this.store.getState().span)) this.store.setState({ span });
    const speedReached = this.isMoving ? this.speedMeter.add(time, now) : undefined;
    if (speedReached !== undefined) this.store.setState({ speedReached });
  }
}

/** An inactive worker computes nothing, and is not waited for. */
function setActive(client: WorkerClient<LiveEndpoint>, isActive: boolean): void {
  client.send((remote) => remote.setActive(isActive));
  client.watch(isActive);
}
