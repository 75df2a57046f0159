/** The pipes, nodes and knobs from the open air to the intake valves. */
import { rounded } from '../arithmetic';
import { STANDARD_DENSITY } from '../ratedLoss';
import type { Curve, Value } from '../types';
import { sweptVolume } from './answers';
import type { FilledForm } from './fill';
import { airFlow } from './flows';
import { addKnob, addOpenAir, addPipe, answerKnob, cone, type Parts } from './parts';
import type { UsualPhysics } from './usualPhysics';

/** Lengths, m, of the pipes that the form does not ask about. None is shorter than two of the largest cells. */
export const INLET_LENGTHS = { snorkel: 0.12, duct: 0.12, throttleBody: 0.08, nozzle: 0.08, diffuser: 0.2 };
/** Pa at full load and the speed to tune for, with the snorkel and box. */
export const FILTER_DROPS = { road: 2000, race: 700, utility: 2000 };
/** A four-barrel carburettor is rated at 5 kPa, and chosen to be near that at full power. */
export const CARBURETTOR_DROPS = { road: 5000, race: 2500, utility: 5000 };
/** Over the swept volume. */
const AIRBOX_VOLUME = 4;
const TRUMPET_BOX_VOLUME = 1.3;
/** m/s of mean flow in the snorkel of an engine that has no single throttle to size it by. */
const SNORKEL_SPEED = 20;

/** Lays pipes one after another, from the open air on. */
class Inlet {
  private last: string;

  constructor(
    private readonly parts: Parts,
    private readonly form: FilledForm,
    private readonly physics: UsualPhysics,
  ) {
    this.last = addOpenAir(parts, 'inlet');
  }

  /** The next node, and the pipe that leads to it. */
  add(pipe: string, length: number, diameter: Curve<Value>, node: Parts['nodes'][number]): void {
    this.parts.nodes.push(node);
    addPipe(
      this.parts,
      [pipe, this.last, node.id],
      length,
      diameter,
      this.physics.inletWall(this.form.values.ambientTemperature),
    );
    this.last = node.id;
  }
}

/** Returns the volume from which the runners draw. */
function addInlet(parts: Parts, form: FilledForm, physics: UsualPhysics): string {
  const { values } = form;
  const { intakeLayout, use } = values;
  const { snorkel, duct, throttleBody, nozzle, diffuser } = INLET_LENGTHS;
  // With fewer than four cylinders the air comes in gulps, and the parts are sized for those.
  const ratedFlow = rounded((Math.max(1, 4 / values.cylinders) * airFlow(values)) / STANDARD_DENSITY, 2);
  const filter = { ratedFlow, pressureDrop: FILTER_DROPS[use] };
  const airbox = rounded(AIRBOX_VOLUME * sweptVolume(values), 2);
  const inlet = new Inlet(parts, form, physics);
  if (intakeLayout === 'trumpets') {
    const bore = rounded(Math.sqrt((4 * ratedFlow) / (Math.PI * SNORKEL_SPEED)), 2);
    inlet.add('snorkel', snorkel, bore, { id: 'filter', type: 'filter', ...filter });
    // A trumpet's length runs to its lip, and its flare takes away about as much as the air beyond adds.
    inlet.add('duct', duct, bore, {
      id: 'airbox',
      type: 'volume',
      volume: rounded(TRUMPET_BOX_VOLUME * sweptVolume(values), 2),
    });
    return 'airbox';
  }

  const bore = values.throttleDiameter;
  const opening = addKnob(parts, { id: 'throttle', label: 'Throttle opening', value: 1, min: 0.05, max: 1 });
  const butterfly = { id: 'butterfly', type: 'throttle', diameter: bore, opening, cd: 0.9 } as const;
  if (use === 'race') inlet.add('snorkel', throttleBody, bore, { id: 'filter', type: 'filter', ...filter });
  else inlet.add('snorkel', snorkel, bore, { id: 'airbox', type: 'airbox', volume: airbox, ...filter });
  if (intakeLayout === 'carburettor') {
    inlet.add('duct', throttleBody, bore, {
      id: 'carburettor',
      type: 'carburettor',
      ratedFlow,
      pressureDrop: CARBURETTOR_DROPS[use],
    });
    inlet.add('barrel', throttleBody, bore, butterfly);
  } else {
    inlet.add('duct', use === 'race' ? throttleBody : duct, bore, butterfly);
  }

  const throat =
    intakeLayout === 'restrictor' && answerKnob(parts, form, 'restrictorDiameter', 'Restrictor diameter', 1.25);
  const volume = answerKnob(parts, form, 'plenumVolume', 'Plenum volume');
  const plenum = { id: 'plenum', type: 'volume', volume, entry: 'rounded', endCorrection: 'flanged' } as const;
  if (throat) {
    const neck = rounded(1.3 * values.restrictorDiameter);
    inlet.add('nozzle', nozzle, cone(bore, neck), { id: 'throat', type: 'restrictor', diameter: throat });
    inlet.add('diffuser', diffuser, cone(neck, rounded(1.7 * neck)), plenum);
  } else {
    inlet.add('throttleBody', throttleBody, bore, plenum);
  }
  return 'plenum';
}

/** Racing trumpets stand in the open, each under a gauze that costs as much as a rounded lip. Others share an airbox. */
export function addIntake(parts: Parts, form: FilledForm, physics: UsualPhysics): void {
  const { cylinders, intakeLayout, use } = form.values;
  const length = answerKnob(parts, form, 'runnerLength', 'Intake runner length');
  const diameter = answerKnob(parts, form, 'runnerDiameter', 'Intake runner diameter', 1.5);
  const source = intakeLayout === 'trumpets' && use === 'race' ? undefined : addInlet(parts, form, physics);
  for (let cylinder = 1; cylinder <= cylinders; cylinder++) {
    const from = source ?? addOpenAir(parts, `trumpet${cylinder}`, 'rounded');
    addPipe(parts, [`runner${cylinder}`, from, `cyl${cylinder}.intake`], length, diameter, physics.runnerWall());
  }
}
