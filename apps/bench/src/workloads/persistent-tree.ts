import type { TreeCursor, TreeMap } from '@sortkit/tree';
import { kit } from '../kit.js';

type Cursor = TreeCursor<unknown, unknown>;

/** An iterator of functional-red-black-tree, as far as memory-level uses one. */
class Place {
  constructor(
    readonly tree: Version,
    private readonly cursor: Cursor,
  ) {}
  get valid(): boolean {
    return this.cursor.valid;
  }
  get key(): unknown {
    return this.cursor.key;
  }
  get value(): unknown {
    return this.cursor.value;
  }
  next(): void {
    this.cursor.next();
  }
  prev(): void {
    this.cursor.previous();
  }
  update(value: unknown): Version {
    return this.tree.insert(this.key, value);
  }
}

/** Stands for functional-red-black-tree in memory-level: each write goes to a clone. */
class Version {
  constructor(readonly map: TreeMap<unknown, unknown>) {}
  get(key: unknown): unknown {
    return this.map.get(key);
  }
  insert(key: unknown, value: unknown): Version {
    return new Version(this.map.clone().set(key, value));
  }
  remove(key: unknown, map = this.map.clone()): Version {
    return map.delete(key) ? new Version(map) : this;
  }
  find(key: unknown): Place {
    return this.near(key, (cursor) => cursor.moveTo(Infinity));
  }
  ge(key: unknown): Place {
    return this.near(key);
  }
  le(key: unknown): Place {
    return this.near(key, (cursor) => cursor.previous());
  }
  get end(): Place {
    const cursor = this.map.cursor();
    return (cursor.moveTo(-1), new Place(this, cursor));
  }

  private near(key: unknown, ifAbsent?: (cursor: Cursor) => void): Place {
    const cursor = this.map.cursor();
    if (!cursor.seek(key) || this.map.compare(cursor.key, key) !== 0) ifAbsent?.(cursor);
    return new Place(this, cursor);
  }
}

// A write after a clone copies a run, and a short one is less to copy.
export const persistentTree = (compare: (a: unknown, b: unknown) => number): Version =>
  new Version(new kit.TreeMap({ compare, nodeSize: 16 }));
