import { usePresentation } from '../../state/page/presentation';

/** A pointer's place from an element's top left corner, in its own pixels, which presentation mode enlarges. */
export function localPoint(event: { clientX: number; clientY: number }, element: Element): { x: number; y: number } {
  const { left, top } = element.getBoundingClientRect();
  return { x: localLength(event.clientX - left), y: localLength(event.clientY - top) };
}

/** A distance on the screen, in the page's own pixels. */
export function localLength(onScreen: number): number {
  return onScreen / usePresentation.getState().scale;
}
