import { contentsBy, formatCollection, type Inspect, type InspectOptions } from '@sortkit/internal';
import { sortedContents } from './contents.js';
import type { Traits } from './traits.js';

const contentsOf = /* @__PURE__ */ contentsBy(sortedContents);

/** What every queue has. `Entry` is what it iterates. */
export abstract class Queue<Entry> implements Iterable<Entry> {
  /** @internal */
  readonly '[[contents]]' = contentsOf(this);

  /** The number of items. O(1). */
  abstract get size(): number;

  /** @internal */
  abstract get '[[traits]]'(): Traits;

  abstract get [Symbol.toStringTag](): string;

  abstract [Symbol.iterator](): IteratorObject<Entry, undefined>;

  /** Whether the queue holds nothing. O(1). */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** A new array of what iteration gives, in no promised order. O(n), or O(n log n) if stable or shared. */
  toArray(): Entry[] {
    return [...this];
  }

  /** As {@link toArray}. Passing it to the constructor restores the queue, stable ties included. */
  toJSON(): Entry[] {
    return this.toArray();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return formatCollection(this, hasPairs(this), depth, options, inspect);
  }
}

function hasPairs(queue: Queue<unknown>): boolean {
  try {
    return queue['[[traits]]'].hasPairs === true;
  } catch {
    // Private fields cannot be read through a `Proxy`, and printing must never throw.
    return false;
  }
}
