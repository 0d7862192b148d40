import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { order } from '../search/compare.js';
import { Reading, Summary } from './summary.js';

/** An interval's value in a tree whose keys are the starts. */
export interface Row<P, V> {
  readonly end: P;
  readonly value: V;
}

export type Interval<P, V> = [start: P, end: P, value: V];

/** Gives the row that ends last. */
export type Ends<P, V> = Summary<P, Row<P, V>, Row<P, V> | undefined>;

export function greatestEnd<P, V>({ compare, layout }: Tree<P, Row<P, V>>): Ends<P, V> {
  // Not the tree itself, which clones would keep alive.
  const judge = { compare, layout, version: 0 };
  return new Summary<P, Row<P, V>, Row<P, V> | undefined>(
    (row) => row,
    (a, b) => (order(judge, a!.end, b!.end) > 0 ? a : b),
    undefined,
  );
}

export function intervalAt<P, V>(node: Node<P, Row<P, V>>, index: number): Interval<P, V> {
  const { end, value } = node.values![index];
  return [node.keyAt(index), end, value];
}

/** Those of the first `count` intervals that end after `point`. It opens no subtree that has none. */
export function collect<P, V>(
  where: string,
  ends: Ends<P, V>,
  tree: Tree<P, Row<P, V>>,
  point: P,
  count: number,
): Interval<P, V>[] {
  const reading = new Reading(where, ends, tree);
  const found: Interval<P, V>[] = [];
  const reaches = (row: Row<P, V> | undefined): boolean => order(tree, row!.end, point) > 0;
  const visit = (node: Node<P, Row<P, V>> | null, count: number): void => {
    for (; node !== null && count > 0 && reaches(reading.ofSubtree(node)); node = node.right) {
      visit(node.left, count);
      const inRun = Math.min(count - node.leftCount, node.size);
      if (inRun > 0 && reaches(reading.ofRun(node)))
        for (let i = 0; i < inRun; i++)
          if (reaches(node.values![i])) found.push(intervalAt(node, i));
      count -= node.leftCount + node.size;
    }
  };
  visit(tree.root, count);
  return found;
}
