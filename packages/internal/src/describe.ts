/** A value as it should stand in an error message: short, and without running any of its code. */
export function describe(value: unknown, longest: number = 40): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > longest ? `${value.slice(0, longest)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise';
  if (Object(value) === value) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value) + (typeof value === 'bigint' ? 'n' : '');
}
