import type { Signal } from '@sortkit/internal';
import type { Waiter } from './wait-list.js';

/**
 * The iterator behind `consume()`. It asks for an item only when asked, so leaving loses none.
 * An async generator would not do: its `return()` waits for a pending `next()`.
 */
export function createConsumer<T>(
  signal: Signal | undefined,
  join: (waiter: Waiter<T>) => void,
  leave: (waiter: Waiter<T>) => void,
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
      else join(waiter);
    });
  const finish = async (): Promise<IteratorResult<T, undefined>> => {
    isDone = true;
    for (const waiter of pending) {
      leave(waiter);
      waiter.giveUp();
    }
    return { done: true, value: undefined };
  };

  // The prototype passes on `await using` and the like. A compiler that lowers generators leaves none.
  const prototype: unknown = Object.getPrototypeOf(
    Object.getPrototypeOf(async function* () {}.prototype),
  );
  const consumer = Object.create(prototype ?? Object.prototype);
  return Object.assign(consumer, {
    next,
    return: finish,
    [Symbol.asyncIterator]: () => consumer,
    // What Babel and esbuild look for on an engine without the symbol, such as Hermes.
    '@@asyncIterator': () => consumer,
    [Symbol.for('Symbol.asyncIterator')]: () => consumer,
    [Symbol.for('nodejs.util.inspect.custom')]: () => '[AsyncIterator]',
  });
}
