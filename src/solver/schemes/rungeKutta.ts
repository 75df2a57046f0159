/** Explicit Runge-Kutta steps for dU/dt = L(U), where U is a list of arrays. */

/** Row k weighs the rates found so far into the state after stage k. The last row gives the step's result. */
export type Tableau = number[][];

/** The third-order method of [Shu and Osher 1988], which adds no wiggles of its own. */
export const SSP_RK3: Tableau = [[1], [1 / 4, 1 / 4], [1 / 6, 1 / 6, 2 / 3]];
export const CLASSIC_RK4: Tableau = [[1 / 2], [0, 1 / 2], [0, 0, 1], [1 / 6, 1 / 3, 1 / 3, 1 / 6]];

export interface System {
  /** Writes dU/dt. */
  findRates(rates: Float64Array[]): void;
  /** Called when a stage has changed U. Returns false to give the step up. */
  acceptStage(): boolean;
}

export class RungeKutta {
  private readonly start: Float64Array[];
  private readonly rates: Float64Array[][];

  constructor(
    private readonly tableau: Tableau,
    private readonly state: Float64Array[],
  ) {
    const blank = (): Float64Array[] => state.map((values) => new Float64Array(values.length));
    this.start = blank();
    this.rates = tableau.map(blank);
  }

  step(system: System, dt: number): void {
    const { tableau, state, start, rates } = this;
    for (let field = 0; field < state.length; field++) start[field].set(state[field]);
    for (let stage = 0; stage < tableau.length; stage++) {
      if (stage > 0 && !system.acceptStage()) return;
      system.findRates(rates[stage]);
      for (let field = 0; field < state.length; field++) {
        const values = state[field];
        values.set(start[field]);
        for (let earlier = 0; earlier <= stage; earlier++) {
          const weight = dt * tableau[stage][earlier];
          const rate = rates[earlier][field];
          if (weight !== 0) for (let i = 0; i < values.length; i++) values[i] += weight * rate[i];
        }
      }
    }
  }
}
