import { changedInCallback, changedWhileIterating } from '../errors.js';

/** Catches a queue being changed under an iterator, or from inside one of its own callbacks. */
export class Guard {
  /** Rises with every change. */
  version = 0;
  /**
   * The operation that may be running a callback. Whoever calls `enter` must reset it in a
   * `finally`, and without a call, which a stack overflow would fail too.
   */
  where: string | undefined;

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

  /** Iterates what `read` makes of the parts' entries, and throws after any change from this call on. */
  *iterate<E, T>(
    name: string,
    parts: ArrayLike<E>[],
    read: (entry: E, index: number) => T,
    version: number = this.version,
  ): Generator<T, undefined> {
    for (const part of parts) {
      for (let i = 0; i < part.length && version === this.version; i++) yield read(part[i], i);
    }
    if (version !== this.version) throw changedWhileIterating(name);
  }
}
