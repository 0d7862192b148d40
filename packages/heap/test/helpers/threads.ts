import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';

/** Bundles a script in this folder with its imports, because a worker cannot run TypeScript. */
export function bundle(name: string) {
  return buildSync({
    entryPoints: [fileURLToPath(new URL(name, import.meta.url))],
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.base.json', import.meta.url)),
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles[0].text;
}

let script: string | undefined;

/** Runs a job from shared-worker.ts on a new thread, which is terminated when the test finishes. */
export function startThread(queue, job: string, settings = {}) {
  const handle = queue.share();
  script ??= bundle('shared-worker.ts');
  const worker = new Worker(script, { eval: true, workerData: { handle, job, settings } });
  onTestFinished(async () => void (await worker.terminate()));
  const message = (name: string) =>
    new Promise((resolve, reject) => {
      worker.on('message', (sent) => name in sent && resolve(sent[name])).on('error', reject);
    });
  return { worker, handle, asleep: message('asleep'), result: message('result') };
}
