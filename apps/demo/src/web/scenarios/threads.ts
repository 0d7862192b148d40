// Stands for scenarios/node-threads.ts on the page.
import type { SharedQueueHandle } from '@sortkit/heap';

/** Gives a handle to a new Web Worker, and waits for its answer. */
export function runInThread<Answer>(handle: SharedQueueHandle): Promise<Answer> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Answer>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message ?? 'The worker did not load'));
    worker.postMessage(handle);
  }).finally(() => worker.terminate());
}
