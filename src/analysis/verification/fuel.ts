/** The fuel's mass, its evaporation and its burn. */
import { mean } from '../../model/arithmetic';
import { FUEL_NAMES, FUELS, stoichiometricRatio } from '../../model/fuels';
import { example } from '../../model/rigs';
import type { CombustionSpec, FuelName, Model } from '../../model/types';
import { ignitionDelay } from '../../solver/engine/knock';
import { heatOfCombustion, productsOf } from '../../solver/gas/products';
import { Simulation } from '../../solver/simulation';
import { runCycles } from '../run/driver';
import { type EngineResult, runEngine } from '../run/runModel';
import { ringing } from '../signal';
import { atLeast, atMost, between, type Check, within, withinPercent } from './check';
import type { ReferenceCase } from './referenceCase';

type Burn = Partial<Extract<CombustionSpec, { fuel: FuelName }>>;

function fuelledSingle(burn: Burn = {}, rpm = 4000): Model {
  const model = example('single', { rpm });
  const combustion = {
    duration: 55,
    a: 5,
    m: 2,
    fuel: 'gasoline',
    lambda: 0.9,
    fuelling: { injector: 0.1, heatFromAir: 0.3 },
    ...burn,
  } as const;
  return { ...model, engine: { ...model.engine!, combustion } };
}

/** Of a stoichiometric mixture at 25 °C that burns at 1 atm: the products' enthalpy rises by the heat of combustion. */
function flameTemperature(): number {
  const fuel = FUELS.gasoline;
  const products = productsOf(fuel, 1, 1.01325);
  const fuelShare = 1 / (1 + stoichiometricRatio(fuel));
  const mixtureConstant = (1 - fuelShare) * 287.05 + (fuelShare * 8.3145) / fuel.molarMass;
  let heat = heatOfCombustion(fuel, 1) - (products.gasConstant - mixtureConstant) * 298.15;
  let temperature = 298.15;
  for (; heat > 0; temperature += 5) heat -= 5 * products.heatCapacity(temperature + 2.5);
  return temperature + heat / products.heatCapacity(temperature);
}

/** What a rich mixture releases of its fuel's heating value. */
function combustionEfficiency(lambda: number): number {
  const { gasoline } = FUELS;
  const fuelShare = 1 / (1 + lambda * stoichiometricRatio(gasoline));
  return (
    heatOfCombustion(gasoline, lambda) /
    heatOfCombustion(gasoline, 1.1) /
    (fuelShare * (1 + 1.1 * stoichiometricRatio(gasoline)))
  );
}

function chemistryChecks(): Check[] {
  const textbookRatios = { gasoline: 14.6, e85: 9.8, ethanol: 9.0, methanol: 6.47 };
  return [
    ...FUEL_NAMES.map((name) =>
      withinPercent(`Stoichiometric ratio of ${name}`, '', stoichiometricRatio(FUELS[name]), textbookRatios[name], 1),
    ),
    within('Flame temperature at 1 atm, against octane’s', 'K', flameTemperature(), 2275, 25),
    within('Combustion efficiency at an equivalence ratio of 1.2', '', combustionEfficiency(1 / 1.2), 0.77, 0.03),
    // 17.68 ms × 0.95^3.402 × 40^−1.7 × e^(3800/850), worked by hand.
    withinPercent(
      'Ignition delay of 95 octane at 40 atm and 850 K',
      'ms',
      1000 * ignitionDelay(95, 40 * 101_325, 850),
      2.453,
      0.5,
    ),
  ];
}

/** A plain runner with no wall heat, and by default with fuel from its mouth on. */
function fuelledRunner(fuel: FuelName, heatFromAir: number, injector = 100): Model {
  const model = fuelledSingle({ fuel, lambda: 1, fuelling: { injector, heatFromAir } }, 1500);
  const { engine } = model;
  if (engine?.strokes !== 4) throw new Error('The single is a four-stroke.');
  // No overlap and an early closing, so that no warm gas comes back into the runner.
  const timed = { profile: 'cosine', maxLift: 0.008, diameter: 0.035, cd: 0.6 } as const;
  const valves = { intake: { ...timed, opens: 375, closes: 535 }, exhaust: { ...timed, opens: 140, closes: 360 } };
  const runner = { id: 'runner', from: 'air', to: 'cyl1.intake', length: 0.6, diameter: 0.035, cells: 60 };
  return {
    ...model,
    engine: { ...engine, ...valves },
    nodes: [
      { id: 'air', type: 'ambient' },
      { id: 'cyl1', type: 'cylinder' },
    ],
    pipes: [runner],
    probes: [
      { id: 'port', pipe: 'runner', at: 1 },
      { id: 'middle', pipe: 'runner', at: 0.6 },
    ],
  };
}

