// What differs between Node and Bun.
import { PerformanceObserver, type PerformanceEntry } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';

const { bun, node } = process.versions;

/** Bun also states a version of Node, the one that it imitates. */
export const RUNTIME = bun ? `Bun ${bun}` : `Node ${node}`;

/** The size that V8's young generation grows to in a busy program. */
const YOUNG_MB = 16;

export const WORKER_FLAGS = bun
  ? ['--expose-gc']
  : // A young generation that grows during a round costs that round several times its work.
    ['--expose-gc', '--max-old-space-size=4096', `--min-semi-space-size=${YOUNG_MB}`];

/** Bun's `gc` ignores its options, and is always a full collection. */
export const collectYoung: () => void = bun
  ? ((await import(`${'bun'}:jsc`)) as { edenGC(): void }).edenGC
  : () => gc!({ type: 'minor' });

/** Writes to both halves of the young generation, so that no round pays for their first use. */
export function touchYoungGeneration(): void {
  if (bun) return;
  const kilobyte = new Array<number>(128).fill(0);
  const latest = [kilobyte];
  for (let i = 0; i < 2 * YOUNG_MB * 1024; i++) latest[0] = kilobyte.slice();
}

export const REPORTS_PAUSES = !bun;

/** Starts watching the collector. The function returned gives its pauses since the last call. */
export function watchPauses(): () => Promise<PerformanceEntry[]> {
  if (!REPORTS_PAUSES) return async () => [];
  const pauses: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => pauses.push(...list.getEntries()));
  observer.observe({ entryTypes: ['gc'] });
  return async () => {
    // Node queues the entries for the next turn of the event loop.
    await setImmediate();
    return [...pauses.splice(0), ...observer.takeRecords()];
  };
}
