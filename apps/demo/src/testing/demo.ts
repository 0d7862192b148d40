import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, vi } from 'vitest';
import { main } from '../terminal/main.js';

// The tests run on the sources, and a worker thread cannot read TypeScript.
vi.mock('../scenarios/node-worker-script.js', async () => {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../scenarios/worker.ts', import.meta.url))],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  const code = encodeURIComponent(outputFiles[0].text);
  return { workerScript: new URL(`data:text/javascript,${code}`) };
});

/** A folder for the files of one test file. Commands run in it. */
export const folder = mkdtempSync(join(tmpdir(), 'sortkit-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function sample(name: string) {
  return fileURLToPath(new URL(`../../samples/${name}`, import.meta.url));
}

/** Writes a file, and gives its name. */
export function file(content: string | Uint8Array, name = 'input') {
  writeFileSync(join(folder, name), content);
  return name;
}

/** Runs the command line in this process. */
export async function demo(args: string[], { isTTY = false, columns = 0, env = {} } = {}) {
  let out = '';
  let err = '';
  const code = await main(args, {
    stdout: { write: (text) => (out += text), isTTY, columns },
    stderr: { write: (text) => (err += text), isTTY },
    env,
    cwd: () => folder,
  });
  return { code, out, err };
}

/** What a command that succeeds prints under `--json`. */
export async function json(...args: string[]) {
  const { code, out, err } = await demo([...args, '--json']);
  expect({ code, err }).toEqual({ code: 0, err: '' });
  return JSON.parse(out);
}

/** The one line that a command that fails prints. */
export async function failure(...args: string[]) {
  const { code, out, err } = await demo(args);
  expect({ code, out }).toEqual({ code: 1, out: '' });
  expect(err).toMatch(/^error: .*\n$/);
  return err.slice('error: '.length, -1);
}
