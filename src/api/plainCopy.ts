/** A deep copy as JSON would carry it: no undefined fields, no negative zero, and no array that stands in two places. */
export function plainCopy<T>(value: T): T {
  if (value === 0) return 0 as T;
  if (Array.isArray(value)) return Array.from(value, plainCopy) as T;
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, plainCopy(field)])) as T;
}
