import { type Comparator, naturalOrder } from '@sortkit/compare';
import { isNaturalOrder, readOrderArguments, refuse } from '@sortkit/internal';
import { TreeRange } from '../core/read/range.js';
import { type Layout, Tree } from '../core/nodes/tree.js';
import type { TreeOptions } from '../tree-options.js';

/**
 * Larger blocks make searching faster and inserting slower. The total time is smallest near this
 * size.
 */
const DEFAULT_NODE_SIZE = 64;

const OPTIONS = ['compare', 'nodeSize'];

/** @internal */
export interface ConstructorArguments<K, V, Item> {
  range: TreeRange<K, V>;
  items: Iterable<Item> | undefined;
}

/**
 * Reads a constructor's arguments, and returns the range of a new tree and the items to add to it.
 * `clone` passes a finished range in place of the items.
 * @internal
 */
export function readArguments<K, V, Item>(
  layout: Layout,
  first: unknown,
  second: unknown,
): ConstructorArguments<K, V, Item> {
  if (first instanceof TreeRange) return { range: first, items: undefined };
  const { items, compare, options } = readOrderArguments<Item, K, TreeOptions<K>>(
    layout.name,
    first,
    second,
    OPTIONS,
    layout.sources ?? (layout.hasValues ? /^Tree(Multi)?Map(View)?$/ : /^Tree(Multi)?Set(View)?$/),
    naturalOrder as Comparator<K>,
  );
  const { nodeSize = DEFAULT_NODE_SIZE } = options ?? {};
  if (!Number.isInteger(nodeSize) || nodeSize < 1) {
    const Kind = typeof nodeSize === 'number' ? RangeError : TypeError;
    refuse(layout.name, 'nodeSize', 'a positive integer', nodeSize, Kind);
  }
  const natural = compare === naturalOrder || isNaturalOrder(compare);
  return { range: new TreeRange(new Tree(layout, compare, natural, nodeSize)), items };
}

/**
 * Throws for an entry that `new Map` would reject.
 * @internal
 */
export function checkEntry(where: string, entry: unknown): void {
  if (!Array.isArray(entry) && Object(entry) !== entry)
    refuse(where, 'each item', 'a [key, value] pair', entry);
}
