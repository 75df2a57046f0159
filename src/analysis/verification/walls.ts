/** Separation, turbulent damping, hot ports and walls that find their own temperature. */
import { circleArea } from '../../model/circle';
import { AIR, DENSITY, pipe, plain, rig, SOUND_SPEED } from '../../model/rigs';
import type { Model, Table } from '../../model/types';
import { Simulation } from '../../solver/simulation';
import { runCycles } from '../run/driver';
import { runRig } from '../run/runModel';
import { type Check, within, withinPercent } from './check';
import { bareCylinder } from './engines';
import { PRANDTL, VISCOSITY } from './measurements';
import type { ReferenceCase } from './referenceCase';
import { colebrook, flowBench } from './steadyFlow';

const HEAT_CAPACITY = (AIR.gamma * AIR.R) / (AIR.gamma - 1);

/** The share of a sudden expansion's loss that a cone from 30 to 45 mm has, for flow that widens or narrows in it. */
function coneLoss(halfAngle: number, cellSize: number, widens = true): number {
  const [narrow, wide, drop, length] = [0.03, 0.045, 50, 0.3];
  const end = 0.2 + (wide - narrow) / 2 / Math.tan((halfAngle * Math.PI) / 180) / length;
  const [inlet, outlet] = widens ? [narrow, wide] : [wide, narrow];
  const diameter: Table = [
    [0.2, inlet],
    [end, outlet],
  ];
  const [separating, attached] = [true, false].map((separation) => {
    const { massFlow } = flowBench({
      drop,
      duct: { length, diameter },
      cellSize,
      duration: 0.8,
      pipeFlow: { separation },
    });
    return drop / ((0.5 * (massFlow / circleArea(narrow)) ** 2) / DENSITY);
  });
  return (separating - attached) / (1 - (narrow / wide) ** 2) ** 2;
}

function separationChecks(): Check[] {
  // Crane's 2.6·sin(half-angle) is another fit to the same kind of measurements as the one that the lab builds in.
  const crane = (halfAngle: number): number => Math.min(1, 2.6 * Math.sin((halfAngle * Math.PI) / 180));
  return [
    ...[4, 10, 20].map((angle) =>
      within(`Share of a sudden expansion’s loss, ${angle}° a side`, '', coneLoss(angle, 0.01), crane(angle), 0.1),
    ),
    withinPercent(
      'The same at 4°, on 30 mm cells against Idelchik’s formula',
      '',
      coneLoss(4, 0.03),
      3.2 * Math.tan(Math.PI / 45) ** 1.25,
      10,
    ),
    within('The 10° cone, as a nozzle', '', coneLoss(10, 0.01, false), 0, 1e-6),
  ];
}

/** The height of a weak 1 kHz tone after a metre of rough pipe that carries a steady flow. */
function toneAfterPipe(turbulentDamping: boolean, roughness: number): { height: number; velocity: number } {
  const [start, duration, frequency] = [0.08, 0.1, 1000];
  const tone = Array.from({ length: 801 }, (_, k): Table[number] => [
    start + k / (40 * frequency),
    AIR.pressure + 20 * Math.sin((Math.PI * k) / 20),
  ]);
  const { probes } = runRig(
    rig(0.005, duration, {
      pipeFlow: { turbulentDamping },
      nodes: [{ id: 'in', type: 'ambient', pressure: tone }, plain('out', 'anechoic')],
      pipes: [
        pipe('in', 'out', 1, 0.04, {
          roughness,
          initial: [{ upTo: 1, pressure: 97_000, temperature: 298, velocity: 60 }],
        }),
      ],
      probes: [{ id: 'exit', pipe: 'in-out', at: 1 }],
    }),
  );
  const { time, pressure, velocity = [] } = probes.exit;
  // Over whole periods, differences from step to step hold the tone without the slow drift of the flow.
  let [sine, cosine] = [0, 0];
  for (let k = time.findIndex((at) => at > duration - 10 / frequency); k < time.length; k++) {
    sine += (pressure[k] - pressure[k - 1]) * Math.sin(2 * Math.PI * frequency * time[k]);
    cosine += (pressure[k] - pressure[k - 1]) * Math.cos(2 * Math.PI * frequency * time[k]);
  }
  return { height: Math.hypot(sine, cosine), velocity: velocity[velocity.length - 1] };
}

function turbulentDampingChecks(): Check[] {
  const [diameter, roughness, omega] = [0.04, 5e-4, 2000 * Math.PI];
  const extra = (wall: number): { nepers: number; velocity: number } => {
    const [turbulent, laminar] = [true, false].map((isOn) => toneAfterPipe(isOn, wall));
    return { nepers: Math.log(laminar.height / turbulent.height), velocity: turbulent.velocity };
  };
  const { nepers, velocity } = extra(roughness);
  const viscosity = VISCOSITY / DENSITY;
  const kirchhoff = (Math.sqrt((omega * viscosity) / 2) / (diameter / 2)) * (1 + (AIR.gamma - 1) / Math.sqrt(PRANDTL));
  const overLaminar =
    0.0103 * Math.sqrt((velocity * diameter) / viscosity) * (roughness / diameter) ** 0.39 * 2 * Math.sqrt(Math.PI);
  return [
    withinPercent(
      'Damping beyond the laminar, over a metre',
      'Np',
      nepers,
      (kirchhoff * (overLaminar - 1)) / (SOUND_SPEED + velocity),
      10,
    ),
    within('The same with a smooth wall', 'Np', extra(0).nepers, 0, 1e-9),
  ];
}

