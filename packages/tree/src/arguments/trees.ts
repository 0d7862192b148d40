import { describe, refuse } from '@sortkit/internal';
import type { Tree } from '../core/nodes/tree.js';
import type { TreeRange } from '../core/read/range.js';
import type { TreeCollection } from '../collection/tree-collection.js';
import { RANGE } from '../collection/internal-keys.js';

/** Throws if `value`, which lacks this version's internal members, is a tree of another version. */
export function checkSameVersion(where: string, value: unknown): void {
  if (/^Tree(Multi)?(Map|Set)/.test(Object(value)[Symbol.toStringTag]))
    throw new TypeError(
      `${where}: the tree and this function come from different copies of @sortkit/tree; install one version`,
    );
}

/**
 * Returns the tree behind a collection or a view. `instanceof` would fail between ESM and CommonJS.
 */
export function treeOf<K, V>(
  where: string,
  collection: TreeCollection<K, V, unknown, unknown>,
): Tree<K, V> {
  const tree = collection?.[RANGE]?.tree;
  if (!tree) checkSameVersion(where, collection);
  return tree ?? refuse(where, 'tree', 'a collection from @sortkit/tree', collection);
}

export function haveSameOrder<K, V>(a: Tree<K, V>, b: Tree<K, V>): boolean {
  return a.compare === b.compare || (a.natural && b.natural);
}

/**
 * Checks that two arguments are whole collections of the same class, which is one of `classes`, and
 * that they have the same comparator. Returns their trees.
 */
export function readTwoTrees<K, V>(
  where: string,
  classes: string[],
  ...given: { [Symbol.toStringTag]: string; [RANGE]: unknown }[]
): Tree<K, V>[] {
  const [a, b] = given.map((tree) => {
    if (!tree?.[RANGE]) checkSameVersion(where, tree);
    const tag = tree?.[Symbol.toStringTag] ?? describe(tree);
    // Prefer the name in the layout, because a subclass may have its own tag.
    return (!/View$/.test(tag) && (tree?.[RANGE] as TreeRange<K, V>)?.tree.layout.name) || tag;
  });
  if (a !== b || !classes.includes(a) || !given.every((tree) => tree[RANGE])) {
    const wanted = classes.map((name) => `two ${name}s`).join(' or ');
    throw new TypeError(`${where}: pass ${wanted} (clone a view first); got ${a} and ${b}`);
  }
  const trees = given.map((tree) => (tree[RANGE] as TreeRange<K, V>).tree);
  if (!haveSameOrder(trees[0], trees[1]))
    throw new TypeError(`${where}: the trees have different comparators; use the same function`);
  return trees;
}
