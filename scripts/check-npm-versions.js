// Installs the last commit by git URL, as the manual says, with each major version of npm.
import assert from 'node:assert/strict';
import { delimiter, join } from 'node:path';
import { installNode } from './lib/node.js';
import { addPrograms, compile, createProject, FROM_GIT, runPrograms } from './lib/project.js';
import { run, step, temporaryFolder } from './lib/shell.js';
import { publicPackages } from './lib/workspace.js';

const NPM_VERSIONS = ['10', '11', '12'];
// npm 12 does not support Node 20.
const NODE = '24';

const scratch = temporaryFolder();
const packages = publicPackages();
const binOf = (name, spec) => join(createProject(join(scratch, name), [spec]), 'node_modules/.bin');
const nodeBin = installNode(NODE, join(scratch, 'node'));

for (const major of NPM_VERSIONS) {
  const env = {
    // Under `npm run`, these would hand this npm's settings and paths to the one on trial.
    npm_execpath: undefined,
    npm_config_local_prefix: undefined,
    PATH: [binOf(`npm${major}`, `npm@${major}`), nodeBin, process.env.PATH].join(delimiter),
  };
  const version = run('npm', ['--version'], scratch, env).trim();
  assert.ok(version.startsWith(`${major}.`), `Wanted npm ${major}, but ${version} ran`);

  step(`npm ${version}: install from a git URL, and use it`, () => {
    const project = createProject(join(scratch, `project${major}`), FROM_GIT, env);
    addPrograms(project, packages, 'sortkit/');
    compile(project);
    runPrograms(project, packages);
  });
}
