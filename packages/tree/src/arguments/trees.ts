import { describe } from '@sortkit/internal';
import type { Tree } from '../core/nodes/tree.js';
import type { Span } from '../core/read/range.js';
import { checkSameVersion } from '../errors/callbacks.js';
import { SPAN } from '../collection/internal-keys.js';

export function haveOneOrder<K, V>(a: Tree<K, V>, b: Tree<K, V>): boolean {
  return a.compare === b.compare || (a.natural && b.natural);
}

/** The trees behind two whole collections with one order, which are of one of the `classes`. */
export function readTwoTrees<K, V>(
  where: string,
  classes: string[],
  ...given: { [Symbol.toStringTag]: string; [SPAN]: unknown }[]
): Tree<K, V>[] {
  const [a, b] = given.map((tree) => {
    if (!tree?.[SPAN]) checkSameVersion(where, tree);
    const tag = tree?.[Symbol.toStringTag] ?? describe(tree);
    // A subclass may have a tag of its own.
    return (!/View$/.test(tag) && (tree?.[SPAN] as Span<K, V>)?.tree.layout.name) || tag;
  });
  if (a !== b || !classes.includes(a) || !given.every((tree) => tree[SPAN])) {
    const wanted = classes.map((name) => `two ${name}s`).join(' or ');
    throw new TypeError(`${where}: give ${wanted}, or a view's clone(); got ${a} and ${b}`);
  }
  const trees = given.map((tree) => (tree[SPAN] as Span<K, V>).tree);
  if (!haveOneOrder(trees[0], trees[1]))
    throw new TypeError(`${where}: the trees have different comparators; give both the same one`);
  return trees;
}
