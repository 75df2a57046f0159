/**
 * The Riemann problem at a change of area. A wave runs into the gas on either side [Toro 2009, §4.2], and between the
 * two the flow is that of a steady nozzle [Shapiro 1953]: it keeps its mass flow ṁ and its stagnation sound speed c0.
 * It keeps its stagnation pressure p0 too, unless the narrowest area A* chokes it at
 *
 *   ṁ = γ·p0·A*·(2/(γ + 1))^((γ + 1)/2(γ − 1))/c0
 *
 * Then a shock takes whatever p0 the gas downstream has no need of, or the flow leaves supersonic. So a steady flow
 * makes no waves, however large the step. The one unknown is the upstream velocity, as in a `RestrictionNode`.
 */
import { RootFinder } from '../nodes/rootFinder';
import { Wave } from '../nodes/wave';
import { power } from '../power';

/** Of the speed of sound. */
const TOLERANCE = 1e-7;
/** Newton's method squares the error, so a step of this share of the speed of sound is the last one needed. */
const LAST_STEP = 3e-4;

/** The gas on one side of the step. Its velocity is positive towards the step. */
export class StepSide extends Wave {
  area = NaN;

  /** Through its own area, in the star state. */
  get momentumFlow(): number {
    return (this.density * this.velocity * this.velocity + this.pressure) * this.area;
  }
}

export class AreaStep {
  readonly left = new StepSide();
  readonly right = new StepSide();
  /** From left to right. */
  massFlow = NaN;
  /** Whether the gas downstream has no say in the flow. */
  isChoked = false;

  private readonly root: RootFinder;
  private readonly supersonicRoot: RootFinder;
  private upstream = this.left;
  private downstream = this.right;
  // The stream between the waves.
  private flow = NaN;
  private totalPressure = NaN;
  private totalSoundSquared = NaN;
  /** ṁ·c0/(p0·A) at Mach 1. */
  private sonicFlux = NaN;
  /** The p0 that the flow needs to pass the throat, and to enter the gas downstream. */
  private throatNeed = NaN;
  private downstreamNeed = NaN;

  /** `throatArea` is that of any narrower place between the two sides. */
  constructor(
    readonly throatArea: number,
    owner: { unconverged: number },
  ) {
    this.root = new RootFinder(0, owner);
    this.supersonicRoot = new RootFinder(0, owner);
  }

  /** Takes the gas ahead of both waves, and leaves each side in its star state. */
  solve(): void {
    const { left, right, root } = this;
    left.reachVelocity(0);
    right.reachVelocity(0);
    this.massFlow = 0;
    this.isChoked = false;
    if (left.pressure === right.pressure) return;

    const isForward = left.pressure > right.pressure;
    const upstream = (this.upstream = isForward ? left : right);
    this.downstream = isForward ? right : left;
    const { gamma, gammaFactor, fastestOutflow } = upstream;
    this.sonicFlux = gamma * power(2 / (gamma + 1), 0.5 + gammaFactor);
    this.isChoked = upstream.isSupersonic && this.passesSupersonic();
    if (!this.isChoked) {
      root.start(0, fastestOutflow, TOLERANCE * upstream.aheadSoundSpeed);
      while (root.refine(this.sparePressure(root.x)));
      this.isChoked = this.throatNeed >= this.downstreamNeed || root.x === fastestOutflow;
    }
    if (this.isChoked) this.leaveSupersonicIfFree();
    this.massFlow = isForward ? this.flow : -this.flow;
  }

  /** Whether neither the throat nor the gas downstream can drive a shock back against the arriving gas. */
  private passesSupersonic(): boolean {
    const { upstream } = this;
    this.sparePressure(upstream.fastestOutflow);
    if (this.downstreamNeed > this.totalPressure) return false;
    upstream.chokeOutflow();
    this.readUpstream();
    return this.throatNeed <= this.totalPressure;
  }

