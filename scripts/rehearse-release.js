// Rehearses a release of the last commit, in a temporary clone, against a registry on loopback.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addPrograms, compile, createProject, runPrograms } from './lib/project.js';
import { startRegistry } from './lib/registry.js';
import { run, step, temporaryFolder } from './lib/shell.js';
import { checkShippedBuild, spoilBuild } from './lib/shipped-build.js';
import { publicPackages, readJson, root } from './lib/workspace.js';

const scratch = temporaryFolder();
const clone = join(scratch, 'clone');

step('Clone and install', () => {
  run('git', ['clone', '--no-tags', root, clone], scratch);
  // Publishing makes annotated tags, which need an author.
  run('git', ['config', 'user.name', 'rehearsal'], clone);
  run('git', ['config', 'user.email', 'rehearsal@localhost'], clone);
  run('git', ['config', 'tag.gpgSign', 'false'], clone);
  run('npm', ['ci'], clone);
});
step('Version', () => run('npm', ['run', 'release:version'], clone));
const packages = publicPackages(clone);

const { url, env } = await step('Start verdaccio', () => startRegistry(join(scratch, 'registry')));
step(`Publish to ${url}, over a stale build`, () => {
  checkDestination();
  for (const { path } of packages) spoilBuild(join(path, 'dist'));
  run('npm', ['run', 'release:publish'], clone, env);
  const stored = readJson(scratch, 'registry/storage/.verdaccio-db.json').list;
  assert.deepEqual(stored.sort(), packages.map(({ name }) => name).sort());
});

for (const manifest of packages) {
  const { name, version, folder, path } = manifest;
  step(`Install ${name}@${version} from there, and use it`, () => {
    const project = createProject(join(scratch, folder), [name], env);
    const installed = join(project, 'node_modules', name);
    assert.equal(readJson(installed, 'package.json').version, version);
    const changelog = readFileSync(join(installed, 'CHANGELOG.md'), 'utf8');
    assert.ok(changelog.includes(`\n## ${version}\n`), `${name} has no changelog for ${version}`);
    checkShippedBuild(join(installed, 'dist'), join(path, 'dist'));
    addPrograms(project, [manifest]);
    compile(project);
    runPrograms(project, [manifest]);
  });
}

/** A manifest or an .npmrc of the clone could still send a package elsewhere. */
function checkDestination() {
  const config = JSON.parse(run('npm', ['config', 'list', '--json'], clone, env));
  assert.equal(config.registry, url);
  assert.equal(config['@sortkit:registry'], undefined, 'An .npmrc names a registry for @sortkit');
  for (const { name, publishConfig = {} } of packages) {
    const overrides = Object.keys(publishConfig).filter((key) => key.endsWith('registry'));
    assert.deepEqual(overrides, [], `${name} names a registry in publishConfig`);
  }
}
