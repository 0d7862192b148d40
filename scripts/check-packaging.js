// Runs publint and are-the-types-wrong on each packed package. Needs the packages built.
import { join } from 'node:path';
import { pack } from './lib/project.js';
import { run, step, temporaryFolder } from './lib/shell.js';
import { root } from './lib/workspace.js';

const tool = (name, ...args) => run(join(root, 'node_modules/.bin', name), args, root);

for (const [name, tarball] of pack(temporaryFolder())) {
  step(`${name}: publint`, () => tool('publint', 'run', tarball, '--strict'));
  step(`${name}: are-the-types-wrong`, () => tool('attw', tarball, '--no-definitely-typed'));
}
