import { sliceOf } from './columns.js';
import { refitGuide } from './guide.js';
import { resize } from './node.js';
import { link } from './red-black.js';
import type { Span } from './span.js';
import { Tree } from './tree.js';

/** A new tree with a span's entries. Compares no two of them. */
export function copySpan<K, V>(span: Span<K, V>): Tree<K, V> {
  const { tree } = span;
  const copy = new Tree<K, V>(tree.layout, tree.compare, tree.nodeSize);
  let remaining = (copy.size = span.measure());
  copy.exact = tree.exact;
  copy.hinter = tree.hinter;
  // New stamps must exceed the copied ones.
  copy.version = tree.version;
  if (remaining === 0) return copy;
  for (let node = tree.select(span.start), from = tree.index; remaining > 0; node = node.next!) {
    const count = Math.min(remaining, node.size - from);
    const slice = sliceOf(node, from, from + count);
    link(copy, copy.last, slice);
    resize(slice, count);
    slice.noteLow();
    remaining -= count;
    from = 0;
  }
  refitGuide(copy);
  return copy;
}
