import { AIR, example, pipe, resolved, rig } from '../../model/rigs';
import type { Model, ScavengingSpec } from '../../model/types';
import { createGas } from '../../solver/gas/gas';
import { Reservoir } from '../../solver/gas/reservoir';
import { runEngine, type EngineResult } from '../run/runModel';
import { atLeast, atMost, type Check, withinPercent } from './check';
import type { ReferenceCase } from './referenceCase';

/**
 * An engine that meets the closed forms' terms: one temperature, pressure and volume. Its piston sweeps a hundredth of
 * the cylinder, air at 1 % above ambient blows through it, and a burn without heat marks the old gas. The slower it
 * turns, the more it is scavenged.
 */
function blownCylinder(rpm: number, scavenging: ScavengingSpec): Model {
  const parts = rig(0.03, 0, {
    engine: {
      strokes: 2,
      rpm,
      bore: 0.02,
      stroke: 0.02,
      rod: 0.04,
      compressionRatio: 1.01,
      intake: { duration: 360, width: 20, cd: 1 },
      transfer: { duration: 90, width: 0.2, cd: 1 },
      exhaust: { duration: 90, width: 2, cd: 1 },
      crankcase: { compressionRatio: 1.01 },
      scavenging,
      combustion: { start: 0, duration: 20, a: 30, m: 2, heat: 0 },
    },
    nodes: [
      { id: 'blower', type: 'ambient', pressure: 1.01 * AIR.pressure },
      { id: 'cyl1', type: 'cylinder' },
    ],
    pipes: [pipe('blower', 'cyl1.intake', 0.03, 0.04), pipe('cyl1.crankcase', 'cyl1.transfer', 0.03, 0.02)],
  });
  return resolved({ ...parts, duration: undefined });
}

function scavengingChecks(name: string, scavenging: ScavengingSpec, exact: (ratio: number) => number): Check[] {
  return [600, 270, 170].map((rpm) => {
    const { scavengeRatio = NaN, scavengingEfficiency = NaN } = runEngine(blownCylinder(rpm, scavenging), {
      cycles: 3,
    });
    return withinPercent(
      `${name} at SR ${scavengeRatio.toFixed(2)}`,
      '',
      scavengingEfficiency,
      exact(scavengeRatio),
      1,
    );
  });
}

const SPEED_STEP = 500;
const COARSE_SPEEDS = Array.from({ length: 8 }, (_, step) => 5000 + 2 * SPEED_STEP * step);
const CHAMBER_LENGTHS = [0.8, 0.95, 1.2];

function peakOf(model: Model): EngineResult {
  const at = (rpm: number): EngineResult => runEngine({ ...model, engine: model.engine && { ...model.engine, rpm } });
  const higher = (best: EngineResult, result: EngineResult): EngineResult =>
    result.torque > best.torque ? result : best;
  const coarse = COARSE_SPEEDS.map(at).reduce(higher);
  return [coarse.rpm - SPEED_STEP, coarse.rpm + SPEED_STEP].map(at).reduce(higher, coarse);
}

/** The `two-stroke` example with 200 mm of its header alone. */
function withPlainPipe(model: Model): Model {
  const [inlet, transfer, chamber] = model.pipes;
  return {
    ...model,
    nodes: model.nodes.filter(({ id }) => id !== chamber.to),
    pipes: [inlet, transfer, { ...chamber, to: 'outlet', length: 0.2, diameter: 0.038 }],
  };
}

/**
 * The speed at which sound runs to the chamber's end and back in the time that the exhaust port is open. The speed of
 * sound is the solver's own, so this tests the waves' timing and not the gas's temperature. The lesson times another
 * span, from the pulse's crest to the echo's, and that echo comes from the middle of the rear cone.
 */
function tunedSpeed(model: Model, { pipes: { chamber } }: EngineResult): number {
  const gas = createGas(model);
  const cellLength = 2 * chamber.x[0];
  const oneWay = chamber.x.reduce((seconds, _, cell) => {
    const state = new Reservoir(gas).set(
      chamber.pressure[cell],
      chamber.temperature[cell],
      gas.fromNames({ burnt: chamber.burntFraction[cell] }),
    );
    return seconds + cellLength / Math.sqrt(state.soundSpeedSquared);
  }, 0);
  return (model.engine?.strokes === 2 ? model.engine.exhaust.duration : NaN) / (6 * 2 * oneWay);
}

function expansionChamberChecks(): Check[] {
  const models = CHAMBER_LENGTHS.map((chamberLength) => example('two-stroke', { knobs: { chamberLength } }));
  const peaks = models.map(peakOf);
  const plain = peakOf(withPlainPipe(models[0]));
  const named = CHAMBER_LENGTHS.map((length) => `${Math.round(1000 * length)} mm`);
  const worst = (error: 'massError' | 'energyError' | 'burntGasError'): number =>
    Math.max(...peaks.map((peak) => peak[error]));
  return [
    ...peaks.flatMap((peak, k) => [
      atLeast(`${named[k]}: peak torque above a plain pipe’s`, '%', 100 * (peak.torque / plain.torque - 1), 25),
      withinPercent(`${named[k]}: speed of the peak`, 'rpm', peak.rpm, tunedSpeed(models[k], peak), 10),
    ]),
    // This needs no speed of sound: the tuned speed goes inversely with the length.
    ...peaks
      .slice(1)
      .map((peak, k) =>
        withinPercent(
          `${named[k]} over ${named[k + 1]}: ratio of the peaks’ speeds`,
          '',
          peaks[k].rpm / peak.rpm,
          CHAMBER_LENGTHS[k + 1] / CHAMBER_LENGTHS[k],
          5,
        ),
      ),
    atMost('Mass balance', '', worst('massError'), 1e-10),
    atMost('Energy balance', '', worst('energyError'), 1e-10),
    // Fresh gas is all gas less the burnt.
    atMost('Fresh gas balance', '', worst('massError') + worst('burntGasError'), 1e-10),
  ];
}

export const TWO_STROKE_CASES: ReferenceCase[] = [
  {
    id: 'scavenging',
    kind: 'exact',
    title: 'Scavenging efficiency of a two-stroke',
    source: 'The closed forms: min(1, SR), 1 − e^(−SR), and one stage after the other',
    run: () => [
      ...scavengingChecks('Perfect displacement', { displacement: 1, shortCircuit: 0 }, (ratio) => Math.min(1, ratio)),
      ...scavengingChecks('Perfect mixing', { displacement: 0, shortCircuit: 0 }, (ratio) => 1 - Math.exp(-ratio)),
      ...scavengingChecks(
        'Half displaced, a fifth short-circuited',
        { displacement: 0.5, shortCircuit: 0.2 },
        (ratio) => (0.8 * ratio < 0.5 ? 0.8 * ratio : 1 - 0.5 * Math.exp(0.5 - 0.8 * ratio)),
      ),
    ],
  },
  {
    id: 'expansion-chamber',
    kind: 'rule',
    title: 'A two-stroke’s expansion chamber',
    source:
      'The tuned-length rule: sound runs to the end of the rear cone and back while the exhaust port is open. The speed of sound is taken from the lab’s own run',
    run: expansionChamberChecks,
  },
];
