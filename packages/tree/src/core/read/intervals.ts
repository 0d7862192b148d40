import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { checkedCompare } from '../search/compare.js';
import { SummaryQuery, Summary } from './summary.js';

/**
 * An interval's end and value. An `IntervalMap` stores these rows in a tree whose keys are the
 * starts.
 */
export interface Row<P, V> {
  readonly end: P;
  readonly value: V;
}

export type Interval<P, V> = [start: P, end: P, value: V];

/** A summary whose total is the row with the largest end. */
export type EndSummary<P, V> = Summary<P, Row<P, V>, Row<P, V> | undefined>;

export function largestEndSummary<P, V>({ compare, layout }: Tree<P, Row<P, V>>): EndSummary<P, V> {
  // Clones share the summary, so a reference to the tree would keep it in memory for as long as
  // they live.
  const context = { compare, layout, version: 0 };
  return new Summary<P, Row<P, V>, Row<P, V> | undefined>(
    (row) => row,
    (a, b) => (checkedCompare(context, a!.end, b!.end) > 0 ? a : b),
    undefined,
  );
}

export function intervalAt<P, V>(node: Node<P, Row<P, V>>, index: number): Interval<P, V> {
  const { end, value } = node.values![index];
  return [node.keyAt(index), end, value];
}

/**
 * Returns the intervals that end after `point`, among the first `count` intervals. It skips every
 * subtree whose largest end is not after `point`.
 */
export function collectOverlapping<P, V>(
  where: string,
  ends: EndSummary<P, V>,
  tree: Tree<P, Row<P, V>>,
  point: P,
  count: number,
): Interval<P, V>[] {
  const query = new SummaryQuery(where, ends, tree);
  const found: Interval<P, V>[] = [];
  const reaches = (row: Row<P, V> | undefined): boolean =>
    checkedCompare(tree, row!.end, point) > 0;
  const visit = (node: Node<P, Row<P, V>> | null, count: number): void => {
    for (; node !== null && count > 0 && reaches(query.ofSubtree(node)); node = node.right) {
      visit(node.left, count);
      const inBlock = Math.min(count - node.leftCount, node.size);
      if (inBlock > 0 && reaches(query.ofBlock(node)))
        for (let i = 0; i < inBlock; i++)
          if (reaches(node.values![i])) found.push(intervalAt(node, i));
      count -= node.leftCount + node.size;
    }
  };
  visit(tree.root, count);
  return found;
}
