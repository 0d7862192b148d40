import type { Comparator } from '@sortkit/compare';
import { describe, isMissing, readResult } from '@sortkit/internal';

/** Wraps a comparator so that a result which could lose a range throws an error that names `where`. */
export function checkedComparator<P>(where: string, compare: Comparator<P>): Comparator<P> {
  return (a, b) => {
    const order = compare(a, b);
    // `Infinity - Infinity` is `NaN`, although the two points are equal.
    if (a === b) return 0;
    if (typeof order !== 'number') readResult(where, order);
    // A comparator such as `a > b ? 1 : 0` returns 0 in one direction only.
    if (order < 0 || order > 0 || (order === 0 && compare(b, a) === 0)) return order;
    throw new TypeError(
      `${where}: the comparator returned ${order} for ${describe(a)} and ${describe(b)}; ` +
        'return a negative or positive number, or 0 in both directions for equal points',
    );
  };
}

/**
 * Rejects `NaN` and invalid dates, also as an element or a property of a point. Natural order puts
 * them last and a subtracting comparator skips them, so a range could reach much too far.
 */
export function checkPoint(where: string, name: string, point: unknown): void {
  if (
    isInvalid(point) ||
    (typeof point === 'object' && Object.values(point ?? 0).some(isInvalid))
  ) {
    throw new RangeError(`${where}: ${name} is NaN or an invalid date; check it first`);
  }
}

function isInvalid(part: unknown): boolean {
  return part != null && isMissing(part);
}

/** Throws if a range is invalid, and otherwise returns whether it contains any point. */
export function checkRange<P>(where: string, compare: Comparator<P>, start: P, end: P): boolean {
  checkPoint(where, 'start', start);
  checkPoint(where, 'end', end);
  const order = compare(start, end);
  if (order > 0) {
    const points = `${describe(start)} and ${describe(end)}`;
    throw new RangeError(`${where}: start must not be after end, got ${points}`);
  }
  return order < 0;
}
