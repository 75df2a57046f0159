/** What happens inside the cylinders: the burn, heat loss, the rings and friction. */
import { FUEL_NAMES } from '../fuels';
import { member } from '../json';
import { fraction, TABLE_SPEED, TEMPERATURE_RANGE } from './common';
import { choice, curve, number, object, optional, quantity, startingAt, variants } from './field';

const WIEBE = {
  start: optional(
    curve(
      TABLE_SPEED,
      startingAt(
        -20,
        quantity(
          'Spark timing',
          'angle',
          [-360, 720],
          [-50, 10],
          'Where the burn starts; negative is before TDC. If left out, it is timed for best torque.',
        ),
      ),
    ),
  ),
  duration: number(quantity('Burn duration', 'angle', [0.1, 360], [30, 100], 'The crank angle that the burn takes.')),
  atPistonSpeed: optional(
    number(
      quantity(
        'At piston speed',
        'velocity',
        [0.1, 100],
        [5, 15],
        'The mean piston speed at which the duration holds. With it, the burn takes more degrees at higher speed.',
      ),
    ),
  ),
  a: number(
    quantity(
      'Wiebe a',
      'ratio',
      [0.01, 100],
      [2, 7],
      'It sets how complete the burn is: the burnt share reaches 1 − exp(−a).',
    ),
  ),
  m: number(
    quantity('Wiebe m', 'ratio', [-0.9, 20], [1, 4], 'It sets the shape of the burn: a larger value burns later.'),
  ),
};

const FUELLING = object({
  injector: optional(
    number(
      quantity(
        'Injector distance',
        'length',
        [0, 100],
        [0, 0.3],
        'Puts an injector this far before each intake valve. Without one or a carburettor, fuel joins at the valve.',
      ),
    ),
  ),
  vapourShare: optional(
    number(
      fraction(
        'Evaporated at once',
        'The share of the fuel that evaporates at an injector or carburettor; all if left out. The rest evaporates past the valve.',
      ),
    ),
  ),
  heatFromAir: optional(
    number(
      fraction(
        'Charge cooling',
        "The share of the fuel's latent heat that the air gives; all if left out. The walls give the rest.",
      ),
    ),
  ),
  octane: optional(
    number(
      startingAt(
        95,
        quantity(
          'Octane number',
          'ratio',
          [50, 150],
          [87, 110],
          "The research number, RON; the fuel's usual one if left out.",
        ),
      ),
    ),
  ),
});

export const COMBUSTION = variants(
  {
    fuel: object({
      ...WIEBE,
      fuel: choice('Fuel', 'Gasoline has no mass unless it has `fuelling`; the others always have.', FUEL_NAMES),
      lambda: curve(
        TABLE_SPEED,
        quantity(
          'Lambda',
          'ratio',
          [0.3, 20],
          [0.75, 1.3],
          'It is the air supplied over the air that the fuel needs, so below 1 is rich.',
        ),
      ),
      fuelling: optional(FUELLING),
    }),
    heat: object({
      ...WIEBE,
      heat: number(
        quantity('Heat', 'energy', [0, 1e9], [0, 3000], 'A complete burn in one cylinder releases this much.'),
      ),
    }),
  },
  (combustion) => (member(combustion, 'heat') === undefined ? 'fuel' : 'heat'),
);

export const HEAT_TRANSFER = object({
  wallTemperature: number(
    quantity(
      'Cylinder wall temperature',
      'temperature',
      TEMPERATURE_RANGE,
      [293.15, 623.15],
      'The mean of head, liner and piston.',
    ),
  ),
  multiplier: optional(
    number(
      quantity(
        'Heat transfer multiplier',
        'ratio',
        [0, 100],
        [0, 3],
        "It scales Woschni's coefficient, and is 1 if left out.",
      ),
    ),
  ),
  intakeValveTemperature: optional(
    number(
      quantity(
        'Intake valve temperature',
        'temperature',
        TEMPERATURE_RANGE,
        [373.15, 673.15],
        "A four-stroke's hot intake valves warm the charge that passes them.",
      ),
    ),
  ),
});

export const RINGS = object({
  creviceShare: number(
    quantity(
      'Crevice volume',
      'percent',
      [0, 0.2],
      [0, 0.03],
      'The gaps around the piston and rings, as a share of the clearance volume.',
    ),
  ),
  leakDiameter: number(
    quantity(
      'Blow-by leak',
      'length',
      [0, 0.02],
      [0, 0.001],
      "The diameter of one ideal nozzle that leaks as a cylinder's rings do.",
    ),
  ),
});

const CHEN_FLYNN = object({
  constant: number(
    quantity(
      'Constant friction',
      'meanEffectivePressure',
      [0, 1e7],
      [0, 150_000],
      'The part of Chen-Flynn friction that never changes.',
    ),
  ),
  peakPressure: number(
    quantity('Peak pressure factor', 'ratio', [0, 1], [0, 0.02], 'Friction per unit of peak cylinder pressure.'),
  ),
  speed: number(
    quantity('Speed factor', 'pressurePerSpeed', [0, 1e6], [0, 20_000], 'Friction that grows with piston speed.'),
  ),
  speedSquared: number(
    quantity(
      'Speed squared factor',
      'pressurePerSpeedSquared',
      [0, 1e5],
      [0, 500],
      'Friction that grows with piston speed squared.',
    ),
  ),
});

const BY_PARTS = object({
  valveTrain: choice('Valve train', 'Buckets under the cam, finger followers, rockers, or pushrods and rockers.', [
    'direct',
    'finger',
    'rocker',
    'pushrod',
    'none',
  ]),
  accessories: choice(
    'Accessories',
    "Oil and water pumps; those with a road car's fan and alternator; or an air-cooled engine's fan.",
    ['pumps', 'road', 'fan', 'none'],
  ),
  multiplier: optional(
    number(
      startingAt(
        1,
        quantity('Friction multiplier', 'ratio', [0, 10], [0.6, 1.4], 'Scales all of the friction; 1 if left out.'),
      ),
    ),
  ),
});

export const FRICTION = variants({ 'Chen-Flynn': CHEN_FLYNN, 'by parts': BY_PARTS }, (friction) =>
  (member(friction, 'valveTrain') ?? member(friction, 'accessories')) === undefined ? 'Chen-Flynn' : 'by parts',
);
