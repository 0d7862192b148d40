import type { Comparator } from '@sortkit/compare';
import { naturalDirection, readResult } from '@sortkit/internal';
import { changedInCallback, changedWhileIterating } from '../../base/errors.js';
import type { Caller } from '../binary/sift.js';

/** Catches a queue being changed under an iterator, or from inside one of its own callbacks. */
export class Guard implements Caller {
  /** Rises with every change. */
  version = 0;
  /**
   * The operation that may be running a callback. Whoever calls `enter` must reset it in a
   * `finally`, and without a call, which a stack overflow would fail too.
   */
  where: string | undefined = undefined;

  enter(where: string): void {
    if (this.where !== undefined) throw changedInCallback(where);
    this.where = where;
  }

  /** Runs callbacks, which must not change the queue. */
  run<R>(where: string, action: () => R): R {
    this.enter(where);
    try {
      return action();
    } finally {
      this.where = undefined;
    }
  }

  /** Runs a change. Hot operations spell this out, to spare the closure. */
  change<R>(where: string, action: () => R): R {
    const result = this.run(where, action);
    this.version++;
    return result;
  }

  checkResult(result: unknown): void {
    readResult(this.where!, result);
  }
}

/** Iterates what `read` makes of the parts' entries, and throws after any change from this call on. */
export function iterate<E, T>(
  name: string,
  guard: { version: number },
  parts: ArrayLike<E>[],
  read: (entry: E, index: number) => T,
): IteratorObject<T, undefined> {
  const { version } = guard;
  return (function* (): Generator<T, undefined> {
    try {
      for (let part = 0; part < parts.length; part++) {
        for (let i = 0; i < parts[part].length && version === guard.version; i++)
          yield read(parts[part][i], i);
      }
    } finally {
      // V8 keeps what a finished generator can reach.
      parts = [];
    }
    if (version !== guard.version) throw changedWhileIterating(name);
  })();
}

/**
 * Under natural order, compares a key with itself. Otherwise a lone key, or the later elements of an
 * array, would be refused only by some later push or pop.
 */
export function tryKey<T>(key: T, compare: Comparator<T>, isAlone: boolean): void {
  if ((isAlone || Array.isArray(key)) && naturalDirection(compare) !== 0) compare(key, key);
}
