import { tableAt } from '../model/table';
import type { Table } from '../model/types';
import type { PistonNode } from '../solver/nodes/piston';
import type { Simulation } from '../solver/simulation';
import type { Clock } from './cycle';
import type { Frame, HandMotion } from './frame';
import { Player, type Playhead } from './player';

export interface Grip {
  /** The node's id. */
  piston: string;
  /** Where the hand is, in metres into the pipe from where the piston started. */
  target: number;
  /** The simulated seconds between two looks at the hand. */
  interval: number;
}

/** Simulated seconds: longer than anyone will hold on. */
const ENDLESS = 1e6;
/** Of the speed of sound. A pointer that jumps must not tear a vacuum. */
const FASTEST = 0.5;
/** Of the hand's top speed so far. Slower than this, it stops. */
const CREEP = 0.01;
/** Steps between two looks at the least, so that the grid resolves what the hand sends. */
const FEWEST_STEPS = 10;

/** Drives a piston by a table that it writes as it goes, so that a document with that table repeats the motion. */
class Hand implements HandMotion {
  readonly velocity: Table = [];
  restsAt: number | undefined;
  private topSpeed = 0;

  constructor(
    readonly piston: PistonNode,
    public grip: Grip,
  ) {}

  /** Call it before every step. */
  drive(simulation: Simulation): void {
    const { velocity: rows, piston } = this;
    const { time } = simulation;
    const step = simulation.longestStep();
    if (rows.length === 0) rows.push([time, piston.velocity]);
    if (time + step / 2 >= rows[rows.length - 1][0]) this.plan(time, step);
    piston.heldVelocity = tableAt(rows, time + step / 2);
  }

  /** The next row is the speed from which one more interval of even braking ends on the target. */
  private plan(time: number, step: number): void {
    const { velocity: rows, piston, grip } = this;
    const [since, speed] = rows[rows.length - 1];
    const interval = Math.max(grip.interval, FEWEST_STEPS * step);
    const gap = grip.target - piston.displacement - speed * (since - time);
    const limit = FASTEST * piston.end.cellSoundSpeed;
    const wanted = Math.max(-limit, Math.min(limit, gap / interval - speed / 2));
    this.topSpeed = Math.max(this.topSpeed, Math.abs(wanted));
    const next = Math.abs(wanted) > CREEP * this.topSpeed ? Number(wanted.toPrecision(3)) : 0;
    this.restsAt = speed === 0 && next === 0 ? grip.target : undefined;
    if (this.restsAt !== undefined && rows.at(-2)?.[1] === 0) rows.pop();
    rows.push([Number((since + interval).toFixed(Math.ceil(-Math.log10(interval)) + 2)), next]);
  }
}

/** A rig that runs on from the player's gas, past its duration, with a hand that may hold a piston. */
export class HandRun {
  private readonly player: Player;
  private readonly own: Playhead;
  private readonly duration: number;
  private hand: Hand | undefined;

  constructor(
    from: Player,
    private readonly playhead: Playhead,
    clock: Clock,
  ) {
    const { model } = from.simulation;
    this.duration = model.duration ?? ENDLESS;
    const start = playhead.progress * this.duration;
    this.own = { progress: start / ENDLESS, time: playhead.time };
    this.player = new Player({ ...model, duration: ENDLESS }, this.own, clock);
    this.player.replay([{ progress: 0, state: from.handOver().at(-1)!.state }], false);
    this.player.simulation.recorders.push({
      record: (simulation) => simulation.time >= start && this.hand?.drive(simulation),
    });
  }

  /** As `Player.frame`. The frame's span doubles whenever the run outlasts it. */
  frame(seconds: number, grip: Grip | undefined, deadline: number): Frame | 'seeking' {
    this.follow(grip);
    const frame = this.player.frame(seconds, deadline);
    if (frame === 'seeking') return frame;
    const { hand, duration } = this;
    const reached = frame.progress * ENDLESS;
    const span = duration * 2 ** Math.ceil(Math.log2(Math.max(1, reached / duration)));
    Object.assign(this.playhead, { time: frame.time, progress: Math.min(1, reached / duration) });
    const rig = frame.rig && {
      ...frame.rig,
      isByHand: true,
      hand: hand && { velocity: hand.velocity, restsAt: hand.restsAt },
    };
    return { ...frame, progress: reached / span, span: { seconds: span }, rig };
  }

  private follow(grip: Grip | undefined): void {
    if (this.hand && this.hand.piston.id !== grip?.piston) {
      this.hand.piston.heldVelocity = undefined;
      this.hand = undefined;
    }
    const piston = this.player.simulation.pistons.find(({ id }) => id === grip?.piston);
    if (!grip || !piston) return;
    this.hand ??= new Hand(piston, grip);
    this.hand.grip = grip;
  }
}
