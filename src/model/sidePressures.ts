import { pathThrough, type PathSide } from './path';
import type { Model } from './types';

/** The pressure about which each side's waves swing: that of the air at its open end, with any boost or back pressure. */
export function sidePressures(model: Model): Record<PathSide, number> {
  const ambient = model.ambient.pressure;
  const nodes = model.engine ? pathThrough(model).nodes : [];
  const [intake, exhaust] = [nodes.at(0), nodes.at(-1)].map((id) => {
    const node = model.nodes.find((each) => each.id === id);
    return node?.type === 'ambient' && typeof node.pressure === 'number' ? node.pressure : ambient;
  });
  return { intake, exhaust, rig: ambient };
}
