/** The pipes, nodes and knobs on either side of the cylinders. */
import { rounded } from '../arithmetic';
import type { Curve, Knob, KnobReference, ModelDocument, Value } from '../types';
import { type NumberKey } from './answers';
import type { FilledForm } from './fill';
import { banksOf } from './firing';
import { hasCollector, hasSecondaries } from './questions';

export const ROUGHNESS = 5e-5;
export const WALL_TEMPERATURES = {
  inlet: 305,
  runner: 320,
  header: 800,
  secondary: 700,
  tailpipe: 600,
  duct: 380,
  chamber: 650,
};
/** Lengths, m, of the pipes that the form does not ask about. None is shorter than two of the largest cells. */
export const INLET_LENGTHS = { snorkel: 0.2, throttleBody: 0.1, nozzle: 0.08, diffuser: 0.2 };
/** Each branch's angle from a collector's axis. */
export const MERGE_ANGLE = 12;

export type Parts = Pick<Required<ModelDocument>, 'nodes' | 'pipes' | 'knobs'>;

export function addKnob({ knobs }: Parts, knob: Knob): KnobReference {
  knobs.push(knob);
  return `$${knob.id}`;
}

/** A knob on an answer, from a third to three times its value, within the form's range. */
export function answerKnob(parts: Parts, form: FilledForm, key: NumberKey, label: string, reach = 3): KnobReference {
  const { min, max } = form.quantities.get(key)!;
  const value = form.values[key];
  const [low, high] = [Math.max(min, rounded(value / reach, 2)), Math.min(max, rounded(value * reach, 2))];
  return addKnob(parts, { id: key, label, value, min: low, max: high });
}

export function addPipe(
  { pipes }: Parts,
  [id, from, to]: [id: string, from: string, to: string],
  length: Value,
  diameter: Curve<Value>,
  wall: keyof typeof WALL_TEMPERATURES,
): void {
  pipes.push({ id, from, to, length, diameter, roughness: ROUGHNESS, wallTemperature: WALL_TEMPERATURES[wall] });
}

function addOpenAir({ nodes }: Parts, id: string): string {
  nodes.push({ id, type: 'ambient', endCorrection: 'unflanged' });
  return id;
}

function cone(from: number, to: number): Curve {
  return [
    [0, from],
    [1, to],
  ];
}

function addPlenum(parts: Parts, form: FilledForm): void {
  const { intakeLayout, throttleDiameter: bore, restrictorDiameter } = form.values;
  const { snorkel, throttleBody, nozzle, diffuser } = INLET_LENGTHS;
  const opening = addKnob(parts, { id: 'throttle', label: 'Throttle opening', value: 1, min: 0.05, max: 1 });
  addOpenAir(parts, 'inlet');
  parts.nodes.push({ id: 'butterfly', type: 'throttle', diameter: bore, opening, cd: 0.9 });
  if (intakeLayout === 'restrictor') {
    const diameter = answerKnob(parts, form, 'restrictorDiameter', 'Restrictor diameter', 1.25);
    const neck = rounded(1.3 * restrictorDiameter);
    parts.nodes.push({ id: 'throat', type: 'restrictor', diameter });
    addPipe(parts, ['throttleBody', 'inlet', 'butterfly'], throttleBody, bore, 'inlet');
    addPipe(parts, ['nozzle', 'butterfly', 'throat'], nozzle, cone(bore, neck), 'inlet');
    addPipe(parts, ['diffuser', 'throat', 'plenum'], diffuser, cone(neck, rounded(1.7 * neck)), 'inlet');
  } else {
    addPipe(parts, ['snorkel', 'inlet', 'butterfly'], snorkel, bore, 'inlet');
    addPipe(parts, ['throttleBody', 'butterfly', 'plenum'], throttleBody, bore, 'inlet');
  }
  parts.nodes.push({ id: 'plenum', type: 'volume', volume: answerKnob(parts, form, 'plenumVolume', 'Plenum volume') });
}

