/** Sentences about traced waves. Each word of judgement follows from the number beside it. */
import { acousticsOf, kindOf } from '../../model/nodes';
import { formatQuantity, type UnitSystem } from '../../model/units';
import { wrapAngle } from '../../solver/engine/crank';
import { finishOf, startOf, type Leg, type PickedWave } from './characteristic';
import type { PathField } from './pathField';
import { CLOSING_SHARE, type PortWave } from './portWave';
import type { Reflector } from './reflection';

/** As a share of the pipe's pressure. A port within this of its mean neither helps nor hurts. */
const SLIGHT_SHARE = 0.01;
/** A wave below this share is lost in round-off. */
const STILL_SHARE = 1e-6;

const kind = (strength: number): string => (strength < 0 ? 'suction' : 'pressure');

function size(pressure: number, units: UnitSystem): string {
  const decimals = Math.abs(pressure) < 100 ? 3 : Math.abs(pressure) < 1000 ? 2 : 1;
  return formatQuantity(Math.abs(pressure), 'pressure', units, decimals);
}

const signed = (pressure: number, units: UnitSystem): string => (pressure < 0 ? '−' : '+') + size(pressure, units);

function when({ record: { span } }: PathField, progress: number): string {
  if (span.degrees === undefined) return formatQuantity(progress * span.seconds, 'time', 'metric', 2);
  return `${wrapAngle(Math.round(progress * span.degrees), span.degrees)}°`;
}

const gateName = ({ record }: PathField): string => (record.model.engine?.strokes === 2 ? 'port' : 'valve');

function nodeName(field: PathField, node: Reflector, pipe: number): string {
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
  return `${meets}${absorbs && `${absorbs},`} and turns back as ${kind(strength)} (${signed(strength, units)})`;
}

export function pickedWaveWords(field: PathField, { legs, source, strength }: PickedWave, units: UnitSystem): string {
  const { pipe, progress } = startOf(legs[0]);
  if (Math.abs(strength) < STILL_SHARE * field.reference(pipe)) return 'The gas is still here: no wave is passing.';
  const origin = source ? `left ${nodeName(field, source, pipe)} at ${when(field, progress)}. It ` : '';
  const first = `This ${kind(strength)} wave (${signed(strength, units)}) ${origin}${turnWords(field, legs[0], legs[1], units)}.`;
  return legs[1] ? `${first} Then it ${turnWords(field, legs[1], legs[2], units)}.` : first;
}

function effectWords(field: PathField, { legs, closingPressure, lateShare }: PortWave, units: UnitSystem): string {
  const isSlight = Math.abs(closingPressure) < SLIGHT_SHARE * field.reference(startOf(legs[0]).pipe);
  const effect = isSlight ? 'does little for' : closingPressure > 0 ? 'helps' : 'hurts';
  const window = Math.round(CLOSING_SHARE * field.record.span.degrees!);
  const port = `In the last ${window}° before closing the port averages ${signed(closingPressure, units)}, which ${effect} filling.`;
  if (lateShare === undefined) return port;
  const share = formatQuantity(Math.abs(lateShare), 'percent', units, 1);
  return `${port} After BDC a net ${share} of the charge ${lateShare < 0 ? 'flows back out' : 'still flows in'}.`;
}

function echoWords(field: PathField, { echo, closes, legs: [out] }: PortWave, units: UnitSystem): string {
  if (!echo || !out.node) return 'does not come straight back.';
  const degrees = field.record.span.degrees!;
  const lead = Math.round(closes * degrees) - Math.round(echo.progress * degrees);
  const gate = `the ${gateName(field)}`;
  const timing =
    lead > 0 ? `${lead}° before ${gate} shuts` : lead < 0 ? `${-lead}° after ${gate} has shut` : `as ${gate} shuts`;
  const port = `${size(echo.portPressure, units)} ${echo.portPressure < 0 ? 'below' : 'above'} its mean`;
  const arrival = `${kind(echo.strength)} (${signed(echo.strength, units)}) at ${when(field, echo.progress)}`;
  return `returns from ${nodeName(field, out.node, finishOf(out).pipe)} as ${arrival}, ${timing}. The port is then ${port}.`;
}

export function portWaveWords(field: PathField, wave: PortWave, units: UnitSystem): string {
  const name = wave.strength < 0 ? 'Suction' : 'The exhaust pulse';
  const leaves = `${name} (${signed(wave.strength, units)}) leaves at ${when(field, startOf(wave.legs[0]).progress)}`;
  return `${leaves} and ${echoWords(field, wave, units)} ${effectWords(field, wave, units)}`;
}
