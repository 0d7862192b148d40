/** A date's milliseconds, or `undefined` for any other value. */
export function timeOf(value: unknown): number | undefined {
  // The tag also knows a date from another realm, which `instanceof` does not.
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]'
    ? (value as Date).getTime()
    : undefined;
}

/** Whether a key is `null`, `undefined`, `NaN` or an invalid date. */
export function isMissing(key: unknown): boolean {
  if (typeof key !== 'object') return key === undefined || key !== key;
  return key === null || (!Array.isArray(key) && Number.isNaN(timeOf(key)));
}
