import { BuiltinIterator } from '@sortkit/internal';
import type { Span } from '../core/read/range.js';
import { Walk } from '../core/read/range-iterator.js';

// One class for each kind of result keeps every `next` small enough to be inlined. Each builds its
// result in one place, which lets the engine leave the object out.

abstract class SpanIterator<K, V, T> extends BuiltinIterator<T> {
  protected readonly walk: Walk<K, V>;

  constructor(span: Span<K, V>) {
    super();
    this.walk = new Walk(span);
  }
}

export class KeyIterator<K, V> extends SpanIterator<K, V, K> {
  override next(): IteratorResult<K, undefined> {
    const { walk } = this;
    const done = !walk.step();
    return { value: walk.key, done } as IteratorResult<K, undefined>;
  }
}

export class ValueIterator<K, V> extends SpanIterator<K, V, V> {
  override next(): IteratorResult<V, undefined> {
    const { walk } = this;
    const done = !walk.step();
    const value = done ? undefined : walk.node!.valueAt(walk.index);
    return { value, done } as IteratorResult<V, undefined>;
  }
}

export class EntryIterator<K, V> extends SpanIterator<K, V, [K, V]> {
  override next(): IteratorResult<[K, V], undefined> {
    const { walk } = this;
    const done = !walk.step();
    const value = done ? undefined : [walk.key, walk.node!.valueAt(walk.index)];
    return { value, done } as IteratorResult<[K, V], undefined>;
  }
}
