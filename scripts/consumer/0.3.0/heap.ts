import {
  AsyncPriorityQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  NumericPriorityQueue,
  PriorityQueue,
  SharedPriorityQueue,
} from '@sortkit/heap';
import { finish, same } from '../0.2.0/check.js';

// Every optional option takes `undefined`, under exactOptionalPropertyTypes too.
const queues = [
  new PriorityQueue<number>({ compare: undefined, stable: undefined }),
  new IndexedPriorityQueue<string>({ compare: undefined, stable: undefined }),
  new MinMaxPriorityQueue<number>({ compare: undefined, limit: undefined }),
  new NumericPriorityQueue({ initialCapacity: undefined }),
  new AsyncPriorityQueue<number>({ compare: undefined, capacity: undefined }),
];
for (const queue of queues) same(queue.size, 0);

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
