/**
 * JSON stores an infinite number as `null`. This restores the infinite ends of a parsed range whose
 * points are in natural order, where `null` cannot be a point.
 */
export function restoreInfinity<P>([start, end]: P[]): [start: P, end: P] {
  return isNumberOrNull(start) && isNumberOrNull(end)
    ? [start ?? (-Infinity as P), end ?? (Infinity as P)]
    : [start, end];
}

function isNumberOrNull(point: unknown): boolean {
  return point === null || typeof point === 'number';
}
