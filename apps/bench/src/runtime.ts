// What differs between Node and Bun.
import type { ForkOptions } from 'node:child_process';
import { PerformanceObserver, type PerformanceEntry } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const { bun, node } = process.versions;

/** Bun also states a version of Node, the one that it imitates. */
export const RUNTIME = bun ? `Bun ${bun}` : `Node ${node}`;

/** The size that V8's young generation grows to in a busy program. */
const YOUNG_MB = 16;

const BUN_CONFIG = fileURLToPath(new URL('../tsconfig.bun.json', import.meta.url));

/** How a contender's process is started. */
export const FORK_OPTIONS: ForkOptions = bun
  ? {
      execArgv: ['--expose-gc', `--tsconfig-override=${BUN_CONFIG}`],
      // Or Bun gives its free memory back while it waits for its turn, and pays to touch it anew.
      env: { ...process.env, MIMALLOC_PURGE_DELAY: '-1' },
    }
  : // A young generation that grows during a round costs that round several times its work.
    { execArgv: ['--expose-gc', '--max-old-space-size=4096', `--min-semi-space-size=${YOUNG_MB}`] };

/** Bun's `gc` ignores its options, and is always a full collection. */
export const collectYoung: () => void = bun
  ? ((await import(`${'bun'}:jsc`)) as { edenGC(): void }).edenGC
  : () => gc!({ type: 'minor' });

/** Writes to the memory that new objects will take, so that no round pays for its first use. */
export function touchYoungGeneration(): void {
  const kilobyte = new Array<number>(128).fill(0);
  // Garbage passes through both halves of V8's. Bun's heap grows only for what is held.
  const held = new Array<number[]>(bun ? 2 * YOUNG_MB * 1024 : 1);
  for (let i = 0; i < 2 * YOUNG_MB * 1024; i++) held[i % held.length] = kilobyte.slice();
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
