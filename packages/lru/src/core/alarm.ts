declare function setTimeout(callback: () => void, delay: number): Timer | undefined;
declare function clearTimeout(timer: Timer | undefined): void;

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
    timer = setTimeout(next, Math.min(left, Delay.Longest));
    if (!keepsProcessAlive) timer?.unref?.();
  };
  if (ms < Infinity) wait(ms);
  return () => clearTimeout(timer);
}
