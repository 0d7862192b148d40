import { compareResult } from '@sortkit/internal';
import type { Order } from '../shared/order.js';
import { bisect } from './merge-sort.js';

/**
 * When an item is out of order, either it is too small or the items just before it are too large.
 * If it is smaller than more than this many of them, the item itself is taken to be the outlier.
 */
const LOOK_BACK = 4;

/** This many low outliers in a row are taken to be the start of another run. */
const MAX_LOWS_IN_A_ROW = 4;

/** A run ends when more than 1/4 of its items are outliers. */
const OUTLIER_SHARE = 4;

type Sort<T> = (a: T[], from: number, to: number, order: Order<T>) => void;

/**
 * Extends the sorted run `[from, end)` past outliers, which are single items that are out of place,
 * and returns the new end of the run. The outliers are set aside, sorted with `sort`, and inserted
 * again. The other items then move three times in all, instead of once in every merge.
 *
 * ```text
 * 1 2 90 3 4 5 6 7 8 0 9   →   run: 1 2 3 4 5 6 7 8 9   highs: 90   lows: 0
 * ```
 *
 * The result is stable. In the input, a high outlier came before all the equal items that stay in
 * the run, and a low outlier came after them, so each is inserted on that side.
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
  // The run is [from, kept). The free slots [kept, end) equal the number of outliers set aside.
  let kept = end;
  // The item at this index must stay in the run. A low outlier was found to be smaller than it, and
  // stability requires that no item equal to that outlier joins the run later.
  let floor = from;
  let lowsInARow = 0;
  try {
    while (end < to) {
      const item = a[end];
      if (compareResult(where, compare(item, a[kept - 1])) < 0) {
        if ((end - kept) * OUTLIER_SHARE > end - from || lowsInARow === MAX_LOWS_IN_A_ROW) break;
        const lookBackTo = Math.max(floor, kept - 1 - LOOK_BACK);
        if (compareResult(where, compare(item, a[lookBackTo])) < 0) {
          lows.push(item);
          floor = lookBackTo;
          lowsInARow++;
          end++;
          continue;
        }
        let stays = kept - 1;
        while (stays > lookBackTo + 1 && compareResult(where, compare(item, a[stays - 1])) < 0)
          stays--;
        for (let i = stays; i < kept; i++) highs.push(a[i]);
        kept = stays;
      }
      lowsInARow = 0;
      for (const ascentEnd = endOfAscent(a, end, to, order); end < ascentEnd;) a[kept++] = a[end++];
    }
    // The last few lows start another run. They are still in their slots, so leave them there.
    if (lowsInARow === MAX_LOWS_IN_A_ROW) for (; lowsInARow > 0; lowsInARow--, end--) lows.pop();

    const withHighs = kept + highs.length;
    sort(highs, 0, highs.length, order);
    sort(lows, 0, lows.length, order);
    insertOutliers(a, from, kept, highs, false, order);
    insertOutliers(a, from, withHighs, lows, true, order);
    return end;
  } finally {
    // The lists are empty unless the comparator threw.
    while (lows.length) a[--end] = lows.pop()!;
    while (highs.length) a[--end] = highs.pop()!;
  }
}

/** Returns the end of the ascending sequence that starts at `from`. */
function endOfAscent<T>(a: T[], from: number, to: number, { where, compare }: Order<T>): number {
  let end = from + 1;
  while (end < to && !(compareResult(where, compare(a[end], a[end - 1])) < 0)) end++;
  return end;
}

/**
 * Moves the sorted `outliers` into the sorted range `[from, to)`, which grows into the free slots
 * that follow it.
 */
function insertOutliers<T>(
  a: T[],
  from: number,
  to: number,
  outliers: T[],
  afterTies: boolean,
  order: Order<T>,
): void {
  try {
    for (let count = outliers.length; count > 0; count--) {
      const at = bisect(a, from, to, outliers[count - 1], afterTies, order);
      for (; to > at; to--) a[to - 1 + count] = a[to - 1];
      a[at + count - 1] = outliers.pop()!;
    }
  } finally {
    while (outliers.length) a[to++] = outliers.pop()!;
  }
}
