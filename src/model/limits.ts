/** The sizes past which a model is refused, so that no input can hang the page or the command line. */
export const LIMITS = {
  cylinders: 16,
  pipes: 200,
  nodes: 400,
  probes: 200,
  knobs: 100,
  /** In one pipe. */
  bends: 50,
  dynoRuns: 8,
  pressureTraces: 12,
  tableRows: 20_000,
  cells: 20_000,
  rpm: 25_000,
  /** Of a model's JSON text, in a link or a file. */
  documentBytes: 1_000_000,
  /** Time steps in one run. */
  steps: 5_000_000,
  /** Cells times steps in one run: about two minutes of work. */
  cellSteps: 5_000_000_000,
  /** Probes times steps in one run of a rig, whose probes keep every step. */
  probeSamples: 3_000_000,
  /** Cycles that a run may be asked for. */
  cycles: 2000,
} as const;
