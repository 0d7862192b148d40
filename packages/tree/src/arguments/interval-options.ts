import { type Comparator, naturalOrder } from '@sortkit/compare';
import { readOrderArguments, refuse } from '@sortkit/internal';
import type { IntervalMapOptions, TreeOptions } from '../tree-options.js';

const TREE_OPTIONS = ['compare', 'nodeSize'];

interface IntervalArguments<P> {
  entries: Iterable<unknown> | undefined;
  treeOptions: TreeOptions<P>;
  /** It is `undefined` if the arguments do not set it. */
  includeEnd: boolean | undefined;
}

/** Reads the arguments of `IntervalMap`, which has one more option than the other trees. */
export function readIntervalArguments<P>(first: unknown, second: unknown): IntervalArguments<P> {
  const isComparator = isComparatorInstance(second ?? first);
  const { items, compare, options } = readOrderArguments<unknown, P, IntervalMapOptions<P>>(
    'IntervalMap',
    first,
    second,
    isComparator ? TREE_OPTIONS : [...TREE_OPTIONS, 'includeEnd'],
    /^IntervalMap$/,
    naturalOrder as Comparator<P>,
  );
  const includeEnd = isComparator ? undefined : options?.includeEnd;
  if (includeEnd !== undefined && typeof includeEnd !== 'boolean') {
    refuse('IntervalMap', 'includeEnd', 'a boolean', includeEnd);
  }
  return { entries: items, treeOptions: { compare, nodeSize: options?.nodeSize }, includeEnd };
}

/**
 * Whether `order` is an instance of a class with a `compare` method, which may be bound or an arrow
 * function. Such a class may use the name `includeEnd` for its own purposes.
 */
function isComparatorInstance(order: unknown): boolean {
  const { compare, constructor } = Object(order);
  // Only `Object.prototype`, of any realm, has no prototype of its own.
  const isInstance = Object.getPrototypeOf(constructor?.prototype ?? Object.prototype) !== null;
  return isInstance && typeof compare === 'function';
}
