// Installs sortkit as its users do, outside the checkout, and uses it.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { checkOutput, saveExamples } from './lib/examples.js';
import { manualPages, readExamples } from './lib/find-examples.js';
import { addBoundMethods } from './lib/declarations.js';
import { addPrograms, compile, createProject, FROM_GIT, runPrograms } from './lib/project.js';
import { run, step, temporaryFolder } from './lib/shell.js';
import { checkShippedBuild } from './lib/shipped-build.js';
import { checkDefaultImport, checkOneCopy, checkTreeShaking } from './lib/tree-shaking.js';
import { publicPackages, root } from './lib/workspace.js';

/** What the manual's examples import besides sortkit. */
const THIRD_PARTIES = ['@reduxjs/toolkit@2', 'vue@3'];

const scratch = temporaryFolder();
const packages = publicPackages();
const release = join(root, 'release');
const tarballs = new Map(
  packages.map(({ name, folder, version }) => [
    name,
    join(release, `sortkit-${folder}-${version}.tgz`),
  ]),
);

step('npm run pack leaves just the current tarballs', () => {
  mkdirSync(release, { recursive: true });
  writeFileSync(join(release, 'sortkit-heap-0.0.1.tgz'), '');
  run('npm', ['run', 'pack'], root);
  assert.deepEqual(
    readdirSync(release).map((name) => join(release, name)),
    [...tarballs.values()],
  );
});

await step("The manual's examples run unchanged on those", async () => {
  const project = createProject(join(scratch, 'manual'), [...tarballs.values(), ...THIRD_PARTIES]);
  // Node cannot load the modules of Cloudflare's runtime. `check:tools` runs those examples.
  const examples = readExamples(manualPages(), /^[jt]s$/).filter(
    ({ code }) => !code.includes("from 'cloudflare:"),
  );
  for (const example of saveExamples(examples, project)) {
    assert.equal(await checkOutput(example), '');
  }
});

step('All packages: ESM, CommonJS, nodenext and bundler, es2022 and esnext, tree shaking', () => {
  const project = createProject(join(scratch, 'all'), ['--offline', ...tarballs.values()]);
  checkProject(project, '@sortkit/');
});

for (const manifest of packages) {
  step(`${manifest.name} with only its own dependencies`, () => {
    const files = [...new Set(withDependencies(manifest.name))].map((name) => tarballs.get(name));
    const project = createProject(join(scratch, manifest.folder), ['--offline', ...files]);
    addPrograms(project, [manifest]);
    compile(project);
    runPrograms(project, [manifest]);
  });
}

step('The last commit, from a git URL: the same checks, and sortkit-demo', () => {
  const project = createProject(join(scratch, 'git'), FROM_GIT);
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
  assert.deepEqual(installed, ['sortkit']);
  checkProject(project, 'sortkit/');
  checkShippedBuild(join(project, 'node_modules/sortkit/dist/lib'));

  const demo = (...args) =>
    JSON.parse(run(join(project, 'node_modules/.bin/sortkit-demo'), [...args, '--json'], project));
  const scenarios = Object.keys(demo('list'));
  assert.notDeepEqual(scenarios, []);
  assert.deepEqual(Object.keys(demo()), scenarios);
  assert.ok(demo('huffman', 'package.json').bits > 0);
});

function checkProject(project, prefix) {
  addPrograms(project, packages, prefix);
  for (const { folder } of packages) addBoundMethods(project, prefix + folder);
  for (const resolution of ['nodenext', 'bundler']) {
    for (const lib of ['es2022', 'esnext']) compile(project, resolution, lib);
  }
  runPrograms(project, packages);
  checkMixedFormats(project, prefix);
  for (const { folder } of packages) {
    checkTreeShaking(project, prefix + folder);
    checkOneCopy(project, prefix + folder);
    checkDefaultImport(project, prefix + folder);
    checkNames(project, prefix + folder);
  }
}

/** Stack traces, printing and test runners show a class or a function by its `name`. */
function checkNames(project, specifier) {
  const program = `
    import { createRequire } from 'node:module';
    const formats = [await import('${specifier}'), createRequire(process.cwd() + '/')('${specifier}')];
    console.log(JSON.stringify(formats.flatMap(Object.entries).map(([key, { name }]) => [key, name])));
  `;
  const output = run(process.execPath, ['--input-type=module', '--eval', program], project);
  for (const [key, name] of JSON.parse(output)) assert.equal(name, key);
  const code = readFileSync(createRequire(join(project, 'x')).resolve(specifier), 'utf8');
  const renamed = code.match(/(?<== class )_\w+/g);
  assert.equal(renamed, null, `A class must not name itself in its own body: ${renamed}`);
}

/** A comparator loaded as CommonJS must take the fast paths of a tree and a sort loaded as ESM. */
function checkMixedFormats(project, prefix) {
  const program = `
    import { createRequire } from 'node:module';
    import { stableSort } from '${prefix}sort';
    import { TreeSet } from '${prefix}tree';
    const { comparing } = createRequire(process.cwd() + '/')('${prefix}compare');
    let reads = 0;
    const order = comparing((item) => (reads++, item.n));
    const items = Array.from({ length: 5000 }, (_, i) => ({ n: (i * 7919) % 5000 }));
    const set = new TreeSet(items, order);
    const count = (work) => ((reads = 0), work(), reads / items.length);
    console.log(JSON.stringify([count(() => items.map(set.has, set)), count(() => stableSort(items, order))]));
  `;
  const output = run(process.execPath, ['--input-type=module', '--eval', program], project);
  // The general paths read over twenty keys for each item.
  for (const reads of JSON.parse(output)) assert.ok(reads < 5, `${reads} key reads an item`);
}

function withDependencies(name) {
  const manifest = packages.find((candidate) => candidate.name === name);
  assert.ok(manifest, `${name} is a runtime dependency, but not a published sortkit package`);
  return [name, ...Object.keys(manifest.dependencies ?? {}).flatMap(withDependencies)];
}
