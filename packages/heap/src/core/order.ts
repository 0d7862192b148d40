import type { Comparator } from '@sortkit/compare';
import { itemKey, keysOf, readResult, type OrderKey } from '@sortkit/internal';

/**
 * How entries compare, in two steps, so that a loop reads the key of its moving entry or its pivot
 * once. A key must not outlive the call: keys may drift together, as in `due - now`.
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
 * For natural order: compares a key with itself. Otherwise a lone key, or the later elements of an
 * array, would be refused only by some later push or pop.
 */
export function tryKey<T>(key: T, compare: Comparator<T>, isAlone: boolean): void {
  if (isAlone || Array.isArray(key)) compare(key, key);
}

export function orderOf<T>(compare: Comparator<T>, caller: Caller): Order<T> {
  return stepsOf(keysOf(compare) ?? [itemKey(compare)], caller);
}

function stepsOf<T>([key, ...rest]: readonly OrderKey<T>[], caller: Caller): Order<T> {
  const step = new ByComparator(key.compare, caller);
  return key.read || key.direction || rest.length
    ? new ByKey(key, step, rest.length ? stepsOf(rest, caller) : undefined)
    : step;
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

class ByKey<T> implements Order<T> {
  readonly #read: OrderKey<T>['read'];
  readonly #direction: number;
  readonly #keys: ByComparator<unknown>;
  readonly #ties: Order<T> | undefined;

  constructor(
    { read, direction }: OrderKey<T>,
    keys: ByComparator<unknown>,
    ties: Order<T> | undefined,
  ) {
    this.#read = read;
    this.#direction = direction;
    this.#keys = keys;
    this.#ties = ties;
  }

  keyOf(item: T): unknown {
    const read = this.#read;
    return read === undefined ? item : read(item);
  }

  compare(a: T, x: unknown, b: T, y: unknown): number {
    const direction = this.#direction;
    const ties = this.#ties;
    let result: number;
    if (
      direction === 0 ||
      typeof x !== 'number' ||
      typeof y !== 'number' ||
      (result = direction > 0 ? x - y : y - x) !== result
    ) {
      result = this.#keys.compare(x, x, y);
    }
    return ties === undefined ? result : result || ties.compare(a, ties.keyOf(a), b, ties.keyOf(b));
  }
}
