import { useMemo } from 'react';
import { useDocument } from '../../../state/document';
import { useLive } from '../../../state/live';
import { keepScale } from '../scales/heldScales';
import { fitView, type Plan, type View } from './layout/plan';
import { roomyLengths } from './mouths';

/** The view between drags of a mouth. It holds still until a pipe outgrows the room that was left for it. */
export function useRestingView(plan: Plan): View {
  const document = useDocument((state) => state.document);
  const model = useDocument((state) => state.model);
  const documentId = useDocument((state) => state.documentId);
  const isInGesture = useDocument((state) => state.isInGesture);
  const fit = useLive((live) => live.fit);
  return useMemo(() => {
    const roomy = roomyLengths(document, model);
    const rooms = keepScale<Map<string, number>>(fit, `lengths ${documentId}`, (before) => {
      const entries = model.pipes.map((pipe): [string, number] => {
        const room = before?.get(pipe.id) ?? 0;
        return [pipe.id, pipe.length < room ? room : isInGesture ? pipe.length : roomy(pipe)];
      });
      return new Map(entries);
    });
    return fitView(plan, ({ id, length }) => rooms.get(id) ?? length);
  }, [document, model, documentId, isInGesture, fit, plan]);
}
