/**
 * Reads what flow the pressures at a duct's ends would drive through it as it is drawn, by the isentropic nozzle's
 * formula [Shapiro 1953]. A taper that is steep for its cells loses so much pressure in the default scheme that a
 * throat can be far from Mach 1 under pressures that should choke it. Only steady flow counts: a wave's pressure
 * accelerates the gas.
 */
import { circleArea } from '../../model/circle';
import { curveAt } from '../../model/table';
import type { NodeSpec } from '../../model/types';
import type { PipeEnd } from '../nodes/pipeEnd';
import type { Mesh, Pipe } from '../pipe/mesh';
import { chokedShare, entersSupersonic } from './throatGauge';

/** Flow is steady if it changes by less than this share while sound runs the duct's length this many times. */
const STEADY_CHANGE = 0.01;
const STEADY_TRANSITS = 4;

/** The end that a bare `orifice` joins to this one with no change of area, so that their pipes are one duct. */
function joinedEnd(end: PipeEnd, ends: PipeEnd[], nodes: NodeSpec[]): PipeEnd | undefined {
  const id = end.pipe.spec[end.side];
  const node = nodes.find((each) => each.id === id);
  if (node?.type !== 'orifice' || (node.cd ?? 1) < 1 || circleArea(node.diameter ?? Infinity) < 0.999 * end.area)
    return;
  const other = ends.find((each) => each !== end && each.pipe.spec[each.side] === id);
  return other && Math.abs(other.area / end.area - 1) < 1e-3 ? other : undefined;
}

/** From `start` outwards along its duct: the end by which each pipe is left. */
function followDuct(start: PipeEnd, ends: PipeEnd[], nodes: NodeSpec[]): PipeEnd[] {
  const exits = [start];
  for (;;) {
    const entry = joinedEnd(exits[exits.length - 1], ends, nodes);
    if (!entry || entry.pipe === start.pipe) return exits;
    exits.push(ends.find((each) => each !== entry && each.pipe === entry.pipe)!);
  }
}

export class DriveGauge {
  /** The highest share of the choked flow since the last `reset`. */
  peakShare = 0;
  private untilReading = 0;
  private lastFlow = 0;
  private readonly from: PipeEnd;
  private readonly to: PipeEnd;
  /** The duct's pipes, each with 1 if it runs from `from` to `to`, or −1. */
  private readonly pipes: Map<Pipe, number>;
  private readonly length: number;

  /** `ends` holds those of every pipe. */
  constructor(
    private readonly mesh: Mesh,
    pipe: Pipe,
    ends: PipeEnd[],
    nodes: NodeSpec[],
    private readonly throatArea: number,
  ) {
    const [back, ahead] = ends.filter((end) => end.pipe === pipe).map((end) => followDuct(end, ends, nodes));
    this.from = back[back.length - 1];
    this.to = ahead[ahead.length - 1];
    this.pipes = new Map([
      ...back.map((end) => [end.pipe, -end.outward] as const),
      ...ahead.map((end) => [end.pipe, end.outward] as const),
    ]);
    this.length = [...this.pipes.keys()].reduce((sum, { length }) => sum + length, 0);
  }

  read(dt: number): void {
    this.untilReading -= dt;
    if (this.untilReading > 0) return;
    const { from, to } = this;
    const flow = to.massFlow;
    const change = Math.max(Math.abs(flow - this.lastFlow), Math.abs(flow + from.massFlow));
    this.lastFlow = flow;
    this.untilReading = (STEADY_TRANSITS * this.length) / to.cellSoundSpeed;
    if (!(change < STEADY_CHANGE * Math.abs(flow)) || entersSupersonic(from) || entersSupersonic(to)) return;
    this.peakShare = Math.max(this.peakShare, flow > 0 ? this.drivenShare(from, to) : this.drivenShare(to, from));
  }

  private drivenShare({ gamma, density, velocity, pressure }: PipeEnd, outlet: PipeEnd): number {
    const exponent = gamma / (gamma - 1);
    const stagnation = pressure * (1 + (0.5 * density * velocity * velocity) / (exponent * pressure)) ** exponent;
    const totalPressure = stagnation - (outlet === this.to ? 1 : -1) * this.wallLoss();
    if (!(totalPressure > outlet.pressure)) return 0;
    const machSquared = (2 * ((totalPressure / outlet.pressure) ** (1 / exponent) - 1)) / (gamma - 1);
    const outletArea = circleArea(curveAt(outlet.pipe.spec.diameter, outlet.side === 'to' ? 1 : 0));
    return chokedShare(machSquared, gamma, outletArea / this.throatArea);
  }

  /** The pressure that the walls take between `from` and `to`. */
  private wallLoss(): number {
    const { drag, inverseWidth } = this.mesh;
    let loss = 0;
    for (const [{ first, last }, direction] of this.pipes) {
      for (let i = first; i <= last; i++) loss += (direction * drag[i]) / inverseWidth[i];
    }
    return loss;
  }

  reset(): void {
    this.peakShare = this.untilReading = this.lastFlow = 0;
  }
}
