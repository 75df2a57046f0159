import { circleArea } from '../../model/circle';
import { kindOf } from '../../model/nodes';
import type { RatedType } from '../../model/ratedLoss';
import { AIR, pipe, plain, rig, SOUND_SPEED, soundWave } from '../../model/rigs';
import { STANDARD_AIR } from '../../model/schema/common';
import type { Model, NodeSpec } from '../../model/types';
import { runRig, type ProbeResult } from '../run/runModel';
import { type Check, within, withinPercent } from './check';
import { HOT_AIR, VISCOSITY } from './measurements';
import type { ReferenceCase } from './referenceCase';

const { gamma, R } = AIR;
const RATING = { ratedFlow: 0.07, pressureDrop: 4000 };
const RATED_MASS_FLOW = (RATING.ratedFlow * STANDARD_AIR.pressure) / (R * STANDARD_AIR.temperature);

/** Each type with the viscous share that the docs give for it. */
const PARTS: [RatedType, number][] = [
  ['filter', 0.3],
  ['airbox', 0.3],
  ['carburettor', 0],
  ['manifold', 0],
  ['catalyst', 0.3],
  ['silencer', 0],
];

export interface Trial {
  type: RatedType;
  /** Its rating, where it is not the usual one. */
  pressureDrop?: number;
  /** The drop that it should have. The bench's outlet is set by it, so that the inlet is at standard pressure. */
  expected: number;
  massFlow?: number;
  temperature?: number;
  isBackwards?: boolean;
}

/** A choked nozzle fixes the flow through a part between a 40 mm and a 50 mm pipe. A manifold's other branches are shut. */
export function partBench(trial: Trial): Model {
  const { type, expected, isBackwards, pressureDrop = RATING.pressureDrop } = trial;
  const { massFlow = RATED_MASS_FLOW, temperature = STANDARD_AIR.temperature } = trial;
  const [supply, drain] = isBackwards ? ['wide', 'narrow'] : ['narrow', 'wide'];
  const supplyPressure = 4 * STANDARD_AIR.pressure;
  const chokedFlux =
    supplyPressure * Math.sqrt(gamma / (R * temperature)) * (2 / (gamma + 1)) ** ((gamma + 1) / (2 * (gamma - 1)));
  const nozzle = Math.sqrt(massFlow / (chokedFlux * circleArea(1)));
  const afterPart = STANDARD_AIR.pressure - expected;
  const jet = (0.5 * R * temperature * (massFlow / circleArea(isBackwards ? 0.04 : 0.05)) ** 2) / afterPart;
  const shut = type === 'manifold' ? ['shut1', 'shut2', 'shut3'] : [];
  return rig(0.05, 0.3, {
    ambient: { pressure: STANDARD_AIR.pressure, temperature },
    nodes: [
      { id: 'part', type, ...kindOf(type).start, ...RATING, pressureDrop } as NodeSpec,
      { id: supply, type: 'ambient', pressure: supplyPressure, diameter: nozzle },
      { id: drain, type: 'ambient', pressure: afterPart - jet },
      ...shut.map((id) => plain(id, 'closed')),
    ],
    pipes: [...['narrow', ...shut].map((id) => pipe(id, 'part', 0.1, 0.04)), pipe('part', 'wide', 0.1, 0.05)],
    probes: [
      { id: 'narrow', pipe: 'narrow-part', at: 1 },
      { id: 'wide', pipe: 'part-wide', at: 0 },
    ],
  });
}

function lastStagnationPressure({ pressure, temperature, velocity = [] }: ProbeResult): number {
  const machSquared = velocity.at(-1)! ** 2 / (gamma * R * temperature.at(-1)!);
  return pressure.at(-1)! * (1 + 0.5 * (gamma - 1) * machSquared) ** (gamma / (gamma - 1));
}

function dropCheck(condition: string, trial: Trial): Check {
  const { narrow, wide } = runRig(partBench(trial)).probes;
  const drop = (trial.isBackwards ? -1 : 1) * (lastStagnationPressure(narrow) - lastStagnationPressure(wide));
  return withinPercent(`${kindOf(trial.type).label}${condition}`, 'Pa', drop, trial.expected, 2);
}

