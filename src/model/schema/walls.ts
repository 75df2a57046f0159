/** The walls of pipes and ports, and the losses that they cause. */
import { fraction, TEMPERATURE_RANGE } from './common';
import { flag, number, object, optional, quantity, startingAt } from './field';

export const ROUGHNESS = optional(
  number(
    quantity(
      'Wall roughness',
      'roughness',
      [0, 0.1],
      [0, 0.0005],
      'Giving it switches wall friction on. Zero is a smooth wall.',
    ),
  ),
);

export const HEAT_MULTIPLIER = optional(
  number(
    startingAt(
      1,
      quantity(
        'Heat transfer multiplier',
        'ratio',
        [0, 100],
        [0.5, 4],
        'Pulsing flow passes more heat to the wall than steady flow does; 1 if left out.',
      ),
    ),
  ),
);

export const WALL_OUTSIDE = object({
  convection: number(
    quantity(
      'Outside convection',
      'heatTransferCoefficient',
      [0, 1e5],
      [5, 60],
      'About 10 in still air and 50 before a fan. The wall then finds its own temperature.',
    ),
  ),
  emissivity: number(
    startingAt(0.8, fraction('Emissivity', 'About 80 % for rusty steel or cast iron, and 30 % for bright steel.')),
  ),
});

export const HEAD_PORT = object({
  length: number(
    quantity('Port length', 'length', [0, 100], [0.05, 0.15], "The stretch of the valve's pipe that lies in the head."),
  ),
  wallTemperature: number(
    quantity(
      'Port temperature',
      'temperature',
      TEMPERATURE_RANGE,
      [323.15, 473.15],
      "The temperature of the port's wall.",
    ),
  ),
  roughness: ROUGHNESS,
  heatMultiplier: HEAT_MULTIPLIER,
});

export const PIPE_FLOW = object({
  turbulentDamping: optional(
    flag('Turbulent damping', 'Turbulence at a rough wall damps strong waves more; off if left out.'),
  ),
  separation: optional(
    flag('Separation', 'Flow that widens in a cone loses pressure, the more the steeper it is; off if left out.'),
  ),
  boundaryLayerMultiplier: optional(
    number(
      startingAt(
        1,
        quantity(
          'Boundary-layer multiplier',
          'ratio',
          [0, 10],
          [1, 1.4],
          'Real pipes damp sound somewhat more than ideally smooth ones; 1 if left out.',
        ),
      ),
    ),
  ),
});
