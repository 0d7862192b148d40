import type { Comparator } from '@sortkit/compare';
import { resumable } from './collection/resumable.js';

/*
 * A red-black tree is a binary search tree that keeps two rules:
 *
 *   1. A red node has a black parent, so the root is black.
 *   2. Every path from a node down to a missing child has the same number of black nodes.
 *
 * As a result, no path is more than twice as long as another, and a tree of n entries is at most 2
 * log₂(n + 1) deep. Each node is also linked to its neighbours in order, so a step of an iteration
 * takes O(1) time.
 */

/**
 * An entry of a {@link RedBlackMap}, with links to its neighbours. An entry keeps the same node for
 * as long as it is in the map. Compare nodes by identity, and never with a deep equality check.
 *
 * A deleted node keeps the `next` and `previous` links that it had. Holding a deleted node
 * therefore keeps those entries in memory, and the entries that they link to, even after they are
 * deleted too. Drop your reference to a node when you delete it.
 *
 * @typeParam K - The type of the key.
 * @typeParam V - The type of the value.
 *
 * @example
 * ```ts
 * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(20, 'park');
 * let node = stops.firstNode;
 * stops.deleteNode(node!);
 * stops.delete(20);
 * console.log(stops.size, node?.next?.value); // → 0 park
 * node = undefined; // Now both entries can be garbage collected.
 * ```
 */
export interface RedBlackNode<K, V> {
  /** The key of the entry. */
  readonly key: K;
  /** The value of the entry. Assigning to it changes the value in the map. */
  value: V;
  /** The node with the next larger key, or `undefined` if this is the last node. */
  readonly next: RedBlackNode<K, V> | undefined;
  /** The node with the next smaller key, or `undefined` if this is the first node. */
  readonly previous: RedBlackNode<K, V> | undefined;
}

interface Node<K, V> extends RedBlackNode<K, V> {
  left: Node<K, V> | null;
  right: Node<K, V> | null;
  /** `null` for the root, and for a deleted node. */
  parent: Node<K, V> | null;
  red: boolean;
  next: Node<K, V> | undefined;
  previous: Node<K, V> | undefined;
}

interface Tree<K, V> {
  root: Node<K, V> | null;
  first: Node<K, V> | undefined;
  last: Node<K, V> | undefined;
  size: number;
}

/**
 * A small sorted map on a textbook red-black tree. It gives you the node of each entry, so you can
 * step to a neighbour in O(1) time or delete an entry without a comparison, as a sweep line needs.
 *
 * This is a minimal class. It needs a comparator, and has no options, ranks or views. For those
 * features, use {@link TreeMap}. `console.log` does not show its entries, and it does not work
 * behind a `Proxy`. No two maps are deeply equal, so compare the result of `toJSON()` in a test.
 *
 * Keys that compare equal are the same key. Do not modify a key in a way that changes its order
 * while it is in the map. The comparator must not modify the map, and this class does not detect it
 * if it does.
 *
 * A method that compares keys throws a `TypeError` if the comparator returns something that is not
 * a number, returns `NaN` for keys that are not `===`, or returns 0 in one direction only. The map
 * is then unchanged, as it is when the comparator throws.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
 * const node = stops.addNode(20, 'park');
 * console.log(node.previous?.value, node.next?.value); // → mill pier
 * ```
 */
export class RedBlackMap<K, V> implements Iterable<[K, V]> {
  /** The comparator that orders the keys. */
  declare readonly compare: Comparator<K>;
  // Private, because a deep equality check would follow every path through the nodes, which takes
  // far too long.
  #tree: Tree<K, V> = emptyTree();
  /**
   * A unique value. Without it, any two maps would be deeply equal, because their contents are
   * private.
   * @internal
   */
  declare '[[identity]]': unknown;

