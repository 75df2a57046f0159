/** Errors and results here span many powers of ten, so they go by significant digits. */
export function significant(value: number, digits: number): string {
  if (!Number.isFinite(value)) return 'none';
  const size = Math.abs(value);
  const text =
    size !== 0 && size < 1e-4
      ? value.toExponential(Math.min(digits, 2) - 1)
      : String(Number(value.toPrecision(digits)));
  return text.replaceAll('-', '−');
}
