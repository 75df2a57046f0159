import type { Channel } from './channel';
import { BoundaryNode, type NetworkNode } from './node';

/** The reflective boundary condition, u = 0 [Toro 2009, §6.3]. */
export class ClosedNode extends BoundaryNode implements NetworkNode {
  channels(): Channel[] {
    return [];
  }

  applyBoundaryConditions(): boolean {
    for (const end of this.ends) {
      end.load();
      end.shut();
    }
    return true;
  }
}
