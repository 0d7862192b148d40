import { readResult } from '@sortkit/internal';
import { changedInCallback, changedWhileIterating } from '../../base/errors.js';
import type { ResultChecker } from '../binary/sift.js';

/**
 * The base class of the heaps that call user code. It detects two mistakes: changing a queue while
 * iterating over it, and changing a queue from inside its own comparator or other callback.
 */
export class Guard implements ResultChecker {
  /** Incremented by every change, so that iterators can detect one. */
  version = 0;
  /**
   * The name of the public method that is running, such as `'PriorityQueue.pop'`, or `undefined`
   * between calls. It is the lock against re-entry, and error messages start with it.
   *
   * Code that calls `enter` must reset this field in a `finally` block. It must assign the field
   * directly, because a function call could fail again after a stack overflow.
   */
  runningMethod: string | undefined = undefined;

  /** Marks the start of an operation. Throws if another operation is already running. */
  enter(where: string): void {
    if (this.runningMethod !== undefined) throw changedInCallback(where);
    this.runningMethod = where;
  }

  /** Runs an action that may call user code. That code is not allowed to change the queue. */
  run<R>(where: string, action: () => R): R {
    this.enter(where);
    try {
      return action();
    } finally {
      this.runningMethod = undefined;
    }
  }

  /**
   * Like `run`, but also invalidates iterators. Hot operations repeat this code inline to avoid
   * allocating a closure.
   */
  change<R>(where: string, action: () => R): R {
    const result = this.run(where, action);
    this.version++;
    return result;
  }

  checkResult(result: unknown): void {
    readResult(this.runningMethod!, result);
  }
}

/**
 * Returns an iterator that yields `read(entry, index)` for each entry of each array in `parts`. The
 * iterator throws if the queue changes at any time after this call.
 */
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
      // Release the entries, because V8 keeps a finished generator's variables alive.
      parts = [];
    }
    if (version !== guard.version) throw changedWhileIterating(name);
  })();
}
