// Packs each package, from no build and from a stale one, and checks what the tarball holds.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pack } from './lib/project.js';
import { run, step, temporaryFolder } from './lib/shell.js';
import { checkShippedBuild, spoilBuild } from './lib/shipped-build.js';
import { publicPackages, root } from './lib/workspace.js';

const tool = (name, ...args) => run(join(root, 'node_modules/.bin', name), args, root);
const packages = publicPackages();
const tarballs = new Map();

for (const manifest of packages) {
  const { name, path } = manifest;
  const tarball = step(`${name}: pack with nothing built, as in a fresh clone`, () => {
    for (const other of packages)
      rmSync(join(other.path, 'dist'), { recursive: true, force: true });
    return pack(temporaryFolder(), [manifest]).get(name);
  });
  step(`${name}: current source, and source maps`, () => {
    run('tar', ['-xzf', tarball], dirname(tarball));
    checkShippedBuild(join(dirname(tarball), 'package/dist'), join(path, 'dist'));
  });
  step(`${name}: publint`, () => tool('publint', 'run', tarball, '--strict'));
  step(`${name}: are-the-types-wrong`, () => tool('attw', tarball, '--no-definitely-typed'));
  tarballs.set(name, tarball);
}

step('Packing over a stale build gives the same bytes', () => {
  for (const { path } of packages) spoilBuild(join(path, 'dist'));
  for (const [name, again] of pack(temporaryFolder())) {
    const same = readFileSync(again).equals(readFileSync(tarballs.get(name)));
    assert.ok(same, `The tarball of ${name} depends on what its dist held before`);
  }
});
