export class PlannedFailure extends Error {}

/** Wraps a comparator; `calls` counts its uses and may be reset. */
export function counting(compare = (a, b) => a - b) {
  const counted = (a, b) => (counted.calls++, compare(a, b));
  counted.calls = 0;
  return counted;
}

/** Wraps a comparator; after `arm(k)`, its k-th call from then on throws a `PlannedFailure`. */
export function failingAt(compare = (a, b) => a - b) {
  let left = Infinity;
  const failing = (a, b) => {
    if (--left === 0) throw new PlannedFailure();
    return compare(a, b);
  };
  failing.arm = (call: number) => void (left = call);
  failing.disarm = () => void (left = Infinity);
  return failing;
}
