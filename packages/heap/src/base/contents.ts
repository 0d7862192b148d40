import { timeOf } from '@sortkit/internal';
import { TRAITS, type Traits } from './traits.js';

/**
 * How deeply `compareData` looks. It is enough for objects inside pairs, and it stops at cycles.
 */
const MAX_DEPTH = 6;

/**
 * Returns the entries that deep equality compares, in sorted order. In a stable queue, ties stay in
 * the order in which they will be removed. In other queues, ties are sorted by their data, so that
 * the result does not depend on how the queue was built.
 */
export function sortedContents(queue: Iterable<unknown> & { [TRAITS]: Traits }): unknown[] {
  const { compare = (a: number, b: number) => a - b, hasPairs, isStable } = queue[TRAITS];
  const keyOf = (entry: unknown): never => (hasPairs ? (entry as unknown[])[1] : entry) as never;
  const precedes = (a: unknown, b: unknown): number => +(compare(keyOf(a), keyOf(b)) < 0);
  try {
    return [...queue].sort(
      (a, b) => precedes(b, a) - precedes(a, b) || (isStable ? 0 : compareData(a, b, MAX_DEPTH)),
    );
  } catch {
    // Throwing the comparator's error would hide the assertion that is being checked.
    return [...queue];
  }
}

/** An arbitrary but consistent order for values of any type, in which deep copies compare equal. */
function compareData(a: unknown, b: unknown, depth: number): number {
  if (Object.is(a, b) || depth === 0) return 0;
  const [label, ...fields] = dataOf(a);
  const [otherLabel, ...others] = dataOf(b);
  let order = label === otherLabel ? fields.length - others.length : label < otherLabel ? -1 : 1;
  for (let i = 0; !order && i < fields.length; i++)
    order = compareData(fields[i], others[i], depth - 1);
  return order;
}

function dataOf(value: unknown): [label: string, ...fields: unknown[]] {
  if (Object(value) !== value) return [typeof value + String(value) + Object.is(value, -0)];
  if (value instanceof Map || value instanceof Set) return ['', ...value];
  const names = Object.keys(value!).sort();
  return [`${timeOf(value)} ${names}`, ...names.map((name) => (value as never)[name])];
}
