import { BuiltinIterator } from '@sortkit/internal';
import { Cursor } from './core/cursor.js';
import type { Span } from './core/span.js';

// One class for each kind of result keeps every `next` small enough to be inlined. Each builds its
// result in one place, which lets the engine leave the object out.

abstract class SpanIterator<K, V, T> extends BuiltinIterator<T> {
  protected readonly cursor: Cursor<K, V>;

  constructor(span: Span<K, V>) {
    super();
    this.cursor = new Cursor(span);
  }
}

export class KeyIterator<K, V> extends SpanIterator<K, V, K> {
  override next(): IteratorResult<K, undefined> {
    const { cursor } = this;
    const done = !cursor.step();
    return { value: cursor.key, done } as IteratorResult<K, undefined>;
  }
}

export class ValueIterator<K, V> extends SpanIterator<K, V, V> {
  override next(): IteratorResult<V, undefined> {
    const { cursor } = this;
    const done = !cursor.step();
    const value = done ? undefined : cursor.value();
    return { value, done } as IteratorResult<V, undefined>;
  }
}

export class EntryIterator<K, V> extends SpanIterator<K, V, [K, V]> {
  override next(): IteratorResult<[K, V], undefined> {
    const { cursor } = this;
    const done = !cursor.step();
    const value = done ? undefined : [cursor.key, cursor.value()];
    return { value, done } as IteratorResult<[K, V], undefined>;
  }
}
