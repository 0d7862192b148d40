import { type Comparator, naturalOrder } from '@sortkit/compare';
import { isNaturalOrder, readOrderArguments, refuse } from '@sortkit/internal';
import { Span } from '../core/read/range.js';
import { type Layout, Tree } from '../core/nodes/tree.js';

/** The options of every tree collection. */
export interface TreeOptions<K> {
  /** The order of the keys. The default is `naturalOrder`. */
  compare?: Comparator<K> | undefined;
  /**
   * The most entries that one node holds: a positive integer, 64 by default. With 1 the tree is the
   * textbook red-black tree. Costs are stated for a fixed size; a change also moves up to this many
   * entries.
   */
  nodeSize?: number | undefined;
  /** Never given. It keeps a collection, which also has `compare`, from passing as options. */
  [Symbol.iterator]?: never;
}

/** A comparator, or options that include one. */
export type TreeOrder<K> = Comparator<K> | (TreeOptions<K> & { compare: Comparator<K> });

/** The collections that hand their order on to a map copied from them. */
export type MapTag = `Tree${'' | 'Multi'}Map${'' | 'View'}`;

/** The collections that hand their order on to a set copied from them. */
export type SetTag = `Tree${'' | 'Multi'}Set${'' | 'View'}`;

/** Longer runs make searching faster and adding slower; the sum is least near here. */
const DEFAULT_NODE_SIZE = 64;

const OPTIONS = ['compare', 'nodeSize'];

/** @internal */
export interface Start<K, V, Item> {
  span: Span<K, V>;
  items: Iterable<Item> | undefined;
}

/**
 * Reads a constructor's arguments into a tree, and the items to put in it. `clone` passes a span.
 * @internal
 */
export function readArguments<K, V, Item>(
  layout: Layout,
  first: unknown,
  second: unknown,
): Start<K, V, Item> {
  if (first instanceof Span) return { span: first, items: undefined };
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
  return { span: new Span(new Tree(layout, compare, natural, nodeSize)), items };
}

/**
 * Refuses what `new Map` would refuse as an entry.
 * @internal
 */
export function checkEntry(where: string, entry: unknown): void {
  if (!Array.isArray(entry) && Object(entry) !== entry)
    refuse(where, 'each item', 'a [key, value] pair', entry);
}
