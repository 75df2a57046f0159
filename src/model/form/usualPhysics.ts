/** The physics that every engine gets unless it says otherwise. What is not in `Constants` is assumed, not fitted. */
import { rounded } from '../arithmetic';
import { FITTED_VALUES, type Constants } from '../fitted';
import type {
  Accessories,
  PartsFriction,
  ValveTrain,
  CombustionSpec,
  EngineSpec,
  FuelName,
  HeadPort,
  Model,
  PipeSpec,
  RingPackSpec,
  Table,
  Value,
  ValveSide,
} from '../types';
import type { Choices } from './answers';

export type Cooling = 'water' | 'air';

export function coolingOf(use: Choices['use']): Cooling {
  return use === 'utility' ? 'air' : 'water';
}

export const TUBE_ROUGHNESS = 5e-5;
export const CAST_IRON_ROUGHNESS = 2.5e-4;
/** Of the engine's hot parts. An air-cooled one runs hotter all over. */
export const TEMPERATURES = {
  water: { cylinder: 450, intakeValve: 520, intake: 365, exhaust: 420, runner: 330 },
  air: { cylinder: 500, intakeValve: 570, intake: 420, exhaust: 500, runner: 350 },
};
/** The ducts before the runners are this much warmer than the air. */
const UNDER_BONNET_WARMTH = 7;
/** Dull steel in the draught of a fan. */
const EXHAUST_OUTSIDE = { convection: 30, emissivity: 0.8 };
/** Most of a port injector's fuel lands on the hot valve and port, and takes its heat from them. */
const EVAPORATION = {
  injector: { vapourShare: 0.3, heatFromAir: 0.3 },
  carburettor: { vapourShare: 0.6, heatFromAir: 0.5 },
};
/** Over the bore. */
const PORT_LENGTHS = { intake: 1.2, exhaust: 0.9 };
/** This leak passes about 1 % of the charge at full load, as sound rings do. */
const LEAK_OVER_BORE = 0.006;

// prettier-ignore
const USUAL_CD: Record<ValveSide, Table> = {
  intake: [[0, 0.7], [0.1, 0.68], [0.2, 0.56], [0.3, 0.44], [0.4, 0.35]],
  exhaust: [[0, 0.7], [0.1, 0.7], [0.2, 0.6], [0.3, 0.47], [0.4, 0.37]],
};

/** Whether a table is the usual one at any scale, as every release's form has written it. */
export function isUsualCd(table: Table<Value>, side: ValveSide): boolean {
  const usual = USUAL_CD[side];
  const scale = Number(table[0][1]) / usual[0][1];
  return (
    table.length === usual.length &&
    usual.every(([lift, cd], row) => table[row][0] === lift && Math.abs(Number(table[row][1]) - scale * cd) < 0.002)
  );
}

export type Wall = Pick<PipeSpec, 'roughness' | 'wallTemperature' | 'heatMultiplier' | 'outside'>;

export class UsualPhysics {
  constructor(
    private readonly bore: number,
    private readonly cooling: Cooling = 'water',
    private readonly constants: Constants = FITTED_VALUES,
  ) {}

  pipeFlow(): Model['pipeFlow'] {
    return { turbulentDamping: true, separation: true, boundaryLayerMultiplier: this.constants.boundaryLayer };
  }

  cd(side: ValveSide, quality = 1): Table {
    return USUAL_CD[side].map(([lift, cd]) => [lift, rounded(cd * quality * this.constants.portFlow)]);
  }

  port(side: ValveSide): HeadPort {
    const { runnerRoughness, intakeHeating, exhaustCooling } = this.constants;
    return {
      length: rounded(PORT_LENGTHS[side] * this.bore, 2),
      wallTemperature: TEMPERATURES[this.cooling][side],
      roughness: runnerRoughness,
      heatMultiplier: side === 'intake' ? intakeHeating : exhaustCooling,
    };
  }

  inletWall(airTemperature: number): Wall {
    return { roughness: TUBE_ROUGHNESS, wallTemperature: Math.round(airTemperature + UNDER_BONNET_WARMTH) };
  }

  runnerWall(): Wall {
    const { runnerRoughness: roughness, intakeHeating: heatMultiplier } = this.constants;
    return { roughness, wallTemperature: TEMPERATURES[this.cooling].runner, heatMultiplier };
  }

  /** The wall finds its own temperature, from this first guess. */
  exhaustWall(wallTemperature: number, roughness = TUBE_ROUGHNESS): Wall {
    return { roughness, wallTemperature, heatMultiplier: this.constants.exhaustCooling, outside: EXHAUST_OUTSIDE };
  }

  /** The spark is left out, and so timed for best torque. The shape gives the flame's slow start from the spark. */
  combustion(
    fuel: FuelName,
    lambda: number,
    by: keyof typeof EVAPORATION,
  ): Extract<CombustionSpec, { fuel: FuelName }> {
    const injector = by === 'injector' && { injector: this.port('intake').length };
    const fuelling = { ...injector, ...EVAPORATION[by] };
    return { duration: this.constants.burnDuration, atPistonSpeed: 10, a: 5, m: 3, fuel, lambda, fuelling };
  }

  heatTransfer(hasValves: boolean): NonNullable<EngineSpec['heatTransfer']> {
    const { cylinder, intakeValve } = TEMPERATURES[this.cooling];
    const valve = hasValves && { intakeValveTemperature: intakeValve };
    return { wallTemperature: cylinder, multiplier: this.constants.cylinderHeatLoss, ...valve };
  }

  rings(): RingPackSpec {
    return { creviceShare: this.constants.creviceShare, leakDiameter: rounded(LEAK_OVER_BORE * this.bore, 2) };
  }

  friction(valveTrain: ValveTrain, accessories: Accessories): PartsFriction {
    return { valveTrain, accessories, multiplier: this.constants.friction };
  }
}
