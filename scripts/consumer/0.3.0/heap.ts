import {
  AsyncPriorityQueue,
  BinaryHeap,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  NumericPriorityQueue,
  PriorityQueue,
  SharedPriorityQueue,
} from '@sortkit/heap';
import { finish, same, throws } from '../0.2.0/check.js';

// Every optional option takes `undefined`, under exactOptionalPropertyTypes too.
const queues = [
  new PriorityQueue<number>({ compare: undefined, stable: undefined }),
  new IndexedPriorityQueue<string>({ compare: undefined, stable: undefined }),
  new MinMaxPriorityQueue<number>({ compare: undefined, limit: undefined }),
  new NumericPriorityQueue({ initialCapacity: undefined }),
  new AsyncPriorityQueue<number>({ compare: undefined, capacity: undefined }),
];
for (const queue of queues) same(queue.size, 0);

same(new BinaryHeap([{ cost: 2 }, { cost: 1 }], (a, b) => a.cost - b.cost).pop()?.cost, 1);
same(new BinaryHeap<number>((a, b) => a - b).replaceTop(1), undefined);
// @ts-expect-error It has no natural order.
throws(() => new BinaryHeap([2, 1]), TypeError);

async function consumeAll(): Promise<void> {
  const shared = new SharedPriorityQueue({ capacity: 3 });
  for (const n of [2, 3, 1]) shared.push(n, n);
  for (const queue of [new AsyncPriorityQueue([2, 3, 1]), shared]) {
    const taken: number[] = [];
    for await (const n of queue.consume({ signal: undefined })) if (taken.push(n) === 2) break;
    queue.close();
    for await (const n of queue.consume()) taken.push(n);
    same(taken, [1, 2, 3]);
  }
}

void consumeAll().then(finish);
