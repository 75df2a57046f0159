import type { PortName, ValveSide } from '../../../../model/types';
import type { Point } from './band';
import type { Range } from './range';

/**
 * A cylinder in its own frame, in bores: the origin is the middle of the deck, y runs down the barrel and the intake
 * is on the side of negative x. Many cylinders lie on their sides, heads to the left, so that they stack in thin rows.
 */
export interface CylinderShape {
  lying: boolean;
  bore: number;
  throw: number;
  rod: number;
  /** From the piston's crown to its pin, and to the foot of its skirt. */
  piston: { pin: number; height: number };
  crankY: number;
  /** Of the circle that the crank sweeps. */
  crankRadius: number;
  barrelEnd: number;
  valveRadius: Record<ValveSide, number>;
  /** Where each valve's pipe begins, in the page's directions. */
  portEnds: Record<ValveSide, Point>;
  /** The room that it takes, in the page's directions. */
  box: { left: number; right: number; top: number; bottom: number };
  ported?: PortedShape;
}

/** What a two-stroke adds to a cylinder's shape, in the same frame. Its transfer duct passes behind its inlet. */
export interface PortedShape {
  windows: Record<PortName, Range>;
  /** Of the crankcase's inside. */
  caseRadius: number;
  /** The lift at which the reed is drawn wide open, if there is one. */
  reedLift?: number;
  /** Without combustion all the gas is fresh, and none is marked. */
  marksFresh: boolean;
}
