import { create } from 'zustand';

/** It counts the frames' simulated time, so it stands still in a pause and runs backwards in a scrub. */
export interface Stopwatch {
  /** Seconds on it at the last stop. */
  counted: number;
  /** The frame's time at the last start, while it runs. */
  startedAt: number | undefined;
}

export const useStopwatch = create<Stopwatch>(() => ({ counted: 0, startedAt: undefined }));

export function stopwatchReading(time: number): number {
  const { counted, startedAt = time } = useStopwatch.getState();
  return counted + time - startedAt;
}

export function toggleStopwatch(time: number): void {
  const isRunning = useStopwatch.getState().startedAt !== undefined;
  useStopwatch.setState({ counted: stopwatchReading(time), startedAt: isRunning ? undefined : time });
}

export function resetStopwatch(): void {
  useStopwatch.setState(useStopwatch.getInitialState());
}
