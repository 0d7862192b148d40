import { refuse } from './checks.js';

/** The members of `AbortSignal` that sortkit uses. Declaring them here avoids a dependency on DOM or Node types. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Checks a `signal` option. As in `fetch`, `null` means none. */
export function readSignal<S extends Signal>(
  where: string,
  signal: S | null | undefined,
): S | undefined {
  if (signal == null) return undefined;
  if (typeof signal.addEventListener !== 'function' || !signal.removeEventListener) {
    refuse(where, 'signal', 'an AbortSignal', signal);
  }
  return signal;
}

/** Returns the error that an aborted call rejects with. Some signals have no `reason`, such as React Native's. */
export function abortReason({ reason }: Signal): unknown {
  if (reason !== undefined) return reason;
  return Object.assign(new Error('The operation was aborted'), { name: 'AbortError' });
}

/**
 * Watches the abort signals of pending calls. It adds only one listener to each signal, because Node
 * warns about more than ten listeners, and scans all of them whenever one is added or removed.
 */
export class AbortWatch<Waiter> {
  private readonly watches = new Map<Signal, { waiters: Set<Waiter>; listener: () => void }>();
  private readonly onAbort: (waiter: Waiter, reason: unknown) => void;

  /** `onAbort` is called for each waiter of an aborted signal, and should `delete` it. */
  constructor(onAbort: (waiter: Waiter, reason: unknown) => void) {
    this.onAbort = onAbort;
  }

  add(signal: Signal, waiter: Waiter): void {
    let watch = this.watches.get(signal);
    if (!watch) {
      const waiters = new Set<Waiter>();
      const listener = (): void => {
        const reason = abortReason(signal);
        for (const aborted of waiters) this.onAbort(aborted, reason);
      };
      signal.addEventListener('abort', listener);
      this.watches.set(signal, (watch = { waiters, listener }));
    }
    watch.waiters.add(waiter);
  }

  /** Stops watching for `waiter`. The listener is removed together with the signal's last waiter. */
  delete(signal: Signal, waiter: Waiter): void {
    const watch = this.watches.get(signal);
    if (watch?.waiters.delete(waiter) && watch.waiters.size === 0) {
      signal.removeEventListener('abort', watch.listener);
      this.watches.delete(signal);
    }
  }
}
