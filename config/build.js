// Builds the package in the current folder: ESM, CommonJS, types and source maps. In the repository's
// root that is `sortkit`, which an install from git gives, and which holds all the packages.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { rollup } from 'rollup';
import { build as tsup } from 'tsup';
import { compileSources, TSCONFIG } from './compile-sources.js';

const { exports, dependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const isRoot = existsSync('packages');
const dir = isRoot ? 'dist/lib' : 'dist';

/** The source of each entry point, by the name of its built file. */
const entry = {};
for (const [subpath, { import: target }] of Object.entries(exports)) {
  if (!target) continue;
  const parts = subpath.split('/').slice(1);
  const folder = isRoot ? `packages/${parts.shift()}` : '.';
  entry[basename(target.default, '.js')] = `${folder}/src/${parts[0] ?? 'index'}.ts`;
}

/** A source module's place among the built ones: `core/sift`, or `internal/checks` for another package's. */
function moduleName({ facadeModuleId: source, isEntry, name }) {
  if (isEntry) return name;
  const path = relative(isRoot ? 'packages' : 'src', source).replaceAll('\\', '/');
  return path
    .replace(/^(\.\.\/)+/, '')
    .replace('/src/', '/')
    .replace(/\.ts$/, '');
}

async function buildCode() {
  const sources = Object.values(entry).map((path) => resolve(path));
  const bundle = await rollup({
    input: entry,
    external: Object.keys(dependencies),
    plugins: [compileSources(sources)],
    treeshake: { moduleSideEffects: false },
  });
  // Runtimes get few files, since Node takes four times as long to load one for each module.
  for (const [format, extension] of [
    ['es', 'js'],
    ['cjs', 'cjs'],
  ]) {
    await bundle.write({
      dir,
      format,
      sourcemap: true,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[hash].${extension}`,
    });
  }
  // Bundlers get one for each: webpack drops a file that goes unused, but not a class within one.
  await bundle.write({
    dir: `${dir}/modules`,
    format: 'es',
    sourcemap: true,
    preserveModules: true,
    entryFileNames: (chunk) => `${moduleName(chunk)}.js`,
  });
}

function buildTypes() {
  // `consume()` gives an async iterator, which the default library of an ES2017 target lacks.
  const banner = '/// <reference lib="es2018.asynciterable" />';
  return tsup({
    entry,
    outDir: dir,
    format: ['esm', 'cjs'],
    dts: { only: true, banner },
    tsconfig: TSCONFIG,
    config: false,
    silent: true,
  });
}

rmSync(dir, { recursive: true, force: true });
await Promise.all([buildTypes(), buildCode()]);
