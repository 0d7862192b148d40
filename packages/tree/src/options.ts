import { type Comparator, naturalOrder } from '@sortkit/compare';
import { checkOptions, isBlank, readOrderArguments, refuse } from '@sortkit/internal';
import { type Bound, Span } from './core/span.js';
import { type Layout, Tree } from './core/tree.js';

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

/** The ends of a range, in the tree's order. A bound that is `undefined` is no bound. */
export interface RangeBounds<K> {
  /** Only keys after this one. Not together with `gte`. */
  gt?: K | undefined;
  /** Only keys from this one on. */
  gte?: K | undefined;
  /** Only keys before this one. Not together with `lte`. */
  lt?: K | undefined;
  /** Only keys up to this one. */
  lte?: K | undefined;
}

/** Longer runs make searching faster and adding slower; the sum is least near here. */
const DEFAULT_NODE_SIZE = 64;

const OPTIONS = ['compare', 'nodeSize'];
const BOUNDS = ['gt', 'gte', 'lt', 'lte'];

/**
 * Reads a constructor's arguments into an empty tree, and the items to put in it.
 * @internal
 */
export function readArguments<K, V, Item>(
  layout: Layout,
  [first, second]: unknown[],
): [span: Span<K, V>, items: Iterable<Item>] {
  const {
    items = [],
    compare,
    options,
  } = readOrderArguments<Item, K, TreeOptions<K>>(
    layout.name,
    first,
    second,
    OPTIONS,
    layout.hasValues ? /^Tree(Multi)?Map(View)?$/ : /^Tree(Multi)?Set(View)?$/,
    naturalOrder as Comparator<K>,
  );
  const { nodeSize = DEFAULT_NODE_SIZE } = options ?? {};
  if (!Number.isInteger(nodeSize) || nodeSize < 1) {
    const Kind = typeof nodeSize === 'number' ? RangeError : TypeError;
    refuse(layout.name, 'nodeSize', 'a positive integer', nodeSize, Kind);
  }
  return [new Span(new Tree(layout, compare, nodeSize)), items];
}

/**
 * The part of a span within the argument of `range`.
 * @internal
 */
export function readRange<K, V>(
  span: Span<K, V>,
  given: RangeBounds<K> | undefined,
  second: unknown,
): Span<K, V> {
  const bounds = given === undefined && second === undefined ? {} : given;
  const isNamed =
    typeof bounds === 'object' &&
    bounds !== null &&
    ('gte' in bounds || 'lt' in bounds || 'gt' in bounds || 'lte' in bounds);
  // Keys that passed for no bounds would give the whole tree, to `clear()` as well.
  if (
    (second !== undefined && Object(second) === second) ||
    !(isNamed || meansNone(span.tree, bounds))
  ) {
    refuse('range', 'the bounds', 'one object such as { gte, lt }', bounds);
  }
  checkOptions('range', bounds, BOUNDS);
  const { gt, gte, lt, lte } = bounds as RangeBounds<K>;
  return span.narrow(readBound(gte, gt, 'gt or gte'), readBound(lt, lte, 'lt or lte'));
}

/** Whether a value that names no bound could mean none, rather than be a key. */
function meansNone<K, V>({ root }: Tree<K, V>, bounds: unknown): boolean {
  const { constructor } = Object(bounds);
  const isKey = constructor !== Object && constructor === Object(root?.low).constructor;
  return !isKey && isBlank(bounds);
}

function readBound<K>(
  beforeTies: K | undefined,
  afterTies: K | undefined,
  names: string,
): Bound<K> | null {
  if (afterTies === undefined) {
    return beforeTies === undefined ? null : { key: beforeTies, afterTies: false };
  }
  if (beforeTies !== undefined) throw new TypeError(`range: give ${names}, not both`);
  return { key: afterTies, afterTies: true };
}

/**
 * Refuses what `new Map` would refuse as an entry.
 * @internal
 */
export function checkEntry(where: string, entry: unknown): void {
  if (Object(entry) !== entry) refuse(where, 'each item', 'a [key, value] pair', entry);
}
