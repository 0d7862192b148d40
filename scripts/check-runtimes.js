// Runs the built packages on other runtimes. Those are large, so they are installed only here.
import { join } from 'node:path';
import { installNode } from './lib/node.js';
import { addPrograms, compile, createProject, pack, runPrograms } from './lib/project.js';
import { run, step, temporaryFolder } from './lib/shell.js';
import { publicPackages } from './lib/workspace.js';

const RUNTIMES = [
  { name: 'node', version: '22', args: [] },
  { name: 'node', version: '24', args: [] },
  { name: 'bun', version: '1', args: ['--no-install'] },
  { name: 'deno', version: '2', args: ['run', '--allow-read'] },
];

const scratch = temporaryFolder();
const env = { DENO_DIR: join(scratch, 'deno'), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
const programs = [...publicPackages(), { folder: 'threads' }];
const project = createProject(join(scratch, 'project'), ['--offline', ...pack(scratch).values()]);
addPrograms(project, programs);
compile(project);

for (const { name, version, args } of RUNTIMES) {
  const home = join(scratch, name + version);
  const bin =
    name === 'node'
      ? installNode(version, home)
      : join(createProject(home, [`${name}@${version}`]), 'node_modules/.bin');
  const command = join(bin, name);
  const [installed] = run(command, ['--version'], home, env).match(/\d+\.\d+\.\d+/);
  step(`${name} ${installed}: ESM and CommonJS`, () =>
    runPrograms(project, programs, [command, ...args], env),
  );
}