export function addIntake(parts: Parts, form: FilledForm): void {
  const { cylinders, intakeLayout } = form.values;
  const length = answerKnob(parts, form, 'runnerLength', 'Intake runner length');
  const diameter = answerKnob(parts, form, 'runnerDiameter', 'Intake runner diameter', 1.5);
  if (intakeLayout !== 'trumpets') addPlenum(parts, form);
  for (let cylinder = 1; cylinder <= cylinders; cylinder++) {
    const from = intakeLayout === 'trumpets' ? addOpenAir(parts, `trumpet${cylinder}`) : 'plenum';
    addPipe(parts, [`runner${cylinder}`, from, `cyl${cylinder}.intake`], length, diameter, 'runner');
  }
}

function addCollector({ nodes }: Parts, id: string, branches: string[], outflow: string): void {
  const angles = branches.map((pipe, index) => [pipe, 180 + (index % 2 === 0 ? -MERGE_ANGLE : MERGE_ANGLE)]);
  nodes.push({ id, type: 'junction', angles: Object.fromEntries([...angles, [outflow, 0]]) });
}

/** For each tailpipe, the groups of cylinders that meet first. Those of a group fire as far apart as they can. */
export function exhaustGroups({ values, order }: FilledForm): number[][][] {
  if (!hasCollector(values)) return [];
  const banks = banksOf(values.cylinders, values.cylinders < 4 ? 'inline' : values.banks);
  return banks.map((bank) => {
    if (!hasSecondaries(values) || bank.length < 4) return [bank];
    const firings = order.filter((cylinder) => bank.includes(cylinder));
    return [0, 1].map((turn) => bank.filter((cylinder) => firings.indexOf(cylinder) % 2 === turn));
  });
}

export function addExhaust(parts: Parts, form: FilledForm): void {
  const { values } = form;
  const headerLength = answerKnob(parts, form, 'headerLength', 'Exhaust header length');
  const knobIfAsked = (key: NumberKey, label: string): Value =>
    form.quantities.has(key) ? answerKnob(parts, form, key, label) : 0;
  const secondaryLength = knobIfAsked('secondaryLength', 'Exhaust secondary length');
  const tailpipeLength = knobIfAsked('tailpipeLength', 'Tailpipe length');
  const addHeader = (cylinder: number, to: string): string => {
    const id = `header${cylinder}`;
    addPipe(parts, [id, `cyl${cylinder}.exhaust`, to], headerLength, values.headerDiameter, 'header');
    return id;
  };
  // Pulses take turns, so a shared pipe needs far less area than its branches have together.
  const shared = (cylinders: number): number => rounded(values.headerDiameter * cylinders ** 0.3);

  const banks = exhaustGroups(form);
  if (banks.length === 0) {
    for (let cylinder = 1; cylinder <= values.cylinders; cylinder++) {
      addHeader(cylinder, addOpenAir(parts, `outlet${cylinder}`));
    }
  }
  banks.forEach((groups, bank) => {
    const suffix = banks.length > 1 ? String(bank + 1) : '';
    const [collector, tailpipe] = [`collector${suffix}`, `tailpipe${suffix}`];
    const branches = groups.flatMap((group, index) => {
      if (groups.length === 1) return group.map((cylinder) => addHeader(cylinder, collector));
      const [merge, secondary] = ['merge', 'secondary'].map((name) => `${name}${2 * bank + index + 1}`);
      const headers = group.map((cylinder) => addHeader(cylinder, merge));
      addCollector(parts, merge, headers, secondary);
      addPipe(parts, [secondary, merge, collector], secondaryLength, shared(group.length), 'secondary');
      return [secondary];
    });
    addCollector(parts, collector, branches, tailpipe);
    const outlet = addOpenAir(parts, `outlet${suffix}`);
    addPipe(parts, [tailpipe, collector, outlet], tailpipeLength, shared(groups.flat().length), 'tailpipe');
  });
}
