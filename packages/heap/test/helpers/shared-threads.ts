import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';

/** A script of this folder with the sources that it imports, since a worker cannot read TypeScript. */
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

/** Runs a job of shared-worker.ts on a thread, which ends with the test at the latest. */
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
