import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';
import { beforeAll, expect, test } from 'vitest';
import config from '../tsup.config.js';
import { folder } from './testing/demo.js';

const cli = join(folder, 'cli.cjs');
const run = (args, input = '') =>
  spawnSync(process.execPath, [cli, ...args], { cwd: folder, input, encoding: 'utf8' });

// The program and its worker, with everything in them, far from the repository.
beforeAll(() =>
  build({
    ...config,
    config: false,
    entry: {
      cli: fileURLToPath(new URL('cli.ts', import.meta.url)),
      worker: fileURLToPath(new URL('scenarios/worker.ts', import.meta.url)),
    },
    format: 'cjs',
    noExternal: [/./],
    outDir: folder,
    outExtension: () => ({ js: '.cjs' }),
    silent: true,
  }),
);

test('the bundle runs every scenario from anywhere', () => {
  const { status, stdout, stderr } = run(['--json']);
  expect([status, stderr, Object.keys(JSON.parse(stdout)).length]).toEqual([0, '', 43]);
});

test('- reads standard input', () => {
  const { stdout } = run(['cache', '-', '--max', '1', '--json'], 'a\na\nb\n');
  expect(JSON.parse(stdout)).toMatchObject({ requests: 3, hits: 1 });
});

test('a failure is one line and exit code 1', () => {
  expect(run(['huffman', 'absent'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'error: absent: no such file or directory\n',
  });
});

test('a closed pipe ends the run quietly', async () => {
  const child = spawn(process.execPath, [cli]);
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
});
