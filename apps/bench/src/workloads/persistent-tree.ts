import type { Comparator } from '@sortkit/compare';
import { type TreeCursor, TreeMap } from '@sortkit/tree';

class Place<K, V> {
  constructor(
    readonly tree: Version<K, V>,
    private readonly cursor: TreeCursor<K, V>,
  ) {}

  get valid(): boolean {
    return this.cursor.valid;
  }

  get key(): K | undefined {
    return this.cursor.key;
  }

  get value(): V | undefined {
    return this.cursor.value;
  }

  next(): void {
    this.cursor.next();
  }

  prev(): void {
    this.cursor.previous();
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
    return new Place(this, this.map.cursor());
  }

  get end(): Place<K, V> {
    const cursor = this.map.cursor();
    cursor.moveTo(-1);
    return new Place(this, cursor);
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
    const cursor = this.map.cursor();
    if (!this.seek(cursor, key)) cursor.moveTo(Infinity);
    return new Place(this, cursor);
  }

  ge(key: K): Place<K, V> {
    return this.beside(key, 0, 0);
  }

  gt(key: K): Place<K, V> {
    return this.beside(key, 1, 0);
  }

  le(key: K): Place<K, V> {
    return this.beside(key, 0, -1);
  }

  lt(key: K): Place<K, V> {
    return this.beside(key, -1, -1);
  }

  /** Seeks `key`, and then takes one step or the other, by whether it is there. */
  private beside(key: K, ifThere: number, ifAbsent: number): Place<K, V> {
    const cursor = this.map.cursor();
    const step = this.seek(cursor, key) ? ifThere : ifAbsent;
    if (step > 0) cursor.next();
    if (step < 0) cursor.previous();
    return new Place(this, cursor);
  }

  private seek(cursor: TreeCursor<K, V>, key: K): boolean {
    return cursor.seek(key) && this.map.compare(cursor.key!, key) === 0;
  }
}

export function createTree<K, V>(compare: Comparator<K>): Version<K, V> {
  // A write after a clone copies a run, and a short one is less to copy.
  return new Version(new TreeMap<K, V>({ compare, nodeSize: 16 }));
}
