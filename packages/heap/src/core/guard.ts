/** Catches a queue being changed under an iterator, or from inside one of its own callbacks. */
export class Guard {
  /** Rises with every change. */
  version = 0;
  /** Whether a callback may be running. Whoever calls `enter` resets it in a `finally`. */
  isBusy = false;

  enter(where: string): void {
    if (this.isBusy) throw new TypeError(`${where}: a queue's own callback must not change it`);
    this.isBusy = true;
  }

  /** Runs a change. Hot operations spell this out, to spare the closure. */
  change<R>(where: string, action: () => R): R {
    this.enter(where);
    try {
      const result = action();
      this.version++;
      return result;
    } finally {
      this.isBusy = false;
    }
  }

  /** Iterates `read(0)` to `read(size - 1)`, and throws after any change from this call on. */
  *iterate<T>(
    name: string,
    size: number,
    read: (index: number) => T,
    version: number = this.version,
  ): Generator<T, undefined> {
    for (let index = 0; version === this.version; index++) {
      if (index === size) return;
      yield read(index);
    }
    throw new TypeError(`${name}: changed while iterating; loop over toArray() instead`);
  }
}
