import { compareResult, type OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';

/** Stably sorts a few items by one key, which it reads once for each. It sets nothing up. */
export function sortShort<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  { read, compare, direction }: OrderKey<T>,
  where: string,
): void {
  const keys = new Array<unknown>(to - from);
  for (let i = 0; i < keys.length; i++) keys[i] = read ? read(a[from + i]) : a[from + i];
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    let gap = i;
    for (; gap > 0; gap--) {
      const other = keys[gap - 1];
      const isBefore =
        direction !== 0 &&
        typeof key === 'number' &&
        typeof other === 'number' &&
        key - other === key - other
          ? direction * (key - other) < 0
          : compareResult(where, compare(key, other)) < 0;
      if (!isBefore) break;
      keys[gap] = other;
    }
    if (gap === i) continue;
    keys[gap] = key;
    // The items move only now, so that a throw loses none.
    const item = a[from + i];
    for (let j = from + i; j > from + gap; j--) a[j] = a[j - 1];
    a[from + gap] = item;
  }
}
