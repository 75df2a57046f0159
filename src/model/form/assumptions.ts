import type { Dimension } from '../dimensions';
import { formatQuantity, type UnitSystem } from '../units';
import type { Answers } from './answers';
import { BURN, cellSizeFor, HEAT_TRANSFER } from './buildEngine';
import { fillForm, type FilledForm } from './fill';
import type { ValveTable } from './imported';
import { exhaustGroups, INLET_LENGTHS, MERGE_ANGLE, ROUGHNESS, WALL_TEMPERATURES } from './manifolds';
import { hasSecondaries } from './questions';
import { PORT_CD } from './twoStroke';
import { hasReed } from './twoStrokeQuestions';

export interface Assumption {
  subject: string;
  value: string;
}

type Show = (value: number, dimension: Dimension) => string;

function fourStrokeAssumptions(form: FilledForm, show: Show): Assumption[] {
  const { values } = form;
  const { snorkel, throttleBody, nozzle, diffuser } = INLET_LENGTHS;
  const inlet = {
    trumpets: 'a loss-free bellmouth on each runner',
    throttle: `${show(snorkel, 'length')} before the throttle, ${show(throttleBody, 'length')} after it`,
    restrictor: `throttle body ${show(throttleBody, 'length')}, nozzle ${show(nozzle, 'length')}, diffuser ${show(diffuser, 'length')}`,
  }[values.intakeLayout === 'carburettor' ? 'throttle' : values.intakeLayout];
  const groups = exhaustGroups(form).flatMap((bank) => bank.map((group) => group.join('+')));
  const tooFew = values.exhaustLayout === '4-2-1' && !hasSecondaries(values) ? '; too few for secondaries' : '';
  const [cool, hot] = [WALL_TEMPERATURES.runner, WALL_TEMPERATURES.header].map((wall) => show(wall, 'temperature'));
  const collectors = `cylinders ${groups.join(', ')}, meeting at ${MERGE_ANGLE}°${tooFew}; later pipes sized to suit`;
  return [
    { subject: 'Inlet', value: inlet },
    ...(groups.length > 0 ? [{ subject: 'Collectors', value: collectors }] : []),
    { subject: 'Valves', value: 'a typical lobe shape and port flow, unless imported' },
    { subject: 'Walls', value: `${show(ROUGHNESS, 'roughness')} rough; runners ${cool}, headers ${hot}` },
  ];
}

function twoStrokeAssumptions({ values }: FilledForm, show: Show): Assumption[] {
  const [duct, chamber] = [WALL_TEMPERATURES.duct, WALL_TEMPERATURES.chamber].map((wall) => show(wall, 'temperature'));
  const reed = hasReed(values) ? '; a reed on the crankcase, sized to suit' : '';
  return [
    { subject: 'Pipes', value: 'each cylinder has its own, with ducts, cones and outlet in proportion to it' },
    {
      subject: 'Ports',
      value: `Cd ${PORT_CD.intake} inlet, ${PORT_CD.transfer} transfer, ${PORT_CD.exhaust} exhaust${reed}`,
    },
    { subject: 'Walls', value: `${show(ROUGHNESS, 'roughness')} rough; ducts ${duct}, exhaust ${chamber}` },
  ];
}

/** Everything that the built engine holds and the answers did not say: first the blanks, then what is never asked. */
export function assumptions(
  answers: Answers,
  units: UnitSystem,
  kept: ValveTable[] = [],
): { blanks: Assumption[]; others: Assumption[] } {
  const form = fillForm(answers, units);
  const { values, order } = form;
  const show = (value: number, dimension: Dimension): string => formatQuantity(value, dimension, units);

  const isTabulated = (key: string): boolean =>
    kept.some((table) => table === key.replace(/(Lift|Duration|Centreline|Opens|Closes)$/, '.lift'));
  const blanks = [...form.quantities]
    .filter(([key]) => answers[key] === undefined && !isTabulated(key))
    .map(([key, { label, dimension }]) => ({ subject: label, value: show(values[key], dimension) }));
  if (values.cylinders > 1 && answers.firingIntervals.trim() === '')
    blanks.unshift({ subject: 'Firing intervals', value: 'even' });
  if (values.cylinders > 2 && answers.firingOrder.trim() === '')
    blanks.unshift({ subject: 'Firing order', value: order.join('-') });

  const { multiplier, wallTemperature } = HEAT_TRANSFER;
  const others = [
    ...(values.cycle === 'two' ? twoStrokeAssumptions : fourStrokeAssumptions)(form, show),
    { subject: 'Burn', value: `over ${BURN.duration}°; spark advances with speed` },
    { subject: 'Friction', value: `typical of a ${values.cycle === 'two' ? 'two-stroke' : 'road engine'}` },
    {
      subject: 'Heat loss',
      value: `Woschni × ${multiplier}, a factor chosen and not measured; cylinder walls ${show(wallTemperature, 'temperature')}`,
    },
    { subject: 'Cells', value: show(cellSizeFor(values), 'length') },
  ];
  return { blanks, others };
}
