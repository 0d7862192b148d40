import type { Progress } from '../files/input-file.js';
import { isInteractive, type Terminal } from './terminal.js';

/** A job that ends sooner than this shows nothing. */
const DELAY_MS = 400;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Runs `job` with a status line on standard error, if that is a terminal, and then clears it. */
export async function withProgress<T>(
  terminal: Terminal,
  job: (progress: Progress) => Promise<T>,
): Promise<T> {
  const { stderr } = terminal;
  if (!isInteractive(stderr, terminal)) return job(() => {});
  // The searches never yield, so a timer would not fire during them.
  let due = Date.now() + DELAY_MS;
  let shown = false;
  try {
    return await job((describe) => {
      if (Date.now() < due) return;
      due = Date.now() + INTERVAL_MS;
      shown = true;
      stderr.write(CLEAR_LINE + describe());
    });
  } finally {
    if (shown) stderr.write(CLEAR_LINE);
  }
}
