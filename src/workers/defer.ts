// A message lets calls in between slices, without the 4 ms that nested timers wait.
const slices = new MessageChannel();

/** In a browser's worker, calls back as soon as waiting messages have been heard. One callback may wait at a time. */
export function defer(callback: () => void): void {
  slices.port1.onmessage = callback;
  slices.port2.postMessage(null);
}
