/** The size of rig that the drawing has room for. It grows when it must, and shrinks only at a refit. */
import { useMemo } from 'react';
import { pathThrough, type FlowPath } from '../../../model/path';
import type { Model } from '../../../model/types';
import { useDocument } from '../../../state/document';
import { useLive } from '../../../state/live';
import { sizeOf, type RigSize } from '../bench/drawing/shape';
import { keepScale } from './heldScales';

/** Times its side: a volume that nothing has reserved room for can still be seen to grow. */
const ROOM_TO_GROW = 1.3;

let reserved: { documentId: number; sizes: RigSize[] } | undefined;

/** Draws a document from the start on a scale that holds each of these variants of it. */
export function reserveRoom(documentId: number, variants: Model[]): void {
  const rigs = variants.filter(({ engine }) => !engine);
  reserved = { documentId, sizes: rigs.map((rig) => sizeOf(rig, pathThrough(rig))) };
}

function firstSizes(documentId: number, size: RigSize): RigSize[] {
  return reserved?.documentId === documentId ? reserved.sizes : [{ ...size, bottle: ROOM_TO_GROW * size.bottle }];
}

export function useRigReach(model: Model, path: FlowPath): RigSize {
  const fit = useLive((live) => live.fit);
  const documentId = useDocument((state) => state.documentId);
  return useMemo(() => {
    const size = sizeOf(model, path);
    return keepScale<RigSize>(fit, `rig ${documentId} ${size.bottle > 0}`, (before) => {
      const sizes = [size, ...(before ? [before] : firstSizes(documentId, size))];
      const most = (measure: keyof RigSize): number => Math.max(...sizes.map((each) => each[measure]));
      return { length: most('length'), diameter: most('diameter'), bottle: most('bottle') };
    });
  }, [model, path, fit, documentId]);
}
