/** Sentences about traced waves.  */
import { acousticsOf, kindOf } from '../../model/nodes';
import { formatQuantity, type UnitSystem } from '../../model/units';
import { wrapAngle } from '../../solver/engine/crank';
import { finishOf, startOf, type Leg, type PickedWave } from './characteristic';
import type { PathField } from './pathField';
import { CLOSING_SHARE, type PortWave } from './portWave';
import type { Reflector } from './reflection';

/** A wave below this share of the pipe's pressure is lost in round-off. */
const STILL_SHARE = 1e-6;

const kind = (strength: number): string => (strength < 0 ? 'suction' : 'pressure');

function size(pressure: number, units: UnitSystem): string {
  const decimals = Math.abs(pressure) < 100 ? 3 : Math.abs(pressure) < 1000 ? 2 : 1;
  return formatQuantity(Math.abs(pressure), 'pressure', units, decimals);
}

export function signedPressure(pressure: number, units: UnitSystem): string {
  return (pressure < 0 ? '−' : '+') + size(pressure, units);
}

export function waveName(strength: number, units: UnitSystem): string {
  return `${kind(strength)} (${signedPressure(strength, units)})`;
}

export function when({ record: { span } }: PathField, progress: number): string {
  if (span.degrees === undefined) return formatQuantity(progress * span.seconds, 'time', 'metric', 2);
  return `${wrapAngle(Math.round(progress * span.degrees), span.degrees)}°`;
}

const gateName = ({ record }: PathField): string => (record.model.engine?.strokes === 2 ? 'port' : 'valve');

export function nodeName(field: PathField, node: Reflector, pipe: number): string {
  const { side } = field.path.pipes[pipe];
  if (node.type === 'cylinder') return `the ${side} ${gateName(field)}`;
  if (node.type === 'volume' && side === 'intake') return 'the plenum';
  return node.type === 'cone' ? 'the closing cone' : `the ${kindOf(node.type).noun}`;
}

/** The share of a wave's energy that a node absorbs. */
function absorptionOf(node: Reflector): number {
  const acoustics = node.type === 'cone' ? undefined : acousticsOf(node);
  if (acoustics?.kind === 'absorber') return 1;
  return acoustics?.kind === 'joint' ? (acoustics.absorption ?? 0) : 0;
}

function turnWords(field: PathField, arriving: Leg, leaving: Leg | undefined, units: UnitSystem): string {
  if (!arriving.node) return `is still on its way at ${when(field, finishOf(arriving).progress)}`;
  const { pipe, progress } = finishOf(arriving);
  const meets = `meets ${nodeName(field, arriving.node, pipe)} at ${when(field, progress)}`;
  const absorption = absorptionOf(arriving.node);
  const absorbed = absorption < 1 ? `${formatQuantity(absorption, 'percent', units, 0)} of its energy` : 'it';
  const absorbs = absorption > 0 ? `, which absorbs ${absorbed}` : '';
  if (!leaving) return meets + absorbs;
  const strength = field.strength(startOf(leaving), leaving.heading);
  return `${meets}${absorbs && `${absorbs},`} and turns back as ${waveName(strength, units)}`;
}

export function pickedWaveWords(field: PathField, { legs, source, strength }: PickedWave, units: UnitSystem): string {
  const { pipe, progress } = startOf(legs[0]);
  if (Math.abs(strength) < STILL_SHARE * field.reference(pipe)) return 'The gas is still here: no wave is passing.';
  const origin = source ? `left ${nodeName(field, source, pipe)} at ${when(field, progress)}. It ` : '';
  const first = `This ${kind(strength)} wave (${signedPressure(strength, units)}) ${origin}${turnWords(field, legs[0], legs[1], units)}.`;
  return legs[1] ? `${first} Then it ${turnWords(field, legs[1], legs[2], units)}.` : first;
}

/** How long before the gate `closes` something comes. */
export function leadWords(field: PathField, progress: number, closes: number): string {
  const degrees = field.record.span.degrees!;
  const lead = Math.round(closes * degrees) - Math.round(progress * degrees);
  const gate = `the ${gateName(field)}`;
  if (lead === 0) return `as ${gate} shuts`;
  return lead > 0 ? `${lead}° before ${gate} shuts` : `${-lead}° after ${gate} has shut`;
}

function echoWords(field: PathField, { echo, closes, legs: [out] }: PortWave, units: UnitSystem): string {
  if (!echo || !out.node) return 'does not come straight back';
  const arrival = `${waveName(echo.strength, units)} at ${when(field, echo.progress)}`;
  return `returns from ${nodeName(field, out.node, finishOf(out).pipe)} as ${arrival}, ${leadWords(field, echo.progress, closes)}`;
}

export function exhaustPulseWords(field: PathField, wave: PortWave, units: UnitSystem): string {
  const leaves = `(${signedPressure(wave.strength, units)}) leaves at ${when(field, startOf(wave.legs[0]).progress)}`;
  const window = Math.round(CLOSING_SHARE * field.record.span.degrees!);
  const port = `Over its last ${window}° the waves at the port average ${signedPressure(wave.closingPressure, units)}.`;
  return `Traced: the exhaust pulse ${leaves} and ${echoWords(field, wave, units)}. ${port}`;
}
