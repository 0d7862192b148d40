import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { run } from './shell.js';

/**
 * Installs a major version of Node in the new `folder`, and gives the folder of its commands.
 * It is conda-forge's build, since npm's `node` package does not come from Node's makers.
 */
export function installNode(major, folder) {
  if (spawnSync('micromamba', ['--version']).error) {
    throw new Error(`This check installs Node ${major} with micromamba. Put micromamba on PATH.`);
  }
  const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${major}`];
  run('micromamba', ['create', '--yes', '--prefix', folder, ...source], dirname(folder));
  return join(folder, 'bin');
}
