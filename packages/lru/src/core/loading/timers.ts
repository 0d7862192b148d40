declare function setTimeout(callback: () => void, delay: number): Timer | undefined;
declare function clearTimeout(timer: Timer | undefined): void;
declare const performance: { now(): number } | undefined;

interface Timer {
  unref?(): void;
}

const enum Delay {
  /** `setTimeout` fires immediately for a longer delay, so a longer wait takes several timers. */
  Max = 0x7fff_ffff,
}

/**
 * Calls `callback` after `ms` milliseconds. Returns a function that
 * cancels the timer.
 */
export function startTimer(
  ms: number,
  callback: () => void,
  keepsProcessAlive: boolean,
): () => void {
  let timer: Timer | undefined;
  const wait = (remaining: number): void => {
    const next = remaining > Delay.Max ? () => wait(remaining - Delay.Max) : callback;
    timer = setTimeout(next, Math.min(Math.max(remaining, 0), Delay.Max));
    if (!keepsProcessAlive) timer?.unref?.();
  };
  wait(ms);
  return () => clearTimeout(timer);
}

/**
 * Returns a function that tells how much is left of `ms` milliseconds, counted from this call. The
 * result becomes negative when the time has passed.
 *
 * It reads both `Date.now` and `performance.now`, and trusts the one that has advanced less. The
 * system clock may be set forward, and a test may fake one of the two clocks without the other.
 */
export function startCountdown(ms: number): () => number {
  const monotonicNow = (): number => (typeof performance === 'object' ? performance : Date).now();
  const [date, monotonic] = [Date.now(), monotonicNow()];
  return () =>
    ms - Math.max(Math.floor(Math.min(Date.now() - date, monotonicNow() - monotonic)), 0);
}
