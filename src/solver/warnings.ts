/** The solver's own warnings, in words for the user. Nodes and the crank word theirs themselves. */
import type { PipeEnd } from './nodes/pipeEnd';

export const SLOW_KERNEL =
  'WebAssembly SIMD is missing, switched off or out of memory here, so the solver runs in plain JavaScript. ' +
  'The figures are the same, but take several times as long.';

/** `place` says where and when, as in `in pipe "runner" at 0.2 s`. */
export function retryWarning(count: number, place: string): string {
  const steps = count === 1 ? 'One step was' : `${count.toLocaleString('en-US')} steps were`;
  return (
    `${steps} retried, shorter and first-order, because the gas lost its pressure or density, last ${place}. ` +
    'Waves there may be smeared; smaller cells or a larger volume may help.'
  );
}

export function coarseThroatWarning(pipe: string): string {
  return (
    `The cells of pipe "${pipe}" are too long for the taper beside its throat, so its pressure loss may be far off. ` +
    'Give that pipe more cells, or lower solver.cellSize.'
  );
}

export function convergenceWarnings(ends: PipeEnd[]): string[] {
  return ends
    .filter(({ unconverged }) => unconverged > 0)
    .map(({ pipe, side, unconverged }) => {
      const times = unconverged === 1 ? 'once' : `${unconverged.toLocaleString('en-US')} times`;
      return `The flow between pipe "${pipe.id}" and "${pipe.spec[side]}" did not converge (${times}), and may be wrong.`;
    });
}
