import type { Model, VolumeSpec } from '../../model/types';
import type { Gas } from '../gas/gas';
import { Chamber } from './chamber';
import { ChamberNode } from './chamberNode';
import { Mouth } from './mouth';
import type { NetworkNode } from './node';
import type { PipeEnd } from './pipeEnd';

/** A plenum: a chamber into which each pipe opens as it would into the air [Heywood 1988, §14.3]. */
export function createVolume(spec: VolumeSpec, ends: PipeEnd[], gas: Gas, ambient: Model['ambient']): NetworkNode {
  const chamber = new Chamber(gas);
  chamber.fill(spec.volume, spec.pressure ?? ambient.pressure, spec.temperature ?? ambient.temperature);
  const mouths = ends.map((end) => new Mouth(spec, end, chamber.midStep, gas));
  return new ChamberNode(spec.id, chamber, mouths);
}
