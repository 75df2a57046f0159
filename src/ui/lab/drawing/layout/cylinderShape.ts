import type { EngineSpec, ValveSide } from '../../../../model/types';
import { bezier, evenFractions, mix, traceBand, type Band, type Point } from './band';
import type { CylinderShape } from './shapeTypes';
import { twoStrokeShape, windowBand } from './twoStrokeShape';

/** A shape's place on the page, and the pixels across its bore. */
interface Placed extends Point {
  size: number;
  shape: CylinderShape;
}

/** The height of the pent roof's ridge above the deck. */
export const ROOF = 0.15;
export const VALVE_TILT = Math.atan(ROOF / 0.5);
export const BARREL_WALL = 0.08;
const PISTON = { pin: 0.3, height: 0.52 };

export const valveSign = (side: ValveSide): number => (side === 'intake' ? -1 : 1);
export const valveSeat = (side: ValveSide): Point => ({ x: 0.255 * valveSign(side), y: -ROOF * 0.49 });

export function cylinderShape(engine: EngineSpec, cylinders: number): CylinderShape {
  if (engine.strokes === 2) return twoStrokeShape(engine);
  const lying = cylinders > 2;
  const [stroke, rod] = [engine.stroke / engine.bore, engine.rod / engine.bore];
  // The pent roof holds part of the clearance volume.
  const squish = Math.max(0.02, stroke / (engine.compressionRatio - 1) - ROOF / 2);
  const crankY = squish + PISTON.pin + rod + stroke / 2;
  const crankRadius = stroke / 2 + 0.16;
  const [breadth, end] = [Math.max(0.5 + BARREL_WALL, crankRadius), crankY + crankRadius];
  const radius = (side: ValveSide): number => Math.min(0.22, engine[side].diameter / engine.bore / 2);
  const beside = breadth + 0.34;
  const barrelEnd = squish + stroke + PISTON.height * 0.85;
  return {
    lying,
    bore: engine.bore,
    throw: stroke / 2,
    rod,
    piston: PISTON,
    crankY,
    crankRadius,
    barrelEnd,
    valveRadius: { intake: radius('intake'), exhaust: radius('exhaust') },
    portEnds: lying
      ? { intake: { x: -0.7, y: 0.33 }, exhaust: { x: mix(barrelEnd, crankY, 0.6), y: -beside } }
      : { intake: { x: -0.82, y: -0.52 }, exhaust: { x: 0.82, y: -0.52 } },
    box: lying
      ? { left: -0.7, right: end, top: -beside - 0.31, bottom: breadth }
      : { left: -breadth, right: breadth, top: -1.08, bottom: end },
  };
}

/** The duct from a valve's seat to its pipe, in the cylinder's own frame. */
export function portBand(shape: CylinderShape, side: ValveSide, pipeHalf: number): Band {
  if (shape.ported) return windowBand(shape, shape.ported, side, pipeHalf);
  const [sign, seat, { x, y }] = [valveSign(side), valveSeat(side), shape.portEnds[side]];
  const pipeEnd = shape.lying ? { x: -y, y: x } : { x, y };
  // A lying cylinder's exhaust port turns back over the head, then runs straight along the barrel.
  const turnsBack = shape.lying && side === 'exhaust';
  const end = turnsBack ? { x: pipeEnd.x, y: -0.05 } : pipeEnd;
  const lead = turnsBack ? 0.42 : 0.25;
  const leaving = { x: seat.x + sign * lead * Math.sin(VALVE_TILT), y: seat.y - lead * Math.cos(VALVE_TILT) };
  const arriving = shape.lying
    ? { x: end.x, y: end.y + (turnsBack ? -0.5 : 0.2) }
    : { x: end.x - sign * 0.3, y: end.y };
  const bend = traceBand(
    evenFractions(14),
    (at) => bezier([seat, leaving, arriving, end], at),
    (at) => mix(shape.valveRadius[side] * 0.88, pipeHalf, at),
  );
  if (!turnsBack) return bend;
  return [...bend.map((station) => ({ ...station, at: station.at / 2 })), { ...bend[bend.length - 1], ...pipeEnd }];
}

/** The crank pin and the piston's pin at one of the cylinder's own crank angles. */
export function linkage(shape: CylinderShape, angle: number): { crankPin: Point; pistonPinY: number } {
  const turn = (angle * Math.PI) / 180;
  const crankPin = { x: shape.throw * Math.sin(turn), y: shape.crankY - shape.throw * Math.cos(turn) };
  return { crankPin, pistonPinY: crankPin.y - Math.sqrt(shape.rod ** 2 - crankPin.x ** 2) };
}

export function onPage({ x, y, size, shape }: Placed, point: Point): Point {
  return shape.lying
    ? { x: x + point.y * size, y: y - point.x * size }
    : { x: x + point.x * size, y: y + point.y * size };
}

export function bandOnPage(cylinder: Placed, band: Band): Band {
  return band.map((station) => ({
    ...station,
    ...onPage(cylinder, station),
    ...(cylinder.shape.lying && { normalX: station.normalY, normalY: -station.normalX }),
    half: station.half * cylinder.size,
  }));
}
