import { TABLE_SPEED } from './common';
import { list, object, plainNumber, quantity, text, type FieldOf } from './field';

const MOST_INPUTS = 32;

function level(label: string, help: string): FieldOf<number> {
  return plainNumber(quantity(label, 'ratio', [-Infinity, Infinity], undefined, help));
}

function share(label: string, help: string, min = 0): FieldOf<number> {
  return plainNumber(quantity(label, 'percent', [min, 1e6], undefined, help));
}

const SPREAD = plainNumber(
  quantity('Spread', 'ratio', [-10, 10], undefined, 'A row of the Cholesky factor of the covariance.'),
);

const INPUT = object({
  name: text('Name', 'Which input it is, as [Calibration](calibration.md) lists them.', 64),
  start: level('Start', 'Its value before any calibration.'),
  value: level('Value', 'What the fit made it.'),
  min: level('Minimum', 'The least that the fit could choose.'),
  max: level('Maximum', 'The most that the fit could choose.'),
  spread: list(SPREAD, 'numbers', MOST_INPUTS),
});

export const CALIBRATION = object({
  inputs: list(INPUT, 'inputs', MOST_INPUTS),
  misfit: share('Misfit', 'The share of torque that no input explains.'),
  rmsBefore: share('Error before', 'The RMS error of torque before the fit.'),
  rmsAfter: share('Error after', 'The RMS error of torque after it.'),
  rmsLeftOut: share('Error when left out', 'The RMS error on points that were left out of the fit.'),
  meanError: share('Mean error', 'It is positive where the lab gives more torque than the dyno.', -1e6),
  worstError: share('Largest error', 'It has the same sign.', -1e6),
  worstRpm: plainNumber({ ...TABLE_SPEED, label: 'Speed of the largest error', help: 'Where the fit is worst.' }),
});
