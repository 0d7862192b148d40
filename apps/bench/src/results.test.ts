import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { currentOrigin, loadResults, updateResults } from './results.js';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a run knows its commit, and whether more than the docs have changed', () => {
  const cwd = scratch();
  const git = (line) => execFileSync('git', line.split(' '), { cwd, encoding: 'utf8' });
  git('init -q');
  git('-c user.name=test -c user.email=test@example.com commit -q --allow-empty -m first');
  writeFileSync(join(cwd, 'README.md'), '');
  const commit = git('rev-parse HEAD').slice(0, 10);
  expect(currentOrigin(cwd)).toMatchObject({ commit, isDirty: false });
  writeFileSync(join(cwd, 'index.ts'), '');
  expect(currentOrigin(cwd).isDirty).toBe(true);
});

test('parts of a run add up, and never join those of another commit or runtime', () => {
  const folder = pathToFileURL(`${scratch()}/`);
  const save = (runtime, commit, isDirty, id) =>
    updateResults({ runtime, commit, isDirty }, ({ bytes }) => (bytes[id] = {}), folder);
  save('Node 24.1.0', 'aaa', true, 'one');
  save('Node 24.1.0', 'aaa', false, 'two');
  save('Node 24.1.0', 'bbb', false, 'three');
  save('Bun 1.3.0', 'aaa', false, 'four');
  const files = Object.entries(loadResults(folder));
  expect(files.map(([name, run]) => [name, run.isDirty, ...Object.keys(run.bytes)])).toEqual([
    ['bun-1.3.0-aaa.json', false, 'four'],
    ['node-24.1.0-aaa.json', true, 'one', 'two'],
    ['node-24.1.0-bbb.json', false, 'three'],
  ]);
});
