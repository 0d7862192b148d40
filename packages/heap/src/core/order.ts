import type { Comparator } from '@sortkit/compare';
import {
  compareResult,
  keysOf,
  naturalDirection,
  readResult,
  type OrderKey,
} from '@sortkit/internal';

/**
 * How entries compare, in two steps, so that a loop reads the key of its moving entry or its pivot
 * once. A key must not outlive the call: keys may drift together, as in `due - now`. Nor is a
 * lone entry's key read, since the comparator would not be called.
 */
export interface Order<E> {
  keyOf(entry: E): unknown;
  /** Compares `a` with `b`, given their keys. Only "below 0" can be relied on. */
  compare(a: E, keyOfA: unknown, b: E, keyOfB: unknown): number;
}

/** Names the operation under way, for a comparator's faults. */
export interface Caller {
  readonly where: string | undefined;
}

export function precedes<E>(order: Order<E>, a: E, b: E): boolean {
  return order.compare(a, order.keyOf(a), b, order.keyOf(b)) < 0;
}

/**
 * Under natural order, compares a key with itself. Otherwise a lone key, or the later elements of an
 * array, would be refused only by some later push or pop.
 */
export function tryKey<T>(key: T, compare: Comparator<T>, isAlone: boolean): void {
  if ((isAlone || Array.isArray(key)) && naturalDirection(compare) !== 0) compare(key, key);
}

export function orderOf<T>(compare: Comparator<T>, caller: Caller): Order<T> {
  const keys = keysOf(compare);
  return keys ? new ByKeys(keys, caller) : new ByComparator(compare, caller);
}

class ByComparator<T> implements Order<T> {
  readonly #compare: Comparator<T>;
  readonly #caller: Caller;

  constructor(compare: Comparator<T>, caller: Caller) {
    this.#compare = compare;
    this.#caller = caller;
  }

  keyOf(item: T): unknown {
    return item;
  }

  compare(a: T, _: unknown, b: T): number {
    const compare = this.#compare;
    const result = compare(a, b);
    return typeof result === 'number' ? result : readResult(this.#caller.where!, result);
  }
}

/** An order that describes itself. Its key is the first of its keys. */
class ByKeys<T> implements Order<T> {
  readonly #read: (item: T) => unknown;
  readonly #direction: number = 0;
  readonly #keys: readonly OrderKey<T>[];
  readonly #caller: Caller;

  constructor(keys: readonly OrderKey<T>[], caller: Caller) {
    this.#read = keys[0].read ?? itself;
    this.#direction = keys[0].direction;
    this.#keys = keys;
    this.#caller = caller;
  }

  keyOf(item: T): unknown {
    const read = this.#read;
    return read(item);
  }

  compare(a: T, x: unknown, b: T, y: unknown): number {
    const direction = this.#direction;
    const areNumbers = direction !== 0 && typeof x === 'number' && typeof y === 'number';
    return (areNumbers && (direction > 0 ? x - y : y - x)) || this.#settle(a, x, b, y);
  }

  /** For ties, and for keys that are missing, no numbers, or in an order of their own. */
  #settle(a: T, x: unknown, b: T, y: unknown): number {
    let result = 0;
    for (let i = 0; !result && i < this.#keys.length; i++) {
      const { read = itself, compare } = this.#keys[i];
      result = compareResult(
        this.#caller.where!,
        i > 0 ? compare(read(a), read(b)) : compare(x, y),
      );
    }
    return result;
  }
}

function itself(item: unknown): unknown {
  return item;
}
