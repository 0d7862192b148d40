import { sliceOf } from '../nodes/columns.js';
import { link, resize } from '../nodes/red-black.js';
import { Span } from '../read/range.js';
import { emptyLike, snapshotOf } from '../nodes/tree.js';

/** The whole of a new tree with a span's entries: O(1) for all of a tree, and else O(k). */
export function copySpan<K, V>(span: Span<K, V>): Span<K, V> {
  const { tree } = span;
  if (span.isWhole === true) return new Span(snapshotOf(tree));
  const copy = emptyLike(tree);
  copy.size = span.measure();
  copy.exact = tree.exact;
  copy.guesser = tree.guesser;
  // New stamps must exceed the copied ones.
  copy.version = tree.version;
  for (let rank = span.start; rank < span.end; rank += copy.last!.size) {
    const { node, index } = tree.select(rank);
    const count = Math.min(span.end - rank, node.size - index);
    const slice = sliceOf(copy, node, index, index + count);
    link(copy, copy.last, slice);
    resize(copy, slice, count);
    slice.noteLow();
  }
  return new Span(copy);
}