  /** The stagnation pressure that arrives at this upstream velocity, less what its flow needs. */
  private sparePressure(velocity: number): number {
    this.upstream.reachVelocity(velocity);
    this.readUpstream();
    this.enterDownstream();
    return this.totalPressure - Math.max(this.throatNeed, this.downstreamNeed);
  }

  private readUpstream(): void {
    const { gamma, gammaFactor, density, velocity, pressure, area } = this.upstream;
    const soundSquared = (gamma * pressure) / density;
    this.flow = density * velocity * area;
    this.totalSoundSquared = soundSquared + 0.5 * (gamma - 1) * velocity * velocity;
    this.totalPressure = pressure * power(this.totalSoundSquared / soundSquared, 1 + gammaFactor);
    // Where the upstream side is itself the narrowest, its wave's own limit chokes the flow.
    const narrowest = Math.min(this.throatArea, this.downstream.area);
    this.throatNeed =
      narrowest < area ? (this.flow * Math.sqrt(this.totalSoundSquared)) / (this.sonicFlux * narrowest) : 0;
  }

  /** Finds the state on the downstream wave that carries the stream: γ·p·u = G·(c0² − (γ − 1)u²/2), with G = ṁ/A. */
  private enterDownstream(): void {
    const { downstream, totalSoundSquared } = this;
    const { gamma, gammaFactor } = this.upstream;
    const flux = this.flow / downstream.area;
    const kinetic = 0.5 * (gamma - 1);
    let speed = Math.max(0, -downstream.aheadVelocity);
    let pressure = NaN;
    for (let pass = 0; pass < 30; pass++) {
      downstream.reachVelocity(-speed);
      const impedance = Math.sqrt(downstream.gamma * downstream.pressure * downstream.density);
      // Along the wave's tangent, p = intercept + impedance·u, which leaves a quadratic in u.
      const intercept = downstream.pressure - impedance * speed;
      const square = gamma * impedance + kinetic * flux;
      const half = 0.5 * gamma * intercept;
      const next = square > 0 ? (Math.sqrt(half * half + square * flux * totalSoundSquared) - half) / square : 0;
      const change = next - speed;
      speed = next;
      pressure = intercept + impedance * speed;
      if (!(Math.abs(change) > LAST_STEP * downstream.aheadSoundSpeed)) break;
    }
    const soundSquared = totalSoundSquared - kinetic * speed * speed;
    const isSubsonic = speed * speed < soundSquared;
    downstream.velocity = -speed;
    downstream.pressure = pressure;
    downstream.density = isSubsonic ? (gamma * pressure) / soundSquared : flux / speed;
    this.downstreamNeed = isSubsonic ? pressure * power(totalSoundSquared / soundSquared, 1 + gammaFactor) : 0;
  }

  /** A shock keeps the momentum flow, so it is swept downstream once the gas there pushes back with less. */
  private leaveSupersonicIfFree(): void {
    const { downstream, supersonicRoot: root, totalSoundSquared, totalPressure } = this;
    const { gamma, gammaFactor } = this.upstream;
    const flux = this.flow / downstream.area;
    if (flux === 0) return;
    const kineticShare = (0.5 * (gamma - 1)) / totalSoundSquared;
    const totalDensity = (gamma * totalPressure) / totalSoundSquared;
    const sonicSpeed = Math.sqrt((2 * totalSoundSquared) / (gamma + 1));
    root.start(sonicSpeed, Math.sqrt(1 / kineticShare), TOLERANCE * sonicSpeed);
    let temperatureRatio: number;
    do temperatureRatio = Math.max(0, 1 - kineticShare * root.x * root.x);
    while (root.refine(totalDensity * power(temperatureRatio, gammaFactor) * root.x - flux));

    const speed = root.x;
    const pressure = (flux * totalSoundSquared * temperatureRatio) / (gamma * speed);
    const holdsShock = this.downstreamNeed > 0 && downstream.momentumFlow > (flux * speed + pressure) * downstream.area;
    if (holdsShock) return;
    downstream.density = flux / speed;
    downstream.velocity = -speed;
    downstream.pressure = pressure;
  }
}
