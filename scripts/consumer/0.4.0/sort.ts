import { mergeSortedAsync } from '@sortkit/sort';
import { finish, same } from '../0.2.0/check.js';

async function* odds(): AsyncGenerator<number> {
  for (let n = 1; ; n += 2) yield n;
}

async function merge(): Promise<void> {
  const least: number[] = [];
  for await (const n of mergeSortedAsync([odds(), [2, Promise.resolve(10)]]))
    if (least.push(n) === 4) break;
  same(least, [1, 2, 3, 5]);
}

// @ts-expect-error Records have no natural order.
export const unordered = () => mergeSortedAsync([[{ at: 1 }]]);

void merge().then(finish);
