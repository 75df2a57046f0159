/**
 * A rig's natural frequencies by loss-free linear acoustics [Rayleigh 1896], without the solver. Along a pipe the
 * amplitudes of pressure P and of volume flow W obey
 *
 *   dP/dx = −(ρω/A)·W,   dW/dx = (Aω/γp)·P
 *
 * Each part of a tree of pipes fixes the ratio of the two where it joins the rest. At a mode the flows add up to nothing.
 */
import { circleArea } from '../../model/circle';
import { acousticsOf, endCorrectionOf, gasVolumeOf, isInLine, kindOf } from '../../model/nodes';
import { gasConstants, soundSpeedAt } from '../../model/sentWave';
import { curveAt } from '../../model/table';
import type { Model, NodeSpec, PipeSpec } from '../../model/types';

type Swing = [pressure: number, flow: number];

const SLICES = 100;
/** Trial frequencies between two modes of a plain pipe as long as all the rig's pipes together. */
const TRIALS = 24;

function areaAt(pipe: PipeSpec, node: NodeSpec): number {
  return circleArea(curveAt(pipe.diameter, pipe.from === node.id ? 0 : 1));
}

function stiffness(model: Model): number {
  return gasConstants(model).gamma * model.ambient.pressure;
}

/** What a node allows by itself. */
function ofNode(model: Model, node: NodeSpec, area: number, omega: number): Swing {
  const acoustics = acousticsOf(node);
  if (acoustics.kind === 'wall' && acoustics.mass !== undefined) return [(-omega * acoustics.mass) / area ** 2, 1];
  // A throat counts as open, so all that is left of any other node is the gas that it holds.
  if (acoustics.kind !== 'mouth' || acoustics.isShut) return [1, (omega * gasVolumeOf(node)) / stiffness(model)];
  return [0, 1];
}

/** Across the plug of gas that moves with the wave where a pipe opens into a node. */
function throughMouth(model: Model, node: NodeSpec, pipe: PipeSpec, [pressure, flow]: Swing, omega: number): Swing {
  const area = areaAt(pipe, node);
  const plug = endCorrectionOf(node) * Math.sqrt(area / Math.PI);
  return [pressure - (flow * omega * stiffness(model) * plug) / (soundSpeedAt(model) ** 2 * area), flow];
}

function along(model: Model, pipe: PipeSpec, start: NodeSpec, [pressure, flow]: Swing, omega: number): Swing {
  const slices = pipe.initial || Array.isArray(pipe.diameter) ? SLICES : 1;
  for (let slice = 0.5; slice < slices; slice++) {
    const at = pipe.from === start.id ? slice / slices : 1 - slice / slices;
    const c = soundSpeedAt(model, pipe.initial?.find(({ upTo }) => at <= upTo)?.temperature);
    const impedance = stiffness(model) / (c * circleArea(curveAt(pipe.diameter, at)));
    const turn = (omega * pipe.length) / (slices * c);
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    [pressure, flow] = [cos * pressure - sin * impedance * flow, cos * flow + (sin * pressure) / impedance];
  }
  return [pressure, flow];
}

/** What a node allows, with everything behind it as seen from the pipe `towards`. */
function ofTree(model: Model, node: NodeSpec, omega: number, towards: PipeSpec, isRoot = false): Swing {
  let swing = ofNode(model, node, areaAt(towards, node), omega);
  for (const pipe of model.pipes) {
    const isBehind = pipe === towards ? isRoot : isInLine(node.type) && [pipe.from, pipe.to].includes(node.id);
    if (!isBehind) continue;
    const far = model.nodes.find(({ id }) => id === (pipe.from === node.id ? pipe.to : pipe.from))!;
    const entering = throughMouth(model, far, pipe, ofTree(model, far, omega, pipe), omega);
    const [pressure, flow] = throughMouth(model, node, pipe, along(model, pipe, far, entering, omega), omega);
    swing = [swing[0] * pressure, swing[0] * flow + swing[1] * pressure];
  }
  return swing;
}

/** Open air joins no pipes to each other, so it closes no loop. */
function hasLoop({ nodes, pipes }: Model): boolean {
  const groups = new Map(nodes.filter(({ type }) => isInLine(type)).map(({ id }) => [id, id]));
  return pipes.some(({ from, to }) => {
    const [a, b] = [groups.get(from), groups.get(to)];
    if (a === undefined || b === undefined) return false;
    for (const [id, group] of groups) if (group === a) groups.set(id, b);
    return a === b;
  });
}

/** Nothing rings with an absorbing end, and the tree has no place for a node with ports. */
function rulesOutModes(node: NodeSpec): boolean {
  return acousticsOf(node).kind === 'absorber' || kindOf(node.type).joints.ports !== undefined;
}

/** The lowest modes, in hertz, of all that is joined to `pipe`. None are sought in a loop. */
export function modesOf(model: Model, pipe: PipeSpec, count: number): number[] {
  if (model.engine || model.nodes.some(rulesOutModes) || hasLoop(model)) return [];
  const root = model.nodes.find(({ id }) => id === pipe.from)!;
  const sign = (frequency: number): number => Math.sign(ofTree(model, root, 2 * Math.PI * frequency, pipe, true)[1]);
  const step = soundSpeedAt(model) / (2 * TRIALS * model.pipes.reduce((sum, { length }) => sum + length, 0));
  const modes: number[] = [];
  for (let trial = 0; modes.length < count && trial < 4 * TRIALS * count; trial++) {
    let [low, high] = [(trial + 1e-3) * step, (trial + 1 + 1e-3) * step];
    const before = sign(low);
    if (sign(high) === before) continue;
    while (high - low > 1e-6 * step) {
      const middle = (low + high) / 2;
      if (sign(middle) === before) low = middle;
      else high = middle;
    }
    modes.push(low);
  }
  return modes;
}
