declare function setTimeout(callback: () => void, delay: number): Timer | undefined;
declare function clearTimeout(timer: Timer | undefined): void;
declare const performance: { now(): number } | undefined;

interface Timer {
  unref?(): void;
}

const enum Delay {
  /** A timer set for longer fires at once. */
  Longest = 0x7fff_ffff,
}

/** Calls `ring` after `ms`, and gives the function that cancels that. */
export function setAlarm(ms: number, ring: () => void, keepsProcessAlive: boolean): () => void {
  let timer: Timer | undefined;
  const wait = (left: number): void => {
    const next = left > Delay.Longest ? () => wait(left - Delay.Longest) : ring;
    timer = setTimeout(next, Math.min(Math.max(left, 0), Delay.Longest));
    if (!keepsProcessAlive) timer?.unref?.();
  };
  if (ms < Infinity) wait(ms);
  return () => clearTimeout(timer);
}

/**
 * Gives a function that tells the whole milliseconds since this call. It goes by the slower of two
 * clocks, since `Date.now` may be set forward, and a test may fake either alone.
 */
export function startStopwatch(): () => number {
  const steadyNow = (): number => (typeof performance === 'object' ? performance : Date).now();
  const [date, steady] = [Date.now(), steadyNow()];
  return () => Math.max(Math.floor(Math.min(Date.now() - date, steadyNow() - steady)), 0);
}
