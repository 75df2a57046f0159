/** The two measured engines that the form cannot express. Their examples hold their dimensions and the usual physics. */
import { findExample } from '../../model/examples';
import type { Constants } from '../../model/fitted';
import { UsualPhysics } from '../../model/form/usualPhysics';
import type { FourStrokeSpec, ModelDocument, Schedule, Value, ValveSide } from '../../model/types';

type FourStroke = ModelDocument & { engine: FourStrokeSpec<Value, Schedule> };

const SIDES: ValveSide[] = ['intake', 'exhaust'];

function copyOf(id: string, constants: Constants): { document: FourStroke; physics: UsualPhysics } {
  const document = structuredClone(findExample(id)!.document) as FourStroke;
  const physics = new UsualPhysics(Number(document.engine.bore), 'water', constants);
  document.pipeFlow = physics.pipeFlow();
  document.engine.rings = physics.rings();
  return { document, physics };
}

/** With the team's port lengths, and their logged spark and lambda. */
export function cbr600rr(constants: Constants): ModelDocument {
  const { document, physics } = copyOf('fsae-cbr600rr', constants);
  const { engine, pipes } = document;
  for (const side of SIDES) {
    engine[side].cd = physics.cd(side);
    engine[side].port = { ...physics.port(side), length: engine[side].port!.length };
  }
  const { start, lambda } = engine.combustion as Extract<typeof engine.combustion, { fuel: string }>;
  engine.combustion = { ...physics.combustion('gasoline', 1, 'injector'), start, lambda };
  engine.heatTransfer = physics.heatTransfer(true);
  engine.friction = physics.friction('direct', 'pumps');
  for (const pipe of pipes) {
    if (pipe.outside) Object.assign(pipe, physics.exhaustWall(Number(pipe.wallTemperature)));
    else if (pipe.id.startsWith('runner')) Object.assign(pipe, physics.runnerWall());
  }
  return document;
}

/** It is motored, so its walls and ports keep their measured temperatures. */
export function tcc3(constants: Constants): ModelDocument {
  const { document, physics } = copyOf('tcc3', constants);
  for (const side of SIDES) document.engine[side].cd = physics.cd(side);
  document.engine.heatTransfer!.multiplier = constants.cylinderHeatLoss;
  for (const pipe of document.pipes) pipe.roughness = constants.runnerRoughness;
  return document;
}
