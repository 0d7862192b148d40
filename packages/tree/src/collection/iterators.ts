import { BuiltinIterator } from '@sortkit/internal';
import type { TreeRange } from '../core/read/range.js';
import { RangeIterator } from '../core/read/range-iterator.js';

// There is one class for each kind of result, which keeps every `next` small enough to be inlined.
// Each `next` creates its result object in a single place, which lets the engine avoid allocating
// it.

abstract class BaseIterator<K, V, T> extends BuiltinIterator<T> {
  protected readonly iterator: RangeIterator<K, V>;

  constructor(range: TreeRange<K, V>) {
    super();
    this.iterator = new RangeIterator(range);
  }
}

export class KeyIterator<K, V> extends BaseIterator<K, V, K> {
  override next(): IteratorResult<K, undefined> {
    const { iterator } = this;
    const done = !iterator.step();
    return { value: iterator.key, done } as IteratorResult<K, undefined>;
  }
}

export class ValueIterator<K, V> extends BaseIterator<K, V, V> {
  override next(): IteratorResult<V, undefined> {
    const { iterator } = this;
    const done = !iterator.step();
    const value = done ? undefined : iterator.node!.valueAt(iterator.index);
    return { value, done } as IteratorResult<V, undefined>;
  }
}

export class EntryIterator<K, V> extends BaseIterator<K, V, [K, V]> {
  override next(): IteratorResult<[K, V], undefined> {
    const { iterator } = this;
    const done = !iterator.step();
    const value = done ? undefined : [iterator.key, iterator.node!.valueAt(iterator.index)];
    return { value, done } as IteratorResult<[K, V], undefined>;
  }
}
