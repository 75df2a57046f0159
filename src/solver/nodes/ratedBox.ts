import { jointOf } from '../../model/nodes';
import type { RatedBoxSpec } from '../../model/nodes/ratedParts';
import { resistanceOf } from '../../model/ratedLoss';
import type { Model } from '../../model/types';
import type { Gas } from '../gas/gas';
import { startingTemperature } from '../pipe/pipeState';
import { Chamber } from './chamber';
import { ChamberNode } from './chamberNode';
import type { NetworkNode } from './node';
import { Packing } from './packing';
import type { PipeEnd } from './pipeEnd';
import { RatedOpening } from './ratedOpening';
import { sidesOf, throughFlowChannels } from './throughFlow';

/** An airbox, cast manifold, catalyst or silencer: a chamber whose openings lose its rated drop [Bear 1972]. */
export function createRatedBox(spec: RatedBoxSpec, ends: PipeEnd[], gas: Gas, ambient: Model['ambient']): NetworkNode {
  const chamber = new Chamber(gas);
  chamber.fill(spec.volume, ambient.pressure, startingTemperature(ends[0].pipe.spec, ambient));
  const { absorption = 0 } = jointOf(spec);
  const [inlets, outlets] = sidesOf(ends);
  const openings = ends.map((end) => {
    const feeders = inlets.includes(end) ? outlets : inlets;
    const feederArea = feeders.reduce((sum, { area }) => sum + area, 0) / feeders.length;
    return new RatedOpening(end, chamber.midStep, resistanceOf(spec), feederArea, new Packing(end, absorption));
  });
  return new ChamberNode(spec.id, chamber, openings, throughFlowChannels(ends));
}
