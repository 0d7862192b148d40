// Tests the recipe for merging files on real files, using the code on its page.
import { mkdtemp, open, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { mergeSortedAsync } from '../src/index.js';

/** Every file that the recipe has opened in the current test. */
let handles;
beforeEach(() => void (handles = []));
const countOpen = () => handles.filter((handle) => handle.fd !== -1).length;

async function recordingOpen(path) {
  const handle = await open(path);
  handles.push(handle);
  return handle;
}

const page = await readFile(
  new URL('../../../docs/recipes/merging-files.md', import.meta.url),
  'utf8',
);
const functions = page.match(/^async function[^]*?^}/gm).join('\n');
const { readLines, withNewlines } = compileFunction(
  `${transformSync(functions, { loader: 'ts' }).code} return { readLines, withNewlines };`,
  ['open'],
)(recordingOpen);

const folder = await mkdtemp(join(tmpdir(), 'sortkit-'));
afterAll(() => rm(folder, { recursive: true }));

async function save(name, text) {
  await writeFile(join(folder, name), text);
  return join(folder, name);
}

// Each file is several times as long as one read, and a read may end inside a character.
const lines = Array.from({ length: 60_000 }, (_, i) => `${String(i).padStart(6, '0')} żółć €`);
const paths = await Promise.all(
  [0, 1, 2, 3, 4, 5].map((n) => save(`${n}.log`, lines.filter((_, i) => i % 6 === n).join('\n'))),
);

async function collect(merged, onLine = () => false) {
  const result = [];
  for await (const line of merged) if (await onLine(result.push(line))) break;
  return result;
}

test('writes every line in order, and closes the files', async () => {
  const output = join(folder, 'all.log');
  await writeFile(output, withNewlines(mergeSortedAsync(paths.map(readLines))));
  expect((await readFile(output, 'utf8')) === `${lines.join('\n')}\n`).toBe(true);
  expect([handles.length, countOpen()]).toEqual([6, 0]);
});

test('loses no line if the loop starts late and pauses', async () => {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
  const merged = mergeSortedAsync(paths.map(readLines));
  await pause();
  const result = await collect(merged, (count) => count % 10_000 === 1 && pause());
  expect(result.join() === lines.join()).toBe(true);
});

test('reads empty files, empty lines and Windows line endings', async () => {
  const small = [
    await save('empty', ''),
    await save('crlf', '\r\na\r\nc\r\n'),
    await save('b', 'b'),
  ];
  expect(await collect(mergeSortedAsync(small.map(readLines)))).toEqual(['', 'a', 'b', 'c']);
  expect(countOpen()).toBe(0);
});

test('has closed the files when a break completes', async () => {
  await collect(mergeSortedAsync(paths.map(readLines)), (count) => count === 10);
  expect([handles.length, countOpen()]).toEqual([6, 0]);
});

test('closes the files if the loop or the comparator throws', async () => {
  const fail = () => JSON.parse('{');
  await expect(collect(mergeSortedAsync(paths.map(readLines)), fail)).rejects.toThrow(SyntaxError);
  await expect(collect(mergeSortedAsync(paths.map(readLines), fail))).rejects.toThrow(SyntaxError);
  expect([handles.length, countOpen()]).toEqual([12, 0]);
});

test.each([
  ['is missing', join(folder, 'missing.log'), /ENOENT/, 6],
  ['cannot be read', folder, /EISDIR/, 7],
])('throws and closes the other files if one %s', async (_, path, error, opened) => {
  await expect(collect(mergeSortedAsync([...paths, path].map(readLines)))).rejects.toThrow(error);
  // The merge does not wait for a source that is still reading its first line.
  await vi.waitFor(() => expect([handles.length, countOpen()]).toEqual([opened, 0]), 5000);
});

test('opens no file if the merge never starts', async () => {
  await mergeSortedAsync(paths.map(readLines)).return();
  expect(handles).toEqual([]);
});
