// Every runtime has a steady clock, but the ECMAScript types do not.
declare const performance: { now(): number };

/**
 * A sleeper looks again after this many milliseconds, in case the thread that owed it a wake-up
 * died first and nobody reclaims its handle.
 */
export const LONGEST_SLEEP = 1000;

let mayBlock: boolean | undefined;

/** Whether this thread may sleep. A page's main thread may not. */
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

/** Sleeps while a word holds `value`. Gives `ms` if it slept that long, and 0 if it was woken. */
export function sleep(words: Int32Array, index: number, value: number, ms: number): number {
  return Atomics.wait(words, index, value, ms) === 'timed-out' ? ms : 0;
}

type WaitAsync = (words: Int32Array, index: number, value: number) => { value: unknown };

/** Settles when a word that holds `value` is notified. `undefined` without `Atomics.waitAsync`. */
export function waitAsync(
  words: Int32Array,
  index: number,
  value: number,
): Promise<unknown> | undefined {
  const wait = (Atomics as { waitAsync?: WaitAsync }).waitAsync?.(words, index, value);
  return wait && Promise.resolve(wait.value);
}

/** Adds up the milliseconds spent waiting, lap by lap. */
export class Stopwatch {
  elapsed = 0;
  #last = performance.now();

  /** By default a lap counts at most one sleep, so a debugger's pause does not pass for a dead thread. */
  constructor(private readonly longestLap: number = LONGEST_SLEEP) {}

  /** A lap counts at least what was `slept`, so a wait ends under a test's frozen clock too. */
  lap(slept: number): void {
    const now = performance.now();
    this.elapsed += Math.max(slept, Math.min(now - this.#last, this.longestLap));
    this.#last = now;
  }
}
