import { timeOf } from '@sortkit/internal';
import { TRAITS, type Traits } from './traits.js';

/** Deep enough for records in pairs; the bound ends a cycle. */
const MAX_DEPTH = 6;

/**
 * What deep equality sees of a queue: its entries, sorted. A stable queue's ties stay in the order
 * they will leave. Other ties go by their data, so that the order of building leaves no trace.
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
    // A comparator's error would hide the assertion that is being made.
    return [...queue];
  }
}

/** An arbitrary but fixed order of any values, in which copies tie. */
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
