import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { checkedCompare } from '../search/compare.js';
import type { TreeRange } from './range.js';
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

/** A tree of rows that is ordered by start, with what a query needs to search it. */
export interface Intervals<P, V> {
  readonly range: TreeRange<P, Row<P, V>>;
  readonly ends: EndSummary<P, V>;
  /** Other installed versions read this property when they copy a map, so it keeps its name. */
  readonly includeEnd: boolean;
}

/** Whether `point` is before the end of `row`, or is at its end and ends are included. */
export function reaches<P, V>(intervals: Intervals<P, V>, row: Row<P, V>, point: P): boolean {
  const order = checkedCompare(intervals.range.tree, row.end, point);
  return order > 0 || (order === 0 && intervals.includeEnd);
}

/**
 * Returns what `read` makes of each interval that reaches `point`, among the first `limit`
 * intervals. It skips every subtree whose largest end does not reach `point`.
 */
export function collectOverlapping<P, V, T>(
  where: string,
  intervals: Intervals<P, V>,
  point: P,
  limit: number,
  read: (node: Node<P, Row<P, V>>, index: number, rank: number) => T,
): T[] {
  const { tree } = intervals.range;
  const query = new SummaryQuery(where, intervals.ends, tree);
  const found: T[] = [];
  const isMatch = (row: Row<P, V> | undefined): boolean => reaches(intervals, row!, point);
  // `rank` is the rank of the first interval in the subtree.
  const visit = (node: Node<P, Row<P, V>> | null, rank: number): void => {
    for (; node !== null && rank < limit && isMatch(query.ofSubtree(node)); node = node.right) {
      visit(node.left, rank);
      rank += node.leftCount;
      const inBlock = Math.min(limit - rank, node.size);
      if (inBlock > 0 && isMatch(query.ofBlock(node)))
        for (let i = 0; i < inBlock; i++)
          if (isMatch(node.values![i])) found.push(read(node, i, rank + i));
      rank += node.size;
    }
  };
  visit(tree.root, 0);
  return found;
}
