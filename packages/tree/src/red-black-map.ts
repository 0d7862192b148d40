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
 * An entry of a {@link RedBlackMap}, which keeps its node for as long as it is in the map. A deleted
 * node keeps the neighbours that it had. Compare nodes by identity, never deeply.
 */
export interface RedBlackNode<K, V> {
  /** The entry's key. */
  readonly key: K;
  /** The entry's value. Setting it changes the map. */
  value: V;
  /** The node with the next greater key, or `undefined`. */
  readonly next: RedBlackNode<K, V> | undefined;
  /** The node with the next lesser key, or `undefined`. */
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
 * The textbook sorted map, for small maps, sweep lines, and holding on to an entry. Its members mean
 * what those of `TreeMap` do. It has no options and no natural order, and does not notice a
 * comparator that changes it.
 *
 * A call that compares throws a `TypeError` for a result that is no number, `NaN` for keys that are
 * not `===`, or a tie in one direction only. Then, as when the comparator throws, nothing has changed.
 *
 * @example
 * const names = new RedBlackMap<number, string>((a, b) => a - b).set(10, 'a');
 * names.addNode(30, 'c').previous?.value; // 'a'
 */
export class RedBlackMap<K, V> implements Iterable<[K, V]> {
  /** The comparator of the keys. */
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

  /** An empty map in the order of `compare`. */
  constructor(compare: Comparator<K>);
  /** A map of `entries` in the order of `compare`. Of ties, the first key and the last value stay. O(n log n). */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, compare: Comparator<K>);
  constructor(entries: unknown, compare?: Comparator<K>) {
    this.compare = compare ?? (entries as Comparator<K>);
    this['[[identity]]'] = () => {};
    if (typeof this.compare !== 'function') refuse('pass a comparator');
    if (compare && entries) for (const [key, value] of entries as [K, V][]) this.set(key, value);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.#tree.size;
  }

  /** The node with the least key, or `undefined` if empty. O(1). */
  get firstNode(): RedBlackNode<K, V> | undefined {
    return this.#tree.first;
  }

  /** The node with the greatest key, or `undefined` if empty. O(1). */
  get lastNode(): RedBlackNode<K, V> | undefined {
    return this.#tree.last;
  }

  /** The node of the key that ties with `key`, or `undefined`. O(log n). */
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

  /** The node with the least key at or after `key`, or `undefined`. O(log n). */
  ceilingNode(key: K): RedBlackNode<K, V> | undefined {
    return nodeAfter(this.#tree, this.compare, key, true);
  }

  /** The node of `key`. It is added with `value` if absent, and else left as it is. O(log n). */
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
   * Removes this very node without a comparison, so its key may have changed. Returns `false`, and
   * changes nothing, for a node that is not in this map, such as a copy or a `Proxy` of one. O(log n).
   */
  deleteNode(node: RedBlackNode<K, V>): boolean {
    let top = node as Node<K, V> | undefined;
    // A copy of a node has the same parent, but that parent does not link back to the copy.
    while (top?.parent && (top.parent.left === top || top.parent.right === top)) top = top.parent;
    return top === this.#tree.root && remove(this.#tree, node);
  }

  /** Whether there are no entries. O(1). */
  isEmpty(): boolean {
    return !this.size;
  }

  /** The value of the key that ties with `key`, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return this.findNode(key)?.value;
  }

  /** Whether a key ties with `key`. O(log n). */
  has(key: K): boolean {
    return !!this.findNode(key);
  }

  /** Sets the value of `key`, and returns the map. If a key that ties is there, that key stays. O(log n). */
  set(key: K, value: V): this {
    this.addNode(key, value).value = value;
    return this;
  }

  /** Removes the entry that ties with `key`, and returns whether there was one. O(log n). */
  delete(key: K): boolean {
    return remove(this.#tree, this.findNode(key));
  }

  /** Removes every entry. O(1). */
  clear(): void {
    this.#tree = emptyTree();
  }

  /** The entry with the least key, or `undefined` if empty. O(1). */
  first(): [K, V] | undefined {
    return entryOf(this.firstNode);
  }

  /** The entry with the greatest key, or `undefined` if empty. O(1). */
  last(): [K, V] | undefined {
    return entryOf(this.lastNode);
  }

  /** Removes and returns the first entry, or `undefined` if empty. O(log n). */
  popFirst(): [K, V] | undefined {
    const node = this.firstNode;
    remove(this.#tree, node);
    return entryOf(node);
  }

  /** Removes and returns the last entry, or `undefined` if empty. O(log n). */
  popLast(): [K, V] | undefined {
    const node = this.lastNode;
    remove(this.#tree, node);
    return entryOf(node);
  }

  /** The entry with the least key at or after `key`, or `undefined`. O(log n). */
  ceiling(key: K): [K, V] | undefined {
    return entryOf(nodeAfter(this.#tree, this.compare, key, true));
  }

  /** As {@link ceiling}, but strictly after `key`. O(log n). */
  higher(key: K): [K, V] | undefined {
    return entryOf(nodeAfter(this.#tree, this.compare, key, false));
  }

  /** The entry with the greatest key at or before `key`, or `undefined`. O(log n). */
  floor(key: K): [K, V] | undefined {
    return entryOf(before(this.#tree, nodeAfter(this.#tree, this.compare, key, false)));
  }

  /** As {@link floor}, but strictly before `key`. O(log n). */
  lower(key: K): [K, V] | undefined {
    return entryOf(before(this.#tree, nodeAfter(this.#tree, this.compare, key, true)));
  }

  /**
   * Iterates `[key, value]` in order. A loop may change the map: it skips what was deleted, and
   * visits what was added ahead. A step is O(1), or a search if the last entry given has gone.
   */
  entries(): IteratorObject<[K, V], undefined> {
    return resumable(this.#walk((node) => entryOf(node)!));
  }

  /** The keys, as {@link entries} gives them. */
  keys(): IteratorObject<K, undefined> {
    return resumable(this.#walk((node) => node.key));
  }

  /** The values, as {@link entries} gives them. */
  values(): IteratorObject<V, undefined> {
    return resumable(this.#walk((node) => node.value));
  }

  /** The same as {@link entries}. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** Calls `callback` for each entry, as {@link entries} gives them. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** The entries in order, as a new array. O(n). */
  toArray(): [K, V][] {
    return [...this];
  }

  /** As {@link toArray}. The constructor takes the result back, given the same order. O(n). */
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
