import { throwCallbackChangedTree } from '../../errors/callbacks.js';
import type { Memo, Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import type { TreeRange } from './range.js';

/*
 * A node caches the total of its own entries and the total of its subtree. A write drops the cached
 * totals on its path to the root, and clones share them along with the node.
 *
 * Each cache is a linked list with one memo for each summary. A summary that is created for a single
 * query must not lengthen those lists, because nothing would shorten them again. So during its first
 * query, a summary that finds a list already started keeps its total in its own `WeakMap`, under the
 * head of that list. Later queries avoid the `WeakMap`: one that gets new keys after every write
 * stalls V8's garbage collector for seconds.
 */

/** The longest list of memos. It limits what a node retains for summaries that are no longer used. */
const MAX_MEMOS = 32;

export interface Found<K, V, S> {
  key: K;
  value: V;
  index: number;
  before: S;
}

/** The functions of a `TreeSummary`, and its share of the cached totals. */
export class Summary<K, V, S> {
  /** Identifies the summary in memos. A reference to the summary itself would keep it in memory. */
  readonly id = {};
  /** Its totals that are not in a node's list, by the head of that list. */
  readonly overflow = new WeakMap<Memo, Memo>();
  /** The number of queries that have been started with this summary. */
  queries = 0;

  constructor(
    readonly measure: (value: V, key: K) => S,
    readonly combine: (earlier: S, later: S) => S,
    readonly empty: S,
  ) {}
}

/**
 * One query of a tree with a summary. If a callback writes to the tree, the query throws before it
 * can cache a wrong total.
 */
export class SummaryQuery<K, V, S> {
  private readonly version: number;
  private readonly edits: number;

  constructor(
    private readonly where: string,
    readonly summary: Summary<K, V, S>,
    readonly tree: Tree<K, V>,
  ) {
    this.version = tree.version;
    this.edits = tree.edits;
    summary.queries++;
  }

  ofSubtree(node: Node<K, V>): S {
    const known = this.recall(node.memo);
    if (known !== undefined) return known.total as S;
    let total = this.ofBlock(node);
    if (node.left !== null) total = this.combine(this.ofSubtree(node.left), total);
    if (node.right !== null) total = this.combine(total, this.ofSubtree(node.right));
    node.memo = this.remember(node.memo, total);
    return total;
  }

  ofBlock(node: Node<K, V>): S {
    const known = this.recall(node.blockMemo);
    if (known !== undefined) return known.total as S;
    const total = this.ofEntries(node, 0, node.size);
    node.blockMemo = this.remember(node.blockMemo, total);
    return total;
  }

  /**
   * Returns the total of the entries with ranks in `[from, to)`, within a subtree of `count`
   * entries.
   */
  ofRanks(node: Node<K, V> | null, count: number, from: number, to: number): S {
    if (node === null || from >= to) return this.summary.empty;
    if (from <= 0 && to >= count) return this.ofSubtree(node);
    const start = node.leftCount;
    const end = start + node.size;
    if (to <= start) return this.ofRanks(node.left, start, from, to);
    if (from >= end) return this.ofRanks(node.right, count - end, from - end, to - end);
    let total =
      from <= start && to >= end
        ? this.ofBlock(node)
        : this.ofEntries(node, Math.max(from - start, 0), Math.min(to, end) - start);
    if (from < start && start > 0)
      total = this.combine(this.ofRanks(node.left, start, from, start), total);
    if (to > end && end < count)
      total = this.combine(total, this.ofRanks(node.right, count - end, 0, to - end));
    return total;
  }

  /** Returns the total of the entries in `[from, to)` of a block. There must be at least one. */
  ofEntries(node: Node<K, V>, from: number, to: number): S {
    const { measure, combine } = this.summary;
    let total = this.checked(measure(node.valueAt(from), node.keyAt(from)));
    for (let i = from + 1; i < to; i++)
      total = this.checked(combine(total, measure(node.valueAt(i), node.keyAt(i))));
    return total;
  }

  combine(earlier: S, later: S): S {
    const { combine } = this.summary;
    return this.checked(combine(earlier, later));
  }

  /**
   * Returns the result of a callback, after checking that the callback did not write to the tree.
   */
  checked<T>(result: T): T {
    const { tree } = this;
    return tree.version === this.version && tree.edits === this.edits
      ? result
      : throwCallbackChangedTree(this.where);
  }

  private recall(head: Memo | null): Memo | undefined {
    if (head === null) return undefined;
    const { id, overflow } = this.summary;
    for (let memo: Memo | null = head; memo !== null; memo = memo.next)
      if (memo.summaryId === id) return memo;
    return overflow.get(head);
  }

  /** Caches a total in the list that starts at `head`, and returns the head of the list. */
  private remember(head: Memo | null, total: S): Memo {
    const { id, overflow, queries } = this.summary;
    const memo = { summaryId: id, total, next: null };
    if (head === null) return memo;
    let last = head;
    let length = 1;
    for (; last.next !== null; length++) last = last.next;
    if (queries > 1 && length < MAX_MEMOS) last.next = memo;
    else overflow.set(head, memo);
    return head;
  }
}

/**
 * Finds the first entry of a measured range, in its direction, at which the running total passes
 * `test`.
 */
export function findByTotal<K, V, S>(
  query: SummaryQuery<K, V, S>,
  { start, end, backward }: TreeRange<K, V>,
  test: (total: S) => boolean,
): Found<K, V, S> | undefined {
  let before = query.summary.empty;
  /**
   * Adds `part` to the running total and returns `true`, unless the new total would pass the
   * test.
   */
  const goesPast = (part: S): boolean => {
    const total = backward ? query.combine(part, before) : query.combine(before, part);
    if (query.checked(test(total))) return false;
    before = total;
    return true;
  };
  const inBlock = (node: Node<K, V>, first: number): Found<K, V, S> | undefined => {
    const from = Math.max(start - first, 0);
    const to = Math.min(end - first, node.size);
    if (to - from === node.size && goesPast(query.ofBlock(node))) return undefined;
    for (let i = from; i < to; i++) {
      const at = backward ? from + to - 1 - i : i;
      if (goesPast(query.ofEntries(node, at, at + 1))) continue;
      const index = backward ? end - 1 - first - at : first + at - start;
      return { key: node.keyAt(at), value: node.valueAt(at), index, before };
    }
    return undefined;
  };
  /** Searches a subtree that holds the ranks in `[from, to)`. */
  const visit = (node: Node<K, V> | null, from: number, to: number): Found<K, V, S> | undefined => {
    if (node === null || to <= start || from >= end) return undefined;
    if (from >= start && to <= end && goesPast(query.ofSubtree(node))) return undefined;
    const first = from + node.leftCount;
    const after = first + node.size;
    return backward
      ? (visit(node.right, after, to) ?? inBlock(node, first) ?? visit(node.left, from, first))
      : (visit(node.left, from, first) ?? inBlock(node, first) ?? visit(node.right, after, to));
  };
  return visit(query.tree.root, 0, query.tree.size);
}
