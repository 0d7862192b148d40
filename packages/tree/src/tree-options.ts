import type { Comparator } from '@sortkit/compare';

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

/** x */
export interface IntervalMapOptions<P> extends TreeOptions<P> {
  /** x */
  includeEnd?: boolean | undefined;
}

/** A comparator, or options that include one. */
export type TreeOrder<K> = Comparator<K> | (TreeOptions<K> & { compare: Comparator<K> });

/** The collections that hand their order on to a map copied from them. */
export type MapTag = `Tree${'' | 'Multi'}Map${'' | 'View'}`;

/** The collections that hand their order on to a set copied from them. */
export type SetTag = `Tree${'' | 'Multi'}Set${'' | 'View'}`;