function sutherland(temperature: number): number {
  return VISCOSITY * (temperature / 300) ** 1.5 * (410.4 / (temperature + 110.4));
}

/** Colburn's coefficient, from Colebrook's friction factor. */
function convection(massFlow: number, diameter: number, roughness: number, temperature: number): number {
  const flux = massFlow / circleArea(diameter);
  return (
    (colebrook((flux * diameter) / sutherland(temperature), roughness / diameter) / 8) *
    flux *
    HEAT_CAPACITY *
    PRANDTL ** (-2 / 3)
  );
}

/** Gas at 1100 K flows down 1.5 m of bare pipe. The answer marches along it, with the wall in balance at each step. */
function freeWallCheck(label: string, outside: { convection: number; emissivity: number }): Check {
  const [length, diameter, roughness, hot] = [1.5, 0.04, 5e-5, 1100];
  const { massFlow, temperature } = flowBench({
    drop: 600,
    inlet: { temperature: hot },
    duct: { length, roughness, outside },
    duration: 0.8,
  });
  let gas = hot;
  for (let step = 0; step < 300; step++) {
    const inside = convection(massFlow, diameter, roughness, gas);
    const loss = (wall: number): number =>
      outside.convection * (wall - AIR.temperature) + outside.emissivity * 5.67e-8 * (wall ** 4 - AIR.temperature ** 4);
    let [low, high] = [AIR.temperature, gas];
    while (high - low > 1e-6) {
      const wall = 0.5 * (low + high);
      if (loss(wall) > inside * (gas - wall)) high = wall;
      else low = wall;
    }
    gas -= (loss(low) * Math.PI * diameter * length) / 300 / (massFlow * HEAT_CAPACITY);
  }
  return withinPercent(label, 'K', hot - temperature, hot - gas, 3);
}

/** Air is blown through a port 100 mm long into a cylinder whose valves stand open and whose piston barely moves. */
function portCheck(cellSize: number): Check {
  const [diameter, port] = [0.04, { length: 0.1, wallTemperature: 400, roughness: 2e-4 }];
  const open = { diameter, cd: 1, lift: [[0, 0.01]] as Table };
  const blown = (hasPort: boolean): Simulation => {
    const model: Model = {
      ...bareCylinder({
        rpm: 600,
        stroke: 0.001,
        compressionRatio: 1.01,
        intake: { ...open, port: hasPort ? port : { ...port, heatMultiplier: 0 } },
        exhaust: open,
      }),
      ambient: { pressure: AIR.pressure, temperature: AIR.temperature },
      solver: { cellSize },
      nodes: [
        { id: 'in', type: 'ambient', pressure: AIR.pressure + 2000 },
        { id: 'cyl1', type: 'cylinder' },
      ],
      pipes: [pipe('in', 'cyl1.intake', 0.33, diameter)],
    };
    const simulation = new Simulation(model);
    runCycles(simulation, 1);
    return simulation;
  };
  const [hot, cold] = [true, false].map((hasPort) => blown(hasPort).ends[1]);
  const transferUnits =
    (convection(hot.massFlow, diameter, port.roughness, AIR.temperature) * Math.PI * diameter * port.length) /
    (hot.massFlow * HEAT_CAPACITY);
  return withinPercent(
    `Warming in a hot port, on ${1000 * cellSize} mm cells`,
    'K',
    (hot.enthalpy - cold.enthalpy) / HEAT_CAPACITY,
    100 * (1 - Math.exp(-transferUnits)),
    5,
  );
}

export const WALL_CASES: ReferenceCase[] = [
  {
    id: 'separation',
    kind: 'rule',
    title: 'Separation in a conical diffuser',
    source: 'The handbook losses of Crane and Idelchik',
    run: separationChecks,
  },
  {
    id: 'turbulent-damping',
    kind: 'rule',
    title: 'Damping of a tone by turbulence at a rough wall',
    source: 'Vardy and Brown’s weighting function, over Kirchhoff’s laminar loss',
    run: turbulentDampingChecks,
  },
  {
    id: 'wall-heat',
    kind: 'rule',
    title: 'A hot port, and a wall that finds its own temperature',
    source: 'Colburn’s analogy inside, with Newton’s cooling and the Stefan-Boltzmann law outside',
    run: () => [
      portCheck(0.01),
      portCheck(0.04),
      freeWallCheck('Cooling of hot gas by convection alone', { convection: 30, emissivity: 0 }),
      freeWallCheck('Cooling by convection and radiation', { convection: 30, emissivity: 0.8 }),
    ],
  },
];
