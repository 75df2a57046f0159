import { dischargeCoefficient, fraction, SIZE_RANGE } from './common';
import { curve, number, object, optional, quantity, type FieldOf } from './field';
import type { PortSpec, Value } from '../types';

const OPEN_SHARE = fraction('Open share', "The uncovered share of the port's height.");

function port(name: string, longest: number, usual: [number, number], help: string): FieldOf<PortSpec<Value>> {
  return object({
    duration: number(quantity(`${name} duration`, 'angle', [1, longest], usual, help)),
    width: number(
      quantity(
        `${name} port width`,
        'length',
        SIZE_RANGE,
        [0.01, 0.12],
        "It is the sum of all the port's windows, each measured as a chord.",
      ),
    ),
    cd: curve(
      OPEN_SHARE,
      dischargeCoefficient('The share of the uncovered area that flows.', `${name} discharge coefficient`),
    ),
  });
}

const REED = object({
  width: number(
    quantity('Reed width', 'length', SIZE_RANGE, [0.02, 0.2], "It is the sum of the widths of all the petals' tips."),
  ),
  maxLift: number(
    quantity('Reed lift', 'length', [1e-4, 1], [0.002, 0.014], 'The tips meet their stops at this lift.'),
  ),
  cd: number(dischargeCoefficient('The share of width × lift that flows.', 'Reed discharge coefficient')),
  openingPressure: number(
    quantity(
      'Reed stiffness',
      'pressure',
      [100, 1e7],
      [2000, 40_000],
      'The pressure difference that holds the petals at their stops.',
    ),
  ),
  frequency: number(
    quantity(
      'Reed frequency',
      'frequency',
      [10, 5000],
      [100, 600],
      'A free petal rings at this frequency. A slow one shuts late.',
    ),
  ),
});

/** What a two-stroke has in the place of valves. */
export const TWO_STROKE_PARTS = {
  intake: port('Inlet', 360, [100, 360], "The piston's skirt opens the crankcase for this long, around TDC."),
  transfer: port('Transfer', 300, [90, 150], 'The crankcase blows into the cylinder for this long, around BDC.'),
  exhaust: port('Exhaust', 300, [120, 220], 'The exhaust port is uncovered for this long, around BDC.'),
  crankcase: object({
    compressionRatio: number(
      quantity(
        'Crankcase compression',
        'ratio',
        [1.001, 10],
        [1.15, 1.8],
        "The crankcase's largest volume over its smallest, without the transfer duct.",
      ),
    ),
  }),
  reed: optional(REED),
  scavenging: object({
    displacement: number(
      fraction(
        'Displacement share',
        'This share of the cylinder is swept clean before mixing starts. None is perfect mixing, and all is perfect displacement.',
      ),
    ),
    shortCircuit: number(
      fraction('Short-circuit share', 'This share of the transfer flow goes straight to the exhaust.'),
    ),
  }),
};
