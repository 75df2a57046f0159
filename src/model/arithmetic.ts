export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** To a number of significant figures. A few keep a value readable; many drop only the round-off of arithmetic. */
export function rounded(value: number, figures = 3): number {
  return Number(value.toPrecision(figures));
}
