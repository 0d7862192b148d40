import { compareResult } from '@sortkit/internal';
import type { Order } from '../shared/order.js';

/** An item that is less than over this many before it is the stray; otherwise they are. */
const REACH = 4;

/** This many low items in a row are the start of another run. */
const NEW_RUN = 4;

/** A run ends once its strays are over one part in this many. */
const STRAY_SHARE = 4;

type Sort<T> = (a: T[], from: number, to: number, order: Order<T>) => void;

/**
 * Carries the sorted run `[from, end)` on past items that are out of place, and returns its new
 * end. The strays are set aside, sorted and put back, so the rest move thrice and not once a merge.
 *
 * It is stable because a high stray came before all that tie with it and stay, and a low one after.
 */
export function extendRun<T>(
  a: T[],
  from: number,
  end: number,
  to: number,
  order: Order<T>,
  sort: Sort<T>,
): number {
  const { where, compare } = order;
  const highs: T[] = [];
  const lows: T[] = [];
  // The run is [from, kept), and the gap [kept, end) is as long as the two lists together.
  let kept = end;
  // The item here stays, so that the run never sinks to a low stray again.
  let floor = from;
  let streak = 0;
  try {
    while (end < to) {
      const item = a[end];
      if (compareResult(where, compare(item, a[kept - 1])) < 0) {
        if ((end - kept) * STRAY_SHARE > end - from || streak === NEW_RUN) break;
        const reach = Math.max(floor, kept - 1 - REACH);
        if (compareResult(where, compare(item, a[reach])) < 0) {
          lows.push(item);
          floor = reach;
          streak++;
          end++;
          continue;
        }
        let stays = kept - 1;
        while (stays > reach + 1 && compareResult(where, compare(item, a[stays - 1])) < 0) stays--;
        for (let i = stays; i < kept; i++) highs.push(a[i]);
        kept = stays;
      }
      streak = 0;
      for (const rise = endOfRise(a, end, to, order); end < rise;) a[kept++] = a[end++];
    }
    // Nothing has overwritten the last few lows.
    if (streak === NEW_RUN) for (; streak > 0; streak--, end--) lows.pop();

    const withHighs = kept + highs.length;
    if (highs.length > 1) sort(highs, 0, highs.length, order);
    if (lows.length > 1) sort(lows, 0, lows.length, order);
    putBack(a, from, kept, highs, false, order);
    putBack(a, from, withHighs, lows, true, order);
    return end;
  } finally {
    while (lows.length > 0) a[--end] = lows.pop()!;
    while (highs.length > 0) a[--end] = highs.pop()!;
  }
}

function endOfRise<T>(a: T[], from: number, to: number, { where, compare }: Order<T>): number {
  let end = from + 1;
  while (end < to && !(compareResult(where, compare(a[end], a[end - 1])) < 0)) end++;
  return end;
}

/** Empties sorted `strays` into the sorted `[from, to)`, which grows into the gap behind it. */
function putBack<T>(
  a: T[],
  from: number,
  to: number,
  strays: T[],
  afterTies: boolean,
  { where, compare }: Order<T>,
): void {
  try {
    for (let count = strays.length; count > 0; count--) {
      const stray = strays[count - 1];
      let at = from;
      for (let limit = to; at < limit;) {
        const mid = (at + limit) >>> 1;
        const goesAfter = afterTies
          ? !(compareResult(where, compare(stray, a[mid])) < 0)
          : compareResult(where, compare(a[mid], stray)) < 0;
        if (goesAfter) at = mid + 1;
        else limit = mid;
      }
      for (; to > at; to--) a[to - 1 + count] = a[to - 1];
      a[at + count - 1] = strays.pop()!;
    }
  } finally {
    while (strays.length > 0) a[to++] = strays.pop()!;
  }
}
