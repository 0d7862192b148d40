// The script that the worker threads run in the shared queue's tests.
import { parentPort, workerData } from 'node:worker_threads';
import { SharedPriorityQueue } from '../../src/index.js';

const { handle, job, settings } = workerData;
const queue = SharedPriorityQueue.attach(handle);

// A sleeping thread normally checks again every second, which would hide a lost wake-up. Here it
// sleeps indefinitely, and tells the test when it first goes to sleep.
const LONG = 1000;
let hasSlept = false;
function lengthen(ms: number) {
  if (ms < LONG) return ms;
  if (!hasSlept) parentPort.postMessage({ asleep: true });
  hasSlept = true;
  return 2 ** 30;
}
const { wait } = Atomics;
const { setTimeout } = globalThis;
Atomics.wait = (words, index, value, ms) => wait(words, index, value, lengthen(ms));
globalThis.setTimeout = (callback, ms) => setTimeout(callback, lengthen(ms));
if (settings.polls) delete Atomics.waitAsync;

const wrap = (id: number) => (settings.json ? { id, text: 'é'.repeat(id % 50) } : id);

const jobs = {
  takeSync: () => queue.takeSync(),
  take: () => queue.take().catch((error) => error.name),
  putSync: () => queue.putSync(settings.value, 0),
  put: () => queue.put(settings.value, 0).catch((error) => error.name),

  produceSync({ from, to }) {
    for (let id = from; id < to; id++) if (!queue.putSync(wrap(id), id % 7)) return id;
    return to;
  },

  async produce({ from, to }) {
    for (let id = from; id < to; id++) await queue.put(wrap(id), id % 7);
    return to;
  },

  /** Pushes until the queue is closed, and returns how many values it added. */
  pushUntilClosed() {
    for (let id = 0; ; id++) if (!queue.putSync(id, 0)) return id;
  },

  consumeSync({ ms }) {
    const taken = [];
    while (!(queue.closed && queue.isEmpty())) {
      const value = queue.takeSync(ms);
      if (value !== undefined) taken.push(value);
    }
    return taken;
  },

  async consume() {
    const taken = [];
    for await (const value of queue.consume()) taken.push(value);
    return taken;
  },

  /**
   * Repeatedly takes the top item and puts it back with a new priority, which its value objects.
   */
  churn({ rounds }) {
    for (let round = 1; ; round++) {
      const { id } = queue.takeSync();
      const priority = (round * 7919) % 1009;
      queue.putSync({ id, priority, text: 'x'.repeat(priority % 90) }, priority);
      Atomics.store(rounds, 0, round);
    }
  },
};

void Promise.resolve(jobs[job](settings)).then((result) => parentPort.postMessage({ result }));
