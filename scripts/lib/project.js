// A user's project: an empty folder, an install, and the programs of ../consumer.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './shell.js';
import { publicPackages, root } from './workspace.js';

const FORMATS = ['module', 'commonjs'];
const CONSUMER = join(root, 'scripts/consumer');

/**
 * The manual's arguments to `npm install`. Without the flag, npm 12 refuses a git URL. With the
 * narrower `root`, npm 11.11 does.
 */
export const FROM_GIT = ['--allow-git=all', `git+${pathToFileURL(root)}`];

/** Makes an empty project at `path`, and runs `npm install` there with `args`. */
export function createProject(path, args, env) {
  mkdirSync(path, { recursive: true });
  writeFileSync(join(path, 'package.json'), JSON.stringify({ private: true }));
  run('npm', ['install', '--no-audit', '--no-fund', ...args], path, env);
  return path;
}

/** Builds and packs `packages` into `folder`, and gives the tarball of each by name. */
export function pack(folder, packages = publicPackages()) {
  const workspaces = packages.map(({ name }) => `--workspace=${name}`);
  const packed = run('npm', ['pack', '--json', '--pack-destination', folder, ...workspaces], root);
  return new Map(
    Object.values(JSON.parse(packed)).map(({ name, filename }) => [name, join(folder, filename)]),
  );
}

/** The programs that each release has for `packages`, such as `0.2.0/heap`. */
export function programsOf(packages) {
  return readdirSync(CONSUMER)
    .flatMap((release) => packages.map(({ folder }) => `${release}/${folder}`))
    .filter((name) => existsSync(join(CONSUMER, `${name}.ts`)));
}

/** Copies in the programs for `packages`, as ESM and as CommonJS, importing from `prefix`. */
export function addPrograms(project, packages, prefix = '@sortkit/') {
  for (const type of FORMATS) {
    for (const name of programsOf([{ folder: 'check' }, ...packages])) {
      const source = readFileSync(join(CONSUMER, `${name}.ts`), 'utf8');
      mkdirSync(dirname(join(project, type, name)), { recursive: true });
      writeFileSync(join(project, type, `${name}.ts`), source.replaceAll('@sortkit/', prefix));
    }
    writeFileSync(join(project, type, 'package.json'), JSON.stringify({ type }));
  }
}

/** Type-checks the programs and the installed declarations. Under `nodenext` it also emits. */
export function compile(project, moduleResolution = 'nodenext', lib = 'es2022', target = 'es2022') {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
    // Fails if an export of a program has an inferred type that a declaration file cannot name.
    declaration: true,
    target,
    lib: [lib],
    types: [],
    moduleResolution,
    module: moduleResolution === 'bundler' ? 'esnext' : moduleResolution,
    noEmit: moduleResolution === 'bundler',
  };
  const config = JSON.stringify({ compilerOptions, include: FORMATS });
  writeFileSync(join(project, 'tsconfig.json'), config);
  run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], project);
}

/** Runs the compiled programs in both formats. Each must reach its last line. */
export function runPrograms(project, packages, [command, ...args] = [process.execPath], env) {
  for (const type of FORMATS) {
    for (const name of programsOf(packages)) {
      const file = join(type, `${name}.js`);
      const output = run(command, [...args, file], project, env);
      assert.equal(output.trim(), 'finished', `${file} stopped early`);
    }
  }
}
