// Worker threads in Node. The demo's web page uses Web Workers instead.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { SharedQueueHandle } from '@sortkit/heap';
import { workerScript } from './node-worker-script.js';

/** Sends a queue handle to a new worker thread, and waits for the thread's result. */
export async function runInThread<Answer>(handle: SharedQueueHandle): Promise<Answer> {
  const [answer] = await once(new Worker(workerScript, { workerData: handle }), 'message');
  return answer as Answer;
}