  /**
   * Creates an empty map.
   *
   * Takes O(1) time.
   *
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   * @throws `TypeError` if `compare` is not a function.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b);
   * console.log(stops.size); // → 0
   * ```
   */
  constructor(compare: Comparator<K>);
  /**
   * Creates a map of `entries`. If several keys compare equal, the map keeps the first key and the
   * last value.
   *
   * Takes O(n log n) time.
   *
   * @param entries - The initial `[key, value]` pairs, in any order.
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   * @throws `TypeError` if `compare` is not a function, or returns an invalid result.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap(new Map([[30, 'pier']]), (a, b) => a - b);
   * console.log(stops.first()); // → [ 30, 'pier' ]
   * ```
   */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, compare: Comparator<K>);
  constructor(entries: unknown, compare?: Comparator<K>) {
    this.compare = compare ?? (entries as Comparator<K>);
    this['[[identity]]'] = () => {};
    if (typeof this.compare !== 'function') refuse('pass a comparator');
    if (compare && entries) for (const [key, value] of entries as [K, V][]) this.set(key, value);
  }

  /** The number of entries. Reading it takes O(1) time. */
  get size(): number {
    return this.#tree.size;
  }

  /**
   * The node with the smallest key, or `undefined` if the map is empty. Reading it takes O(1) time.
   */
  get firstNode(): RedBlackNode<K, V> | undefined {
    return this.#tree.first;
  }

  /**
   * The node with the largest key, or `undefined` if the map is empty. Reading it takes O(1) time.
   */
  get lastNode(): RedBlackNode<K, V> | undefined {
    return this.#tree.last;
  }

  /**
   * Returns the node of `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to look up.
   * @returns The node, or `undefined` if the key is not in the map.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.findNode(10)?.next?.value); // → pier
   * ```
   */
  findNode(key: K): RedBlackNode<K, V> | undefined {
    const { compare } = this;
    for (let node = this.#tree.root; node !== null;) {
      const order = numberFrom(compare(key, node.key));
      if (order < 0) node = node.left;
      else if (order > 0) node = node.right;
      else return tied(compare, key, order, node);
    }
    return undefined;
  }

  /**
   * Returns the node with the smallest key that is greater than or equal to `key`. This is
   * `lower_bound` in C++.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to search for. It does not need to be in the map.
   * @returns The node, or `undefined` if every key is smaller.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.ceilingNode(15)?.key); // → 30
   * ```
   */
  ceilingNode(key: K): RedBlackNode<K, V> | undefined {
    return nodeAfter(this.#tree, this.compare, key, true);
  }

  /**
   * Adds an entry if `key` is not in the map, and returns the key's node. Unlike `set`, it does not
   * change the value of an existing entry.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to add or find.
   * @param value - The value to store if the key is new.
   * @returns The new node, or the existing node of an equal key.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b);
   * console.log(stops.addNode(10, 'mill').value); // → mill
   * console.log(stops.addNode(10, 'park').value); // → mill
   * ```
   */
  addNode(key: K, value: V): RedBlackNode<K, V> {
    const { compare } = this;
    let parent = null;
    let order = 0;
    for (let node = this.#tree.root; node !== null;) {
      order = numberFrom(compare(key, (parent = node).key));
      if (order < 0) node = node.left;
      else if (order > 0) node = node.right;
      else return tied(compare, key, order, node);
    }
    return insert(this.#tree, parent, order < 0, key, value);
  }

  /**
   * Removes a node without calling the comparator, so it works even if the node's key has been
   * modified.
   *
   * The deleted node still links to its old neighbours, and keeps them in memory for as long as you
   * hold it. See {@link RedBlackNode}.
   *
   * Takes O(log n) time.
   *
   * @param node - A node that this map returned.
   * @returns `true` if the node was removed. It is `false`, and nothing changes, if the node is not
   * in this map. That includes a copy or a `Proxy` of a node.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b);
   * const node = stops.addNode(10, 'mill');
   * console.log(stops.deleteNode(node), stops.deleteNode(node)); // → true false
   * ```
   */
  deleteNode(node: RedBlackNode<K, V>): boolean {
    let top = node as Node<K, V> | undefined;
    // A copy of a node has the same parent, but that parent does not link back to the copy.
    while (top?.parent && (top.parent.left === top || top.parent.right === top)) top = top.parent;
    return top === this.#tree.root && remove(this.#tree, node);
  }

  /**
   * Checks whether the map has no entries.
   *
   * Takes O(1) time.
   *
   * @returns `true` if `size` is 0.
   *
   * @example
   * ```ts
   * console.log(new RedBlackMap<number, string>((a, b) => a - b).isEmpty()); // → true
   * ```
   */
  isEmpty(): boolean {
    return !this.size;
  }

  /**
   * Returns the value of `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to look up.
   * @returns The value, or `undefined` if the key is not in the map.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill');
   * console.log(stops.get(10), stops.get(20)); // → mill undefined
   * ```
   */
  get(key: K): V | undefined {
    return this.findNode(key)?.value;
  }

  /**
   * Checks whether the map has a key that compares equal to `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to look for.
   * @returns `true` if the key is in the map.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill');
   * console.log(stops.has(10), stops.has(20)); // → true false
   * ```
   */
  has(key: K): boolean {
    return !!this.findNode(key);
  }

  /**
   * Sets the value of `key`. If the map already has an equal key, it keeps that key and its node,
   * and replaces the value.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to add or update.
   * @param value - The value to store.
   * @returns This map.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b);
   * console.log(stops.set(10, 'mill').set(10, 'park').toArray()); // → [ [ 10, 'park' ] ]
   * ```
   */
  set(key: K, value: V): this {
    this.addNode(key, value).value = value;
    return this;
  }

  /**
   * Removes the entry of `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to remove.
   * @returns `true` if the key was in the map.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill');
   * console.log(stops.delete(10), stops.delete(10)); // → true false
   * ```
   */
  delete(key: K): boolean {
    return remove(this.#tree, this.findNode(key));
  }

  /**
   * Removes every entry.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill');
   * stops.clear();
   * console.log(stops.size); // → 0
   * ```
   */
  clear(): void {
    this.#tree = emptyTree();
  }

  /**
   * Returns the entry with the smallest key.
   *
   * Takes O(1) time.
   *
   * @returns The `[key, value]` pair, or `undefined` if the map is empty.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(30, 'pier').set(10, 'mill');
   * console.log(stops.first()); // → [ 10, 'mill' ]
   * ```
   */
  first(): [K, V] | undefined {
    return entryOf(this.firstNode);
  }

  /**
   * Returns the entry with the largest key.
   *
   * Takes O(1) time.
   *
   * @returns The `[key, value]` pair, or `undefined` if the map is empty.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(30, 'pier').set(10, 'mill');
   * console.log(stops.last()); // → [ 30, 'pier' ]
   * ```
   */
  last(): [K, V] | undefined {
    return entryOf(this.lastNode);
  }

  /**
   * Removes and returns the entry with the smallest key.
   *
   * Takes O(log n) time.
   *
   * @returns The `[key, value]` pair, or `undefined` if the map is empty.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.popFirst(), stops.size); // → [ 10, 'mill' ] 1
   * ```
   */
  popFirst(): [K, V] | undefined {
    const node = this.firstNode;
    remove(this.#tree, node);
    return entryOf(node);
  }

  /**
   * Removes and returns the entry with the largest key.
   *
   * Takes O(log n) time.
   *
   * @returns The `[key, value]` pair, or `undefined` if the map is empty.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.popLast(), stops.size); // → [ 30, 'pier' ] 1
   * ```
   */
  popLast(): [K, V] | undefined {
    const node = this.lastNode;
    remove(this.#tree, node);
    return entryOf(node);
  }

  /**
   * Returns the entry with the smallest key that is greater than or equal to `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to search for. It does not need to be in the map.
   * @returns The `[key, value]` pair, or `undefined` if every key is smaller.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.ceiling(10), stops.ceiling(11)); // → [ 10, 'mill' ] [ 30, 'pier' ]
   * ```
   */
  ceiling(key: K): [K, V] | undefined {
    return entryOf(nodeAfter(this.#tree, this.compare, key, true));
  }

  /**
   * Returns the entry with the smallest key that is greater than `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to search for. It does not need to be in the map.
   * @returns The `[key, value]` pair, or `undefined` if no key is larger.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.higher(10), stops.higher(30)); // → [ 30, 'pier' ] undefined
   * ```
   */
  higher(key: K): [K, V] | undefined {
    return entryOf(nodeAfter(this.#tree, this.compare, key, false));
  }

  /**
   * Returns the entry with the largest key that is less than or equal to `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to search for. It does not need to be in the map.
   * @returns The `[key, value]` pair, or `undefined` if every key is larger.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.floor(30), stops.floor(29)); // → [ 30, 'pier' ] [ 10, 'mill' ]
   * ```
   */
  floor(key: K): [K, V] | undefined {
    return entryOf(before(this.#tree, nodeAfter(this.#tree, this.compare, key, false)));
  }

  /**
   * Returns the entry with the largest key that is less than `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to search for. It does not need to be in the map.
   * @returns The `[key, value]` pair, or `undefined` if no key is smaller.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill').set(30, 'pier');
   * console.log(stops.lower(30), stops.lower(10)); // → [ 10, 'mill' ] undefined
   * ```
   */
  lower(key: K): [K, V] | undefined {
    return entryOf(before(this.#tree, nodeAfter(this.#tree, this.compare, key, true)));
  }

  /**
   * Iterates over the entries in key order. A loop may modify the map. It skips the entries that
   * were deleted, and visits the entries that were added ahead of it.
   *
   * An unfinished iterator holds the node that it returned last. That keeps later entries in memory
   * even after they are deleted, so do not keep an iterator that you no longer advance.
   *
   * Each step takes O(1) time, or O(log n) if the previous entry has been deleted.
   *
   * @returns An iterator of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(30, 'pier').set(10, 'mill');
   * let iterator: Iterator<[number, string]> | undefined = stops.entries();
   * console.log(iterator.next().value); // → [ 10, 'mill' ]
   * stops.clear();
   * iterator = undefined; // Until here, the iterator kept both entries in memory.
   * ```
   */
  entries(): IteratorObject<[K, V], undefined> {
    return resumable(this.#walk((node) => entryOf(node)!));
  }

  /**
   * Iterates over the keys in order. A loop may modify the map, as described for
   * {@link RedBlackMap.entries | entries}.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of the keys.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(30, 'pier').set(10, 'mill');
   * console.log([...stops.keys()]); // → [ 10, 30 ]
   * ```
   */
  keys(): IteratorObject<K, undefined> {
    return resumable(this.#walk((node) => node.key));
  }

  /**
   * Iterates over the values in the order of their keys. A loop may modify the map, as described
   * for {@link RedBlackMap.entries | entries}.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of the values.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(30, 'pier').set(10, 'mill');
   * console.log([...stops.values()]); // → [ 'mill', 'pier' ]
   * ```
   */
  values(): IteratorObject<V, undefined> {
    return resumable(this.#walk((node) => node.value));
  }

  /**
   * Iterates over the entries in key order, as {@link RedBlackMap.entries | entries} does.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill');
   * for (const [distance, name] of stops) console.log(distance, name); // → 10 mill
   * ```
   */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /**
   * Calls `callback` for each entry, in key order. The callback may modify the map, as described
   * for {@link RedBlackMap.entries | entries}.
   *
   * Takes O(n) time.
   *
   * @param callback - Is called with the value, the key and this map.
   * @param thisArg - The value of `this` in `callback`.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill');
   * stops.forEach((name, distance) => console.log(distance, name)); // → 10 mill
   * ```
   */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /**
   * Copies the entries into an array.
   *
   * Takes O(n) time.
   *
   * @returns A new array of `[key, value]` pairs, in key order.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(30, 'pier').set(10, 'mill');
   * console.log(stops.toArray()); // → [ [ 10, 'mill' ], [ 30, 'pier' ] ]
   * ```
   */
  toArray(): [K, V][] {
    return [...this];
  }

  /**
   * Returns the entries for `JSON.stringify`. The constructor accepts the parsed array. The
   * comparator is not stored, so pass it again.
   *
   * Takes O(n) time.
   *
   * @returns A new array of `[key, value]` pairs, in key order.
   *
   * @example
   * ```ts
   * const stops = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'mill');
   * console.log(JSON.stringify(stops)); // → [[10,"mill"]]
   * ```
   */
  toJSON(): [K, V][] {
    return [...this];
  }

  *#walk<T>(read: (node: Node<K, V>) => T): IteratorObject<T, undefined> {
    for (let node = this.#tree.first; node;) {
      const tree = this.#tree;
      yield read(node);
      const isThere = tree === this.#tree && (node.parent || node === tree.root);
      node = isThere ? node.next : nodeAfter(this.#tree, this.compare, node.key, false);
    }
  }
}

function refuse(fault: string): never {
  throw new TypeError('RedBlackMap: ' + fault);
}

function emptyTree<K, V>(): Tree<K, V> {
  return { root: null, first: undefined, last: undefined, size: 0 };
}

function entryOf<K, V>(node: RedBlackNode<K, V> | undefined): [K, V] | undefined {
  return node && [node.key, node.value];
}

// Searching

function numberFrom(order: unknown): number {
  return typeof order === 'number' ? order : refuseOrder();
}

/**
 * Confirms that a node's key is equal to `key` when `order` was neither negative nor positive,
 * because a false match would overwrite data. `Infinity - Infinity` is `NaN` although the keys are
 * equal, and `a > b ? 1 : 0` returns 0 in one direction although they are not.
 */
function tied<K, V>(compare: Comparator<K>, key: K, order: number, node: Node<K, V>): Node<K, V> {
  return key === node.key || (order === 0 && compare(node.key, key) === 0) ? node : refuseOrder();
}

function refuseOrder(): never {
  refuse('the comparator must return a number, which is 0 only if the keys are equal');
}

/** Returns the first node after `key`. With `orTied`, a node with an equal key counts too. */
function nodeAfter<K, V>(
  tree: Tree<K, V>,
  compare: Comparator<K>,
  key: K,
  orTied: boolean,
): Node<K, V> | undefined {
  let found;
  for (let node = tree.root; node !== null;) {
    const order = numberFrom(compare(key, node.key));
    if (order < 0) node = (found = node).left;
    else if (order > 0) node = node.right;
    else return orTied ? tied(compare, key, order, node) : tied(compare, key, order, node).next;
  }
  return found;
}

function before<K, V>(tree: Tree<K, V>, node: Node<K, V> | undefined): Node<K, V> | undefined {
  return node ? node.previous : tree.last;
}

// Adding

/** Adds a new red leaf on one side of `parent`, or as the root. */
function insert<K, V>(
  tree: Tree<K, V>,
  parent: Node<K, V> | null,
  isLeft: boolean,
  key: K,
  value: V,
): Node<K, V> {
  const previous = isLeft ? parent!.previous : (parent ?? undefined);
  const next = isLeft ? parent! : parent?.next;
  // The fields that a search reads come first, so that they share a cache line.
  const node = { key, left: null, right: null, value, parent, red: true, previous, next };
  if (parent === null) tree.root = node;
  else if (isLeft) parent.left = node;
  else parent.right = node;
  join(tree, previous, node);
  join(tree, node, next);
  tree.size++;
  balanceAfterInsert(tree, node);
  return node;
}

/** Restores rule 1, which is broken if the new red `node` has a red parent. Rule 2 still holds. */
function balanceAfterInsert<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  for (let parent; (parent = node.parent) !== null && parent.red === true;) {
    const grandparent = parent.parent!;
    const uncle = grandparent.left === parent ? grandparent.right : grandparent.left;
    if (uncle !== null && uncle.red === true) {
      // The uncle is red. Make it and the parent black, and the grandparent red. Continue from
      // there.
      parent.red = uncle.red = false;
      (node = grandparent).red = true;
    } else if ((grandparent.left === parent) !== (parent.left === node)) {
      // The uncle is black, and the two red nodes form a zigzag. Rotate them into a straight line.
      rotateUp(tree, node);
      node = parent;
    } else {
      // The uncle is black, and the red nodes are in line. Rotate the parent to the top, where it
      // turns black.
      rotateUp(tree, parent);
    }
  }
  tree.root!.red = false;
}

// Removing

/** Removes a node of this tree. Returns `false` if no node was given. */
function remove<K, V>(tree: Tree<K, V>, given: RedBlackNode<K, V> | undefined): boolean {
  const node = given as Node<K, V> | undefined;
  if (!node) return false;
  // Only a node with at most one child can be unlinked. If `node` has two, its successor is
  // unlinked.
  const leaving = node.left !== null && node.right !== null ? node.next! : node;
  const child = leaving.left ?? leaving.right;
  // An only child is red, and takes over its parent's black. Removing a red leaf breaks no rule.
  if (child !== null) child.red = false;
  else if (leaving.red === false) balanceBeforeRemove(tree, leaving);
  replace(tree, leaving, child);
  if (leaving !== node) {
    // Move the successor node itself rather than its key and value, so that every entry keeps its
    // node.
    replace(tree, node, leaving);
    leaving.red = node.red;
    if ((leaving.left = node.left) !== null) leaving.left.parent = leaving;
    if ((leaving.right = node.right) !== null) leaving.right.parent = leaving;
  }
  join(tree, node.previous, node.next);
  node.parent = node.left = node.right = null;
  tree.size--;
  return true;
}

/** The paths through `node` are about to have one black node too few, which would break rule 2. */
function balanceBeforeRemove<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  for (let parent; (parent = node.parent) !== null && node.red === false;) {
    const isLeft = parent.left === node;
    const sibling = (isLeft ? parent.right : parent.left)!;
    const near = isLeft ? sibling.left : sibling.right;
    const far = isLeft ? sibling.right : sibling.left;
    if (sibling.red === true) {
      // The sibling is red. Rotate it up, after which the new sibling is black.
      rotateUp(tree, sibling);
    } else if (far !== null && far.red === true) {
      // The sibling's far child is red. Make it black, and rotate the sibling up, which adds a
      // black node to our side.
      far.red = false;
      return rotateUp(tree, sibling);
    } else if (near !== null && near.red === true) {
      // Only the sibling's near child is red. Rotate it up, after which the new sibling's far child
      // is red.
      rotateUp(tree, near);
    } else {
      // The sibling and its children are black. Make the sibling red, so that both sides lack a
      // black node, and continue from the parent.
      sibling.red = true;
      node = parent;
    }
  }
  // A red node supplies the missing black. At the root, every path is equally short, so the rule
  // holds.
  node.red = false;
}

// Links

/**
 * Lifts a node above its parent, and keeps the order. The two swap colours.
 *
 * ```text
 *       parent           node
 *       /    \           /  \
 *     node    c   →     a   parent
 *     /  \                  /    \
 *    a   inner           inner    c
 * ```
 */
function rotateUp<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  const parent = node.parent!;
  const { red } = node;
  let inner;
  replace(tree, parent, node);
  if (parent.left === node) {
    inner = parent.left = node.right;
    node.right = parent;
  } else {
    inner = parent.right = node.left;
    node.left = parent;
  }
  if (inner !== null) inner.parent = parent;
  parent.parent = node;
  node.red = parent.red;
  parent.red = red;
}

/** Puts `replacement`, which may be `null`, in the place of `node` under its parent. */
function replace<K, V>(tree: Tree<K, V>, node: Node<K, V>, replacement: Node<K, V> | null): void {
  const { parent } = node;
  if (parent === null) tree.root = replacement;
  else if (parent.left === node) parent.left = replacement;
  else parent.right = replacement;
  if (replacement !== null) replacement.parent = parent;
}

/** Links two nodes as neighbours in order. `undefined` stands for an end of the map. */
function join<K, V>(
  tree: Tree<K, V>,
  previous: Node<K, V> | undefined,
  next: Node<K, V> | undefined,
): void {
  if (previous === undefined) tree.first = next;
  else previous.next = next;
  if (next === undefined) tree.last = previous;
  else next.previous = previous;
}
