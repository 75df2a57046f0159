import type { Curve } from '../numberTypes';
import { quote, type Problem } from '../result';
import { STANDARD_AIR, TABLE_TIME } from '../schema/common';
import { curve, number, optional, quantity, startingAt } from '../schema/field';
import { nodeSchema } from './fields';
import { ONE_PIPE, type NodeKind, type Site } from './kind';

/** A moving end, driven at `velocity` (positive into the pipe; a table runs over time) or free with `mass`. */
export interface PistonSpec<N = number> {
  id: string;
  type: 'piston';
  velocity?: Curve<N>;
  mass?: N;
  backPressure?: N;
}

const VELOCITY = quantity(
  'Piston velocity',
  'velocity',
  [-1e5, 1e5],
  [-50, 50],
  'The piston is driven at this velocity, which is positive into the pipe.',
);
const MASS = quantity(
  'Piston mass',
  'mass',
  [0, 1e12],
  [0, 0.1],
  'A piston with a mass is free, and the gas pushes it.',
);
const BACK_PRESSURE = quantity(
  'Back pressure',
  'pressure',
  [0, 1e10],
  [0, 300_000],
  'It acts behind a free piston, and is ambient if left out.',
);

function driveProblems({ id, velocity, mass }: PistonSpec, { path }: Site): Problem[] {
  const hasOne = (velocity === undefined) !== (mass === undefined);
  return hasOne ? [] : [{ path, message: `Give the piston ${quote(id)} either a velocity or a mass.` }];
}

function taperProblem(_piston: PistonSpec, { diameter }: { diameter: Curve }): Problem | undefined {
  if (typeof diameter === 'number' || diameter.every(([, value]) => value === diameter[0][1])) return undefined;
  const message = 'A pipe with a piston must have one diameter. Join a tapered pipe to it with an orifice.';
  return { path: ['diameter'], message };
}

export const PISTON = {
  label: 'Piston',
  noun: 'piston',
  schema: nodeSchema(
    'piston',
    'A moving end of one pipe, which must have one diameter. Give it a velocity or a mass.',
    {
      velocity: optional(curve(TABLE_TIME, VELOCITY)),
      mass: optional(number(MASS)),
      backPressure: optional(number(startingAt(STANDARD_AIR.pressure, BACK_PRESSURE))),
    },
  ),
  defaults: {},
  start: { mass: 0.01 },
  joints: { pipes: ONE_PIPE, joinsPipes: false },
  gasVolume: () => 0,
  drawnAspect: 0,
  acoustics: ({ mass }) => ({ kind: 'wall', mass }),
  problems: driveProblems,
  pipeProblem: taperProblem,
} satisfies NodeKind<PistonSpec>;