function ratedChecks([type]: [RatedType, number]): Check[] {
  const expected = RATING.pressureDrop;
  return [
    dropCheck('', { type, expected }),
    dropCheck(', backwards', { type, expected, isBackwards: true }),
    // The narrow pipe's dynamic head is 1.8 kPa.
    dropCheck(', rated at a ninth of its inlet’s dynamic head', { type, expected: 200, pressureDrop: 200 }),
  ];
}

function lawChecks([type, viscous]: [RatedType, number]): Check[] {
  const massFlow = RATED_MASS_FLOW / 2;
  const { temperature } = HOT_AIR;
  const atHalfFlow = (viscosityRatio: number): number =>
    RATING.pressureDrop * ((viscous * viscosityRatio) / 2 + (1 - viscous) / 4);
  const hot = (atHalfFlow(HOT_AIR.viscosity / VISCOSITY) * temperature) / STANDARD_AIR.temperature;
  return [
    dropCheck(', half flow', { type, massFlow, expected: atHalfFlow(1) }),
    dropCheck(`, half flow at ${temperature} K`, { type, massFlow, temperature, expected: hot }),
  ];
}

/** The share of a tone burst's energy that leaves a 12-litre silencer by neither of its 50 mm pipes. */
function absorbedShare(absorption: number, frequency: number): number {
  const [cells, waves] = [240, 3];
  const length = (waves * SOUND_SPEED) / frequency;
  const burst = (x: number): number => 50 * Math.sin(Math.PI * x) ** 2 * Math.sin(2 * Math.PI * waves * x);
  const energyThrough = (part: NodeSpec, probes: string[]): number => {
    const result = runRig(
      rig(length / cells, (3 * length) / SOUND_SPEED, {
        nodes: [plain('source', 'anechoic'), part, plain('far', 'anechoic')],
        pipes: [
          pipe('source', 'part', length, 0.05, { initial: soundWave(cells, burst, 1) }),
          pipe('part', 'far', length / 20, 0.05),
        ],
        probes: [
          { id: 'before', pipe: 'source-part', at: 1 },
          { id: 'after', pipe: 'part-far', at: 0 },
        ],
      }),
    ).probes;
    const flows = probes.map((id) => {
      const { time, pressure, velocity = [] } = result[id];
      return time.reduce((sum, t, k) => sum + (pressure[k] - AIR.pressure) * velocity[k] * (t - (time[k - 1] ?? t)), 0);
    });
    return flows[0] - (flows[1] ?? 0);
  };
  const silencer: NodeSpec = { id: 'part', type: 'silencer', volume: 0.012, ...RATING, absorption };
  return energyThrough(silencer, ['before', 'after']) / energyThrough(plain('part', 'orifice'), ['before']);
}

export const RATED_PART_CASES: ReferenceCase[] = [
  {
    id: 'rated-drops',
    kind: 'rule',
    title: 'Parts return their rated pressure drop on a steady flow bench',
    source: 'Each part’s own rating, between a 40 mm and a 50 mm pipe',
    run: () => PARTS.flatMap(ratedChecks),
  },
  {
    id: 'rated-law',
    kind: 'rule',
    title: 'The same parts at another flow, and in hot gas',
    source: 'The Darcy-Forchheimer law, with air’s tabulated viscosity',
    run: () => PARTS.flatMap(lawChecks),
  },
  {
    id: 'silencer-absorption',
    kind: 'rule',
    title: 'The share of a wave’s energy that a silencer absorbs',
    source: 'The silencer’s own absorption',
    run: () =>
      [
        [0, 400],
        [0.3, 400],
        [0.7, 400],
        [0.7, 150],
        [0.7, 1500],
        [1, 400],
      ].map(([absorption, frequency]) =>
        within(`Set to ${absorption}, at ${frequency} Hz`, '', absorbedShare(absorption, frequency), absorption, 0.03),
      ),
  },
];
