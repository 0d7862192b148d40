/** A value as it should stand in an error message: short, and without calling any of its methods. */
export function describe(value: unknown, longest: number = 40): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > longest ? `${value.slice(0, longest)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise';
  if (Array.isArray(value)) return 'an array';
  if (isAsyncIterable(value)) return 'an async iterable';
  if (Object(value) === value) {
    const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
    return name && name !== 'Object' ? `an instance of ${name}` : 'an object';
  }
  return String(value) + (typeof value === 'bigint' ? 'n' : '');
}

export function isAsyncIterable(value: unknown): boolean {
  return Symbol.asyncIterator in Object(value);
}
