import { LIMITS } from '../limits';
import { CORRECTIONS, PLACES, type Correction, type Place } from '../measurements';
import { ANGLE_RANGE, TABLE_SPEED } from './common';
import { choice, list, object, optional, plainNumber, plainTable, quantity, record, text } from './field';

export const LONGEST_MEASUREMENT_NAME = 300;

export const DRIVELINE_EFFICIENCY = quantity(
  'Driveline efficiency',
  'percent',
  [0.3, 1],
  [0.8, 1],
  "The share of the crank's torque that reaches the rollers, in a run at the wheel. Without it, 88 % is assumed.",
);
export const DAY_PRESSURE = quantity(
  'Air pressure on the day',
  'pressure',
  [50_000, 120_000],
  undefined,
  "At the dyno, not reduced to sea level, and less the water vapour's pressure if that is known.",
);
export const DAY_TEMPERATURE = quantity(
  'Air temperature on the day',
  'temperature',
  [223.15, 353.15],
  undefined,
  'Of the air that the engine drew in.',
);
export const TRACE_SPEED = quantity(
  'Speed of the trace',
  'engineSpeed',
  [1, LIMITS.rpm],
  undefined,
  'The engine speed at which it was recorded.',
);

const NAME = text('Name', 'What the charts call it.', LONGEST_MEASUREMENT_NAME);

const TIE = {
  knobs: optional(
    record(
      plainNumber(
        quantity('Knob value', 'ratio', [-Infinity, Infinity], undefined, 'As it was when this was measured.'),
      ),
    ),
  ),
  pinned: optional(
    object({
      name: text('Name', 'The name of the pinned design on which this was measured.', LONGEST_MEASUREMENT_NAME),
      link: text('Link', 'That design as a share link, or the part after its `#`.', LIMITS.documentBytes),
    }),
  ),
};

const RUN = object({
  name: NAME,
  rows: plainTable(TABLE_SPEED, quantity('Torque', 'torque', [-1e9, 1e9], undefined, "As the dyno's sheet gives it.")),
  airFlow: optional(plainTable(TABLE_SPEED, quantity('Air flow', 'massFlow', [0, 1000], undefined, 'As measured.'))),
  fuelFlow: optional(plainTable(TABLE_SPEED, quantity('Fuel flow', 'massFlow', [0, 1000], undefined, 'As measured.'))),
  lambda: optional(plainTable(TABLE_SPEED, quantity('Lambda', 'ratio', [0, 1000], undefined, 'As measured.'))),
  measuredAt: optional(
    choice('Measured at', 'Where the torque applies. The default is the crank.', ['crank', 'wheel']),
  ),
  drivelineEfficiency: optional(plainNumber(DRIVELINE_EFFICIENCY)),
  correction: optional(
    choice(
      'Correction',
      'The standard to which the sheet has corrected its torque. The default is none.',
      Object.keys(CORRECTIONS) as Correction[],
    ),
  ),
  air: optional(object({ pressure: plainNumber(DAY_PRESSURE), temperature: plainNumber(DAY_TEMPERATURE) })),
  ...TIE,
});

const TRACE = object({
  name: NAME,
  place: choice('Place', 'Where the sensor was.', Object.keys(PLACES) as Place[]),
  rpm: optional(plainNumber(TRACE_SPEED)),
  rows: plainTable(
    quantity('Crank angle', 'angle', ANGLE_RANGE, undefined, "From the cylinder's own firing TDC."),
    quantity('Pressure', 'pressure', [-1e10, 1e10], undefined, 'Absolute.'),
  ),
  ...TIE,
});

export const MEASUREMENTS = object({
  runs: optional(list(RUN, 'dyno runs', LIMITS.dynoRuns)),
  traces: optional(list(TRACE, 'pressure traces', LIMITS.pressureTraces)),
});
