import type { Signal } from '@sortkit/internal';
import type { Waiter } from './wait-list.js';

/**
 * Creates the async iterator that `consume()` returns. `addWaiter` and `removeWaiter` connect it to
 * the queue's wait list.
 *
 * The iterator requests an item only when `next()` is called, so leaving a loop never loses one. It
 * cannot be an async generator, because a generator's `return()` waits for a pending `next()`.
 */
export function createConsumer<T>(
  signal: Signal | undefined,
  addWaiter: (waiter: Waiter<T>) => void,
  removeWaiter: (waiter: Waiter<T>) => void,
): AsyncIteratorObject<T, undefined> {
  const pending = new Set<Waiter<T>>();
  let isDone = false;
  const next = (): Promise<IteratorResult<T, undefined>> =>
    new Promise((resolve, reject) => {
      const waiter: Waiter<T> = {
        signal,
        resolve(value) {
          pending.delete(waiter);
          resolve({ done: false, value });
        },
        reject(error) {
          pending.delete(waiter);
          isDone = true;
          reject(error);
        },
        giveUp() {
          pending.delete(waiter);
          resolve({ done: true, value: undefined });
        },
      };
      pending.add(waiter);
      if (isDone) waiter.giveUp();
      else addWaiter(waiter);
    });
  const finish = async (): Promise<IteratorResult<T, undefined>> => {
    isDone = true;
    for (const waiter of pending) {
      removeWaiter(waiter);
      waiter.giveUp();
    }
    return { done: true, value: undefined };
  };

  // Inherit from the built-in async iterator prototype, which provides `await using` and any helper
  // methods. That prototype is missing if a compiler has transpiled generators.
  const prototype: unknown = Object.getPrototypeOf(
    Object.getPrototypeOf(async function* () {}.prototype),
  );
  const consumer = Object.create(prototype ?? Object.prototype);
  return Object.assign(consumer, {
    next,
    return: finish,
    [Symbol.asyncIterator]: () => consumer,
    // Babel and esbuild look for these keys on engines that lack `Symbol.asyncIterator`, such as
    // Hermes.
    '@@asyncIterator': () => consumer,
    [Symbol.for('Symbol.asyncIterator')]: () => consumer,
    [Symbol.for('nodejs.util.inspect.custom')]: () => '[AsyncIterator]',
  });
}
