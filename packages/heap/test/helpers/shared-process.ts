// A process whose only work is one pending call. The timer that ends the wait is unreferenced, so
// only the pending call can keep the process alive.
import { SharedPriorityQueue } from '../../src/index.js';

const [ending, waiting] = process.argv.slice(-2);
if (waiting === 'polling') delete Atomics.waitAsync;

const queue = new SharedPriorityQueue({ capacity: 1 });
const other = SharedPriorityQueue.attach(queue.share());
const controller = new AbortController();
const { signal } = controller;
const iterator = queue.consume();

const [wait, end] = {
  served: [() => queue.take(), () => other.push(7, 0)],
  aborted: [() => queue.take({ signal }), () => controller.abort()],
  closed: [() => queue.take(), () => other.close()],
  early: [() => queue.takeWithin(1e9), () => other.push(7, 0)],
  late: [() => queue.takeWithin(20), () => {}],
  left: [() => iterator.next().then(({ done }) => done), () => iterator.return()],
  room: [() => queue.put(1, 0).then(() => queue.put(2, 0).then(() => 'put')), () => other.pop()],
}[ending];

setTimeout(end, 50).unref();
wait().then(
  (value) => console.log(String(value)),
  (error) => console.log(error.name),
);
