/** The answers that a model's own numbers give. */
import { rounded } from '../../arithmetic';
import { SIDES } from '../../camSwitch';
import { substituteKnobs } from '../../checks/numbers';
import { nearestTurn } from '../../editing/timing';
import { EDIT_FIGURES } from '../../editing/values';
import { CYCLE_DEGREES, cycleDegreesOf, quotedDuration } from '../../lobe';
import { resolveModel } from '../../resolve';
import { curveAt } from '../../table';
import type { EngineSpec, FourStrokeSpec, Lobe, Model, ModelDocument, TwoStrokeSpec } from '../../types';
import { LOW_LOBES, type Answers, type LobeName } from '../answers';
import { CARD_PARTS, cardQuotes, sideOf, STROKE_STARTS } from '../camCard';
import { QUESTIONS } from '../questions';
import { statedPipes } from './statedPipes';

type Stated = Partial<Answers>;

/** Drops the round-off of adding angles. */
function tidy(degrees: number): number {
  return Number(degrees.toFixed(8)) || 0;
}

/** In every way of quoting. A table has no card. */
function statedLobe(name: LobeName, lobe: Lobe | undefined, advance: number): Stated {
  if (!lobe || 'lift' in lobe) return {};
  const opens = nearestTurn(STROKE_STARTS[sideOf(name)] - lobe.opens + advance, CYCLE_DEGREES);
  const quotes = cardQuotes({ opens, closes: quotedDuration(lobe) - 180 - opens }, sideOf(name));
  const angles = CARD_PARTS.map((part) => [`${name}${part}`, tidy(quotes[part])]);
  return { [`${name}Lift`]: lobe.maxLift, ...Object.fromEntries(angles) };
}

/** It takes the engine with both its lobes, and with schedules as they are written. */
function statedValves(engine: FourStrokeSpec, rockerRatio: number): Stated {
  const stated: Stated = {};
  for (const side of SIDES) {
    const valve = engine[side];
    // A card has no figure for the advance, which moves its angles.
    const advance = typeof valve.advance === 'number' ? valve.advance : 0;
    Object.assign(stated, statedLobe(side, valve, advance), statedLobe(LOW_LOBES[side], valve.lowCam, advance));
    stated[`${side}Count`] = valve.count ?? 1;
    stated[`${side}Diameter`] = valve.diameter;
  }
  const { intakeCentreline, exhaustCentreline } = stated;
  const lobes = SIDES.flatMap((side): Lobe[] => [engine[side], engine[side].lowCam ?? engine[side]]);
  const timed = lobes.find((lobe) => 'opens' in lobe);
  const switching = SIDES.filter((side) => engine[side].lowCam);
  return {
    ...stated,
    checkingLift: timed && rounded((timed.timingLift ?? 0) / rockerRatio, EDIT_FIGURES),
    lobeSeparation: intakeCentreline && tidy((intakeCentreline + (exhaustCentreline ?? intakeCentreline)) / 2),
    camSwitch: switching.length === 2 ? 'both' : (switching[0] ?? 'none'),
    camSwitchRpm: (engine.intake.lowCam ?? engine.exhaust.lowCam)?.switchRpm,
  };
}

function statedPorts({ intake, transfer, exhaust, crankcase, reed, scavenging }: TwoStrokeSpec): Stated {
  return {
    induction: reed ? 'reed' : 'piston',
    inletDuration: intake.duration,
    inletWidth: intake.width,
    transferDuration: transfer.duration,
    transferWidth: transfer.width,
    exhaustPortDuration: exhaust.duration,
    exhaustPortWidth: exhaust.width,
    crankcaseRatio: crankcase.compressionRatio,
    displacementShare: scavenging.displacement,
    shortCircuitShare: scavenging.shortCircuit,
  };
}

function statedFiring({ nodes }: Model, engine: EngineSpec): Stated {
  const cycle = cycleDegreesOf(engine);
  const phases = nodes.flatMap((node) => (node.type === 'cylinder' ? [node.phase ?? 0] : []));
  const firings = phases
    .map((phase, index) => ({ cylinder: index + 1, angle: (((phase - phases[0]) % cycle) + cycle) % cycle }))
    .sort((a, b) => a.angle - b.angle);
  const intervals = firings.map(({ angle }, turn) => tidy((firings[turn + 1]?.angle ?? cycle) - angle));
  // The form writes phases to a tenth of a degree.
  const isEven = intervals.every((interval) => Math.abs(interval - cycle / phases.length) <= 0.1);
  const period =
    intervals.findIndex(
      (_, last) =>
        intervals.length % (last + 1) === 0 &&
        intervals.every((interval, turn) => interval === intervals[turn % (last + 1)]),
    ) + 1;
  return {
    cylinders: phases.length,
    firingOrder: firings.map(({ cylinder }) => cylinder).join('-'),
    firingIntervals: isEven ? '' : intervals.slice(0, period).join(' '),
  };
}

function statedCharge({ ambient }: Model, { combustion, rpm }: EngineSpec): Stated {
  const air = { ambientPressure: ambient.pressure, ambientTemperature: ambient.temperature };
  if (!combustion || !('fuel' in combustion)) return air;
  return { ...air, fuel: combustion.fuel, lambda: rounded(curveAt(combustion.lambda, rpm), EDIT_FIGURES) };
}

/** The form names each of its knobs after the answer that it stands for. */
function statedKnobs({ knobs = [] }: ModelDocument): Stated {
  const own = knobs.filter(({ id }) => QUESTIONS.some(({ key }) => key === id));
  return Object.fromEntries(own.map(({ id, value }) => [id, value]));
}

/**
 * Nothing, unless the document is a sound engine. `rockerRatio` is the valve's lift over the card's checking lift.
 * Some of the numbers may belong to questions that the form does not ask of this engine.
 */
export function statedAnswers(document: ModelDocument, rockerRatio: number): Stated | undefined {
  const resolved = resolveModel(document);
  if (!resolved.ok || !resolved.value.engine) return undefined;
  const model = resolved.value;
  const engine = substituteKnobs(document).numeric.engine as EngineSpec;
  const { rpm, bore, stroke, rod, compressionRatio } = engine;
  const stated: Stated = {
    ...{ cycle: engine.strokes === 2 ? 'two' : 'four', rpm, bore, stroke, rod, compressionRatio },
    ...statedFiring(model, engine),
    ...statedCharge(model, engine),
    ...(engine.strokes === 2 ? statedPorts(engine) : statedValves(engine, rockerRatio)),
    ...statedPipes(model),
    ...(document.form && statedKnobs(document)),
  };
  return Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined));
}
