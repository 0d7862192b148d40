/** A value as it should stand in an error message: short, and without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (Object(value) === value) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value) + (typeof value === 'bigint' ? 'n' : '');
}
