/** The fuel, the mixture and the spark. */
import { rounded } from '../../../model/arithmetic';
import { sparkAngle } from '../../../model/burn';
import { withValue } from '../../../model/edit';
import { leavesOf, withLeaves } from '../../../model/editing/values';
import { UsualPhysics } from '../../../model/form/usualPhysics';
import { FUEL_NAMES, fuelled, FUELS, stoichiometricRatio } from '../../../model/fuels';
import { curveAt } from '../../../model/table';
import type { FuelName, ModelDocument } from '../../../model/types';
import { declared, fieldControl, isKnobDriven } from './controls';
import type { ChoiceControl, Control, NumberControl, Subject } from './controls';

const BURN = ['engine', 'combustion'];
const START = [...BURN, 'start'];

const FUEL_OPTIONS = FUEL_NAMES.map((value) => {
  const fuel = FUELS[value];
  const help = `A kilogram burns with ${stoichiometricRatio(fuel).toFixed(1)} kg of air.`;
  return { value, label: fuel.label, help };
});

const SPARK_OPTIONS = [
  { value: 'best', label: 'Best torque', help: 'It follows the speed, and takes no heed of knock.' },
  { value: 'set', label: 'As set', help: 'The advance below.' },
];

function fuelControls({ document, model }: Subject): Control[] {
  const { combustion, rpm, bore, strokes } = model.engine!;
  const written = document.engine!.combustion;
  if (!combustion || !written || 'heat' in combustion || 'heat' in written) return [];
  // Fuels compare fairly only if each has mass, so a burn whose gasoline has none gets the usual fuelling.
  const withFuel = (name: string): ModelDocument => {
    const fuel = name as FuelName;
    if (fuelled(combustion)) return withValue(document, BURN, { ...written, fuel, fuelling: written.fuelling ?? {} });
    const { fuelling } = new UsualPhysics(bore).combustion(fuel, 1, strokes === 4 ? 'injector' : 'carburettor');
    return withValue(document, BURN, { ...written, fuel, fuelling });
  };
  const path = [...BURN, 'lambda'];
  const value = curveAt(combustion.lambda, rpm);
  const help = Array.isArray(written.lambda)
    ? 'Below 1 is rich. At this speed; the whole table shifts.'
    : fuelled(combustion)
      ? 'Below 1 is rich. Torque peaks near 0.9.'
      : 'Below 1 is rich, which changes nothing while the fuel has no mass.';
  return [
    { kind: 'choice', id: 'fuel', label: 'Fuel', value: combustion.fuel, options: FUEL_OPTIONS, apply: withFuel },
    ...fieldControl(document, 'lambda', path, {
      words: { help },
      value,
      apply: (next) => withLeaves(document, leavesOf(written.lambda, path), (lambda) => lambda + next - value),
    }),
  ];
}

/** Engineers count spark before TDC, the model after it. A table over speed shifts as a whole. */
function sparkControls({ document, model }: Subject): (ChoiceControl | NumberControl)[] {
  const { combustion, rpm } = model.engine!;
  if (!combustion || isKnobDriven(document, START)) return [];
  const written = document.engine!.combustion!.start;
  const { min, max, usual = [min, max] } = declared(document, START);
  const help = Array.isArray(written)
    ? 'Before TDC, at this speed. The whole table shifts.'
    : written === undefined
      ? 'Timed for best torque at every speed, until you set it.'
      : 'How long before TDC the burn starts.';
  const value = -sparkAngle(model.engine!, combustion, rpm);
  return [
    {
      kind: 'choice',
      id: 'spark.timing',
      label: 'Spark',
      value: written === undefined ? 'best' : 'set',
      options: SPARK_OPTIONS,
      apply: (timing) => withValue(document, START, timing === 'best' ? undefined : (written ?? rounded(-value))),
    },
    ...fieldControl(document, 'spark', START, {
      words: { label: 'Spark advance', help, min: -max, max: -min, usual: [-usual[1], -usual[0]] },
      value,
      apply: (next) =>
        written === undefined
          ? withValue(document, START, -next)
          : withLeaves(document, leavesOf(written, START), (start) => start - (next - value)),
    }),
  ];
}

export function burnControls(subject: Subject): Control[] {
  return [...fuelControls(subject), ...sparkControls(subject)];
}