function evaporationChecks(): Check[] {
  const [cooled, warm] = [1, 0].map((share) => runEngine(fuelledRunner('gasoline', share), { cycles: 8 }));
  const fall = mean(warm.probes.middle.temperature) - mean(cooled.probes.middle.temperature);

  const [vapour, air] = [100, 0].map((injector) => {
    const model = fuelledRunner('methanol', 0, injector);
    const { time, pressure } = runEngine(model, { cycles: 8 }).probes.port;
    return ringing(time.slice(0, 360), pressure.slice(0, 360), model.ambient.pressure).frequency;
  });
  // Methanol is 13.4 % of the mixture's mass, with R = 259.5 and cp = 1376 J/(kg·K).
  const [gasConstant, heatCapacity] = [0.866 * 287.05 + 0.134 * 259.5, 0.866 * 1005 + 0.134 * 1376];
  const soundSpeedRatio = Math.sqrt(((heatCapacity / (heatCapacity - gasConstant)) * gasConstant) / (1.4 * 287.05));
  return [
    // (fuel/air)·L/(cp of air + (fuel/air)·cp of vapour)
    withinPercent(
      'Cooling by gasoline that evaporates in the air alone',
      'K',
      fall,
      (0.068 * 350e3) / (1005 + 0.068 * 1650),
      5,
    ),
    withinPercent(
      'Slowing of a runner’s ringing by methanol vapour',
      '%',
      100 * (1 - vapour / air),
      100 * (1 - soundSpeedRatio),
      15,
    ),
  ];
}

function bestOf(values: number[], run: (value: number) => EngineResult): { best: number; torques: number[] } {
  const torques = values.map((value) => run(value).torque);
  return { best: values[torques.indexOf(Math.max(...torques))], torques };
}

function engineChecks(): Check[] {
  const lambdas = [0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.2];
  const { best, torques } = bestOf(lambdas, (lambda) => runEngine(fuelledSingle({ lambda })));
  const shareOfPeak = (lambda: number): number => (100 * torques[lambdas.indexOf(lambda)]) / Math.max(...torques);
  const automatic = runEngine(fuelledSingle());
  const sparks = bestOf([-32, -29, -26, -23, -20, -17, -14, -11], (start) => runEngine(fuelledSingle({ start })));
  const [slow, fast] = [1500, 6000].map((rpm) => {
    const simulation = new Simulation(fuelledSingle({ atPistonSpeed: 10, start: 10 }, rpm));
    runCycles(simulation, 2);
    const angleAt = (share: number): number => {
      while (simulation.cylinders[0].combustion!.burning < share) simulation.step();
      return simulation.angle;
    };
    return -angleAt(0.1) + angleAt(0.9);
  });
  const results = FUEL_NAMES.map((fuel) => runEngine(fuelledSingle({ fuel })));
  return [
    between('Lambda for most torque', '', best, 0.85, 0.95),
    between('Torque at lambda 0.7, of the peak', '%', shareOfPeak(0.7), 90, 99),
    between('Torque at lambda 1.2, of the peak', '%', shareOfPeak(1.2), 80, 90),
    atLeast(
      'Torque with no spark given, of the best in a scan',
      '%',
      (100 * automatic.torque) / Math.max(...sparks.torques),
      99.7,
    ),
    within('Burn angle at four times the speed', '×', fast / slow, 1.6, 0.1),
    between('Methanol’s gain in torque over gasoline', '%', 100 * (results[3].torque / results[0].torque - 1), 4, 15),
    ...results.map(({ airFlow, fuelFlow = NaN }, k) =>
      withinPercent(
        `Lambda delivered with ${FUEL_NAMES[k]}`,
        '',
        airFlow / fuelFlow / stoichiometricRatio(FUELS[FUEL_NAMES[k]]),
        0.9,
        0.5,
      ),
    ),
    atMost(
      'Worst balance of mass, fuel or energy',
      '',
      Math.max(
        ...results.flatMap((result) => [
          result.massError,
          result.fuelError ?? NaN,
          result.burntGasError,
          result.energyError,
        ]),
      ),
      1e-10,
    ),
  ];
}

export const FUEL_CASES: ReferenceCase[] = [
  {
    id: 'fuel-chemistry',
    kind: 'rule',
    title: 'Fuels and what they burn to',
    source: 'The tables and charts of Heywood and of Turns; Douaud and Eyzat’s ignition delay',
    run: chemistryChecks,
  },
  {
    id: 'evaporation',
    kind: 'exact',
    title: 'Fuel vapour in a runner',
    source: 'The energy balance of evaporation, and the speed of sound in a mixture of ideal gases',
    run: evaporationChecks,
  },
  {
    id: 'mixture-and-spark',
    kind: 'rule',
    title: 'Torque over mixture and spark',
    source: 'Heywood’s trends: most torque a little rich, and a burn angle that grows slowly with speed',
    run: engineChecks,
  },
];
