/** The form's two-stroke, in which each cylinder has its own inlet, transfer duct and exhaust. */
import { rounded } from '../arithmetic';
import type { Table, TwoStrokeSpec, Value } from '../types';
import { type Filled } from './answers';
import type { FilledForm } from './fill';
import { addPipe, answerKnob, type Parts } from './parts';
import { cylinderSize, hasChamber, hasReed, SHORTEST_PIPE } from './twoStrokeQuestions';
import { TUBE_ROUGHNESS, type UsualPhysics } from './usualPhysics';

export const PORT_CD = { intake: 0.7, transfer: 0.6, exhaust: 0.75 };
/** Diameters over the cylinder's size: header, diffuser, belly and rear cone along the chamber. */
// prettier-ignore
const CHAMBER: Table = [[0, 0.7], [0.25, 0.88], [0.62, 2], [0.74, 2], [1, 0.39]];
export const DUCT_TEMPERATURE = 380;
const DIAMETERS = { duct: 0.62, stinger: 0.39, stub: 0.55, tailpipe: 0.3 };

type Ports = Pick<
  TwoStrokeSpec<Value>,
  'strokes' | 'intake' | 'transfer' | 'exhaust' | 'crankcase' | 'reed' | 'scavenging'
>;

export function portsOf(values: Filled): Ports {
  const { bore, stroke } = values;
  // A larger petal swings more slowly.
  const frequency = rounded(22 / stroke, 2);
  const reed = {
    width: rounded(2.2 * bore),
    maxLift: rounded(0.165 * stroke),
    cd: 0.75,
    openingPressure: 18_000,
    frequency,
  };
  return {
    strokes: 2,
    intake: { duration: hasReed(values) ? 360 : values.inletDuration, width: values.inletWidth, cd: PORT_CD.intake },
    transfer: { duration: values.transferDuration, width: values.transferWidth, cd: PORT_CD.transfer },
    exhaust: { duration: values.exhaustPortDuration, width: values.exhaustPortWidth, cd: PORT_CD.exhaust },
    crankcase: { compressionRatio: values.crankcaseRatio },
    ...(hasReed(values) && { reed }),
    scavenging: { displacement: values.displacementShare, shortCircuit: values.shortCircuitShare },
  };
}

export function addTwoStrokeNetwork(parts: Parts, form: FilledForm, physics: UsualPhysics): void {
  const { values, phases } = form;
  const walls = {
    inlet: physics.inletWall(values.ambientTemperature),
    duct: { roughness: TUBE_ROUGHNESS, wallTemperature: DUCT_TEMPERATURE },
    exhaust: physics.exhaustWall(600),
  };
  const across = (share: number): number => rounded(share * cylinderSize(values));
  const along = (share: number): number => Math.max(SHORTEST_PIPE, rounded(share * values.stroke, 2));
  const exhaustSize = hasChamber(values)
    ? answerKnob(parts, form, 'chamberLength', 'Expansion chamber length', 1.5)
    : answerKnob(parts, form, 'silencerVolume', 'Silencer volume');
  const inletLength = answerKnob(parts, form, 'inletLength', 'Inlet pipe length');
  parts.nodes.push({ id: 'inlet', type: 'ambient', entry: 'sharp' }, { id: 'outlet', type: 'ambient' });
  phases.forEach((phase, index) => {
    const named = (name: string): string => `${name}${index + 1}`;
    const id = named('cyl');
    parts.nodes.push({ id, type: 'cylinder', phase });
    addPipe(parts, [named('runner'), 'inlet', `${id}.intake`], inletLength, values.inletDiameter, walls.inlet);
    addPipe(
      parts,
      [named('duct'), `${id}.crankcase`, `${id}.transfer`],
      along(1.65),
      across(DIAMETERS.duct),
      walls.duct,
    );
    const [header, middle, tailpipe] = ['header', hasChamber(values) ? 'neck' : 'box', 'tailpipe'].map(named);
    if (hasChamber(values)) {
      const cones: Table = CHAMBER.map(([at, share]) => [at, across(share)]);
      parts.nodes.push({ id: middle, type: 'orifice' });
      addPipe(parts, [header, `${id}.exhaust`, middle], exhaustSize, cones, walls.exhaust);
      addPipe(parts, [tailpipe, middle, 'outlet'], along(3.3), across(DIAMETERS.stinger), walls.exhaust);
    } else {
      parts.nodes.push({ id: middle, type: 'volume', volume: exhaustSize, entry: 'sharp' });
      addPipe(parts, [header, `${id}.exhaust`, middle], along(1.5), across(DIAMETERS.stub), walls.exhaust);
      addPipe(parts, [tailpipe, middle, 'outlet'], along(1.5), across(DIAMETERS.tailpipe), walls.exhaust);
    }
  });
}
