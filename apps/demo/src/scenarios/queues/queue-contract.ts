import { reverseOrder } from '@sortkit/compare';
import { NumericPriorityQueue, PriorityQueue } from '@sortkit/heap';
import { TreeSet } from '@sortkit/tree';
import { errorName } from '../error-name.js';

type Building = Record<'fromArray' | 'fromQueue' | 'fromTreeSet', number[]> & {
  keepsComparator: boolean;
};
type Checks = Record<'has8' | 'copyIsSafe' | 'failsFast' | 'emptyGivesUndefined', boolean>;
type Operations = Checks & { peek?: number; afterDelete: number[] };
type Limits = { refused: (string | undefined)[]; grownTo: number };

export const input = [5, 2, 8, 2, 1];

function building(numbers: number[]): Building {
  const fromQueue = new PriorityQueue(new PriorityQueue(numbers, reverseOrder));
  const fromTreeSet = new PriorityQueue(new TreeSet(numbers, reverseOrder));
  return {
    fromArray: new PriorityQueue(numbers).drain(),
    fromQueue: fromQueue.drain(),
    fromTreeSet: fromTreeSet.drain(),
    keepsComparator: fromQueue.compare === reverseOrder && fromTreeSet.compare === reverseOrder,
  };
}

function operations(numbers: number[]): Operations {
  const queue = new PriorityQueue(numbers);
  const peek = queue.peek();
  const has8 = queue.has(8);
  queue.delete(2);
  const afterDelete = queue.toSorted();

  queue.toArray().fill(-1);
  const copyIsSafe = !queue.has(-1);

  const iterator = queue[Symbol.iterator]();
  iterator.next();
  queue.push(0);
  const failsFast = errorName(() => iterator.next()) !== undefined;

  queue.clear();
  const emptyGivesUndefined = queue.peek() === undefined && queue.pop() === undefined;
  return { peek, has8, afterDelete, copyIsSafe, failsFast, emptyGivesUndefined };
}

function limits(): Limits {
  const growing = new NumericPriorityQueue<number>({ initialCapacity: 11 });
  for (let item = 0; item < 100; item++) growing.push(item, item);
  const refused = [
    // @ts-expect-error null has no natural order.
    errorName(() => new PriorityQueue<number>().push(null)),
    // @ts-expect-error A plain object has no natural order.
    errorName(() => new PriorityQueue<number>().push({})),
    errorName(() => new NumericPriorityQueue({ initialCapacity: 0 })),
  ];
  return { refused, grownTo: growing.size };
}

export function run(numbers: number[]): Building & Operations & Limits {
  return { ...building(numbers), ...operations(numbers), ...limits() };
}
