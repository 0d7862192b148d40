import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startContender } from './contender.js';

const request = { size: 100, inputs: 1, seed: 7 };

function contenderThat(answers) {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const script = join(folder, 'worker.mjs');
  writeFileSync(script, `process.on('message', (request) => { ${answers} });`);
  const contender = startContender('job', 'peer', pathToFileURL(script));
  onTestFinished(() => {
    vi.useRealTimers();
    contender.stop();
    rmSync(folder, { recursive: true });
  });
  return contender;
}

test('each request gets its own answer', async () => {
  const contender = contenderThat('process.send(request.seed)');
  expect(await contender.ask(request)).toBe(7);
  expect(await contender.ask({ ...request, seed: 8 })).toBe(8);
});

test('a crash fails the request, and any later one', async () => {
  const contender = contenderThat('process.exit(3)');
  await expect(contender.ask(request)).rejects.toThrow('peer ended early (exit code 3)');
  await expect(contender.ask(request)).rejects.toThrow('peer ended early (exit code 3)');
});

test('a hang fails the request', async () => {
  const contender = contenderThat('');
  vi.useFakeTimers();
  const answer = contender.ask(request);
  vi.runAllTimers();
  await expect(answer).rejects.toThrow('peer gave no answer in 30 s');
});
