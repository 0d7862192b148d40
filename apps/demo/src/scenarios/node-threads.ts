// Threads in Node. The demo's page has Web Workers in their place.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { SharedQueueHandle } from '@sortkit/heap';
import { workerScript } from './node-worker-script.js';

/** Gives a handle to a new worker thread, and waits for its answer. */
export async function runInThread<Answer>(handle: SharedQueueHandle): Promise<Answer> {
  const [answer] = await once(new Worker(workerScript, { workerData: handle }), 'message');
  return answer as Answer;
}
