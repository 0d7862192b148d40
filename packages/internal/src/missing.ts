/** Returns a date's time in milliseconds, or `undefined` for any other value. */
export function timeOf(value: unknown): number | undefined {
  // The tag identifies a date from another realm, such as an iframe, for which `instanceof` fails.
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]'
    ? (value as Date).getTime()
    : undefined;
}

/** Whether a key is `null`, `undefined`, `NaN` or an invalid date. */
export function isMissing(key: unknown): boolean {
  if (typeof key !== 'object') return key === undefined || key !== key;
  return key === null || (!Array.isArray(key) && Number.isNaN(timeOf(key)));
}
