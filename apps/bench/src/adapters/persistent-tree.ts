import type { Comparator } from '@sortkit/compare';
import { TreeMap } from '@sortkit/tree';

class Place<K, V> {
  constructor(
    readonly tree: Version<K, V>,
    private index: number,
  ) {}

  get valid(): boolean {
    return this.index >= 0 && this.index < this.tree.map.size;
  }

  get key(): K | undefined {
    return this.tree.map.at(this.index)?.[0];
  }

  get value(): V | undefined {
    return this.tree.map.at(this.index)?.[1];
  }

  next(): void {
    this.index++;
  }

  prev(): void {
    this.index--;
  }

  update(value: V): Version<K, V> {
    return this.tree.insert(this.key!, value);
  }

  remove(): Version<K, V> {
    return this.valid ? this.tree.remove(this.key!) : this.tree;
  }
}

/** Stands for functional-red-black-tree in memory-level: each write goes to a clone. */
class Version<K, V> {
  constructor(readonly map: TreeMap<K, V>) {}

  get begin(): Place<K, V> {
    return new Place(this, 0);
  }

  get end(): Place<K, V> {
    return new Place(this, this.map.size - 1);
  }

  get(key: K): V | undefined {
    return this.map.get(key);
  }

  insert(key: K, value: V): Version<K, V> {
    return new Version(this.map.clone().set(key, value));
  }

  remove(key: K): Version<K, V> {
    const map = this.map.clone();
    return map.delete(key) ? new Version(map) : this;
  }

  find(key: K): Place<K, V> {
    return new Place(this, this.map.has(key) ? this.map.rank(key) : -1);
  }

  ge(key: K): Place<K, V> {
    return new Place(this, this.map.rank(key));
  }

  gt(key: K): Place<K, V> {
    return new Place(this, this.map.rank(key) + +this.map.has(key));
  }

  le(key: K): Place<K, V> {
    return new Place(this, this.map.rank(key) - +!this.map.has(key));
  }

  lt(key: K): Place<K, V> {
    return new Place(this, this.map.rank(key) - 1);
  }
}

export function createTree<K, V>(compare: Comparator<K>): Version<K, V> {
  return new Version(new TreeMap<K, V>(compare));
}
