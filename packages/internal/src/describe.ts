/**
 * Returns a short description of a value for an error message. Primitives and dates are shown by
 * value, and strings are cut to `maxLength` characters. Other objects are shown by their kind,
 * because calling their methods could throw or have side effects.
 */
export function describe(value: unknown, maxLength: number = 40): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > maxLength ? `${value.slice(0, maxLength)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise';
  // `toJSON` returns `null` for an invalid date, which then shows as "Invalid Date".
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (Array.isArray(value)) return 'an array';
  if (isAsyncIterable(value)) return 'an async iterable';
  if (Object(value) === value) {
    const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
    return name && name !== 'Object' ? `an instance of ${name}` : 'an object';
  }
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

export function isAsyncIterable(value: unknown): boolean {
  return Symbol.asyncIterator in Object(value);
}
