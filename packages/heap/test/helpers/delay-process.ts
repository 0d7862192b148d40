// A process whose queue holds an item that is due in a week. It must exit once nobody waits.
import { DelayQueue } from '../../src/index.js';

const queue = new DelayQueue().set('later', Date.now() + 7 * 86_400_000);
const controller = new AbortController();
const iterator = queue.consume();

// These timers are unreferenced, so they fire only if the queue keeps the process alive.
const soon = (action) => setTimeout(action, 20).unref();

const scripts = {
  idle: async () => queue.size,
  served: () => queue.set('soon', Date.now() + 30).take(),
  aborted: () => (soon(() => controller.abort()), queue.take({ signal: controller.signal })),
  returned: () => (soon(() => iterator.return()), iterator.next().then(({ done }) => done)),
  cancelled: () => (queue.close(), soon(() => queue.delete('later')), queue.take()),
};

scripts[process.argv.at(-1)]().then(
  (value) => console.log(String(value)),
  (error) => console.log(error.name),
);
