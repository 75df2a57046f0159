/** Crevices, blow-by, hot valves and friction. */
import { circleArea } from '../../model/circle';
import { FITTED_VALUES } from '../../model/fitted';
import { AIR, DENSITY, resolved } from '../../model/rigs';
import type { Table } from '../../model/types';
import { Simulation } from '../../solver/simulation';
import { fromSheet } from '../realEngines/comparisons';
import { runCycles } from '../run/driver';
import { runEngine } from '../run/runModel';
import { atMost, type Check, withinPercent } from './check';
import { bareCylinder } from './engines';
import type { ReferenceCase } from './referenceCase';

const SHUT = { diameter: 0.03, cd: 1, lift: [[0, 0]] as Table };

/** With cold crevices of volume v: dp/p·(V/γ + v·T/Tw) = −dV, while the gas in the cylinder follows its isentrope. */
function creviceCheck(): Check {
  const creviceShare = 0.05;
  let pressure = AIR.pressure;
  for (let step = 0, count = 20_000; step < count; step++) {
    const volume = 10 - (9 * (step + 0.5)) / count;
    const overWall = (pressure / AIR.pressure) ** (1 - 1 / AIR.gamma);
    pressure *= Math.exp(9 / count / (volume / AIR.gamma + creviceShare * overWall));
  }
  // The cylinder starts at BDC, full of ambient air.
  const model = bareCylinder({ intake: SHUT, exhaust: SHUT, rings: { creviceShare, leakDiameter: 0 } });
  const { peakPressure } = runEngine(
    { ...model, nodes: [{ id: 'cyl1', type: 'cylinder', phase: 180 }] },
    { cycles: 1 },
  );
  const sealed = AIR.pressure * 10 ** AIR.gamma;
  return withinPercent(
    'Peak pressure lost to crevices of 5 %',
    'kPa',
    (sealed - peakPressure) / 1e3,
    (sealed - pressure) / 1e3,
    2,
  );
}

/** A cylinder at TDC, turning so slowly that it stands still, leaks through a choked nozzle at the wall's temperature. */
function blowByChecks(): Check[] {
  const leakDiameter = 5e-4;
  const simulation = new Simulation(
    bareCylinder({ rpm: 100, intake: SHUT, exhaust: SHUT, rings: { creviceShare: 0.01, leakDiameter } }),
  );
  const [{ chamber, rings }] = simulation.cylinders;
  simulation.step();
  const { gamma, R, temperature } = AIR;
  const flux =
    chamber.midStep.pressure *
    Math.sqrt(gamma / (R * temperature)) *
    (2 / (gamma + 1)) ** ((gamma + 1) / (2 * (gamma - 1)));
  const leak = withinPercent('Blow-by at TDC', 'g/s', 1e3 * rings!.blowBy, 1e3 * flux * circleArea(leakDiameter), 0.1);
  runCycles(simulation, 2);
  return [
    leak,
    atMost('Worst balance of mass or energy', '', Math.max(...Object.values(simulation.balanceErrors())), 1e-10),
  ];
}

/** Steady flow past one open valve at 500 K, in a cylinder that passes no other heat. */
function valveCheck(): Check {
  const [diameter, lift] = [0.035, 0.008];
  const open = { diameter, cd: 0.6, lift: [[0, lift]] as Table };
  const heatTransfer = { wallTemperature: 300, multiplier: 0, intakeValveTemperature: 500 };
  const model = bareCylinder({
    rpm: 600,
    stroke: 0.001,
    compressionRatio: 1.01,
    intake: open,
    exhaust: open,
    heatTransfer,
  });
  const { airFlow, wallHeat } = runEngine(
    {
      ...model,
      nodes: [{ id: 'in', type: 'ambient', pressure: AIR.pressure + 4000 }, ...model.nodes],
      pipes: [{ id: 'port', from: 'in', to: 'cyl1.intake', length: 0.1, diameter: 0.04 }],
    },
    { cycles: 2 },
  );
  const jet = airFlow / (DENSITY * Math.PI * diameter * lift);
  // Air at the film's 400 K has μ = 2.3e-5 Pa·s and k = 0.034 W/(m·K).
  const coefficient = (0.4 * ((DENSITY * jet * diameter) / 2.3e-5) ** 0.6 * 0.034) / diameter;
  return withinPercent(
    'Heat from a hot intake valve',
    'W',
    -wallHeat / 0.2,
    coefficient * circleArea(diameter) * 200,
    3,
  );
}

/** All that a dyno must supply to turn a two-litre four with two valves a cylinder, like those that were measured. */
function frictionChecks(): Check[] {
  const sheet = { cylinders: 4, bore: 0.086, stroke: 0.086, compressionRatio: 9, intakeCount: 1, backPressure: 0 };
  return [1000, 3000, 5000].map((rpm) => {
    const model = resolved(fromSheet(sheet, FITTED_VALUES), { rpm });
    const engine = {
      ...model.engine!,
      combustion: undefined,
      friction: { valveTrain: 'rocker', accessories: 'pumps' } as const,
    };
    const measured = 97 + 15 * (rpm / 1000) + 5 * (rpm / 1000) ** 2;
    return withinPercent(
      `Motored loss at ${rpm} rpm`,
      'kPa',
      -runEngine({ ...model, engine }, { cycles: 3 }).bmep / 1e3,
      measured,
      20,
    );
  });
}

export const CYLINDER_LOSS_CASES: ReferenceCase[] = [
  {
    id: 'rings',
    kind: 'exact',
    title: 'Crevices and blow-by',
    source: 'Compression beside a volume at the wall’s temperature, and choked nozzle flow',
    run: () => [creviceCheck(), ...blowByChecks()],
  },
  {
    id: 'valve-heat',
    kind: 'rule',
    title: 'A hot intake valve',
    source: 'Caton and Heywood’s Nusselt number for a valve’s jet',
    run: () => [valveCheck()],
  },
  {
    id: 'friction',
    kind: 'rule',
    title: 'Friction from an engine’s size',
    source: 'Barnes-Moss’s fit to the motored losses of small fours, as Heywood gives it',
    run: frictionChecks,
  },
];
