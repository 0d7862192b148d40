// Every runtime has a monotonic clock, but the ECMAScript type definitions do not declare it.
declare const performance: { now(): number };

/**
 * A sleeping thread checks the queue again after this many milliseconds. The thread that should
 * have woken it may have died first, and its handle may never be reclaimed.
 */
export const LONGEST_SLEEP = 1000;

let mayBlock: boolean | undefined;

/** Returns whether this thread may call `Atomics.wait`. The main thread of a web page may not. */
export function canBlock(): boolean {
  if (mayBlock === undefined) {
    try {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0);
      mayBlock = true;
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      mayBlock = false;
    }
  }
  return mayBlock;
}

/** Sleeps while a word equals `value`. Returns `ms` if the sleep timed out, and 0 otherwise. */
export function sleep(words: Int32Array, index: number, value: number, ms: number): number {
  return Atomics.wait(words, index, value, ms) === 'timed-out' ? ms : 0;
}

type WaitAsync = (words: Int32Array, index: number, value: number) => { value: unknown };

/**
 * Returns a promise that resolves when the word is notified, or immediately if the word does not
 * equal `value`. Returns `undefined` if the runtime has no `Atomics.waitAsync`.
 */
export function waitAsync(
  words: Int32Array,
  index: number,
  value: number,
): Promise<unknown> | undefined {
  const wait = (Atomics as { waitAsync?: WaitAsync }).waitAsync?.(words, index, value);
  return wait && Promise.resolve(wait.value);
}

/** Measures the total time spent waiting, in milliseconds. */
export class Stopwatch {
  elapsed = 0;
  #last = performance.now();

  /**
   * By default one lap counts for at most the longest sleep. Otherwise a pause in a debugger would
   * make a live thread look dead.
   */
  constructor(private readonly longestLap: number = LONGEST_SLEEP) {}

  /**
   * Adds the time since the previous lap. It adds at least `slept`, so that a wait also ends when a
   * test has frozen the clock.
   */
  lap(slept: number): void {
    const now = performance.now();
    this.elapsed += Math.max(slept, Math.min(now - this.#last, this.longestLap));
    this.#last = now;
  }
}
