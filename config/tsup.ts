// Builds the package in the current folder. In the repository's root that is `sortkit`, which an
// install from git gives, and which holds all the packages and the demo.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Options } from 'tsup';

const isRoot = existsSync('packages');
const outDir = isRoot ? 'dist/lib' : 'dist';
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The source of each entry point, and of each file beside one, by the name of its built file. */
const entry: Record<string, string> = {};
const modules: Record<string, string> = {};
for (const [subpath, { module }] of Object.entries<{ module?: string }>(exports)) {
  if (!module) continue;
  const parts = subpath.split('/').slice(1);
  const folder = isRoot ? parts.shift() : '';
  const src = isRoot ? `packages/${folder}/src` : 'src';
  entry[basename(module, '.js')] = `${src}/${parts[0] ?? 'index'}.ts`;
  for (const file of readdirSync(src).filter((name) =>
    /(?<!\.test|^index|^inspect)\.ts$/.test(name),
  ))
    modules[['parts', folder, basename(file, '.ts')].filter(Boolean).join('/')] = `${src}/${file}`;
}

const shared: Options = {
  // Any package's will do. The base has no `include`, so it would take in the whole repository.
  tsconfig: isRoot ? 'packages/compare/tsconfig.json' : 'tsconfig.json',
  target: 'es2022',
  noExternal: ['@sortkit/internal'],
  sourcemap: true,
  silent: true,
};

/** In the root package the others share one `compare`, so that `naturalOrder` is one function. */
const sharedCompare: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'shared-compare',
  setup(build) {
    const path = build.initialOptions.format === 'cjs' ? './compare.cjs' : './compare.js';
    build.onResolve({ filter: /^@sortkit\/compare$/ }, () => ({ path, external: true }));
  },
};

/** esbuild declares a bundle's constants and classes by `var`, which V8 reads anew at each use. */
const foldableConstants: NonNullable<Options['plugins']>[number] = {
  name: 'foldable-constants',
  renderChunk: (code) => ({ code: code.replace(/^var (?=[A-Z]\w* = )/gm, 'const ') }),
};

/** Runtimes get a single file, since Node takes four times as long to load one for each module. */
const forRuntimes: Options = {
  ...shared,
  entry,
  outDir,
  format: ['esm', 'cjs'],
  splitting: false,
  esbuildPlugins: isRoot ? [sharedCompare] : [],
  plugins: [foldableConstants],
  // Plain properties in place of esbuild's getters, which a test's spy could not replace.
  footer: ({ format }) =>
    format === 'cjs' ? { js: 'module.exports = { ...module.exports };' } : {},
  // `consume()` and `mergeSortedAsync` give async iterators, which the default library of an ES2017 target lacks.
  dts: { banner: '/// <reference lib="es2018.asyncgenerator" />' },
};

/** Bundlers get many: webpack drops a file that goes unused, but not a class within one. */
const forBundlers: Options = {
  ...shared,
  entry: { ...modules, ...entry },
  outDir: `${outDir}/modules`,
  format: 'esm',
  splitting: true,
};

const demo: Options = {
  entry: {
    'sortkit-demo': 'apps/demo/src/cli.ts',
    worker: 'apps/demo/src/scenarios/worker.ts',
  },
  outDir: 'dist/bin',
  tsconfig: 'apps/demo/tsconfig.json',
  target: 'es2022',
  // The demo's libraries are bundled, so that `sortkit` has no dependencies. Some are CommonJS.
  format: 'cjs',
  // The program finds its worker by `import.meta.url`.
  shims: true,
  silent: true,
};

// Not by `clean`: the builds run side by side, and one's folder holds another's.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([forRuntimes, forBundlers, ...(isRoot ? [demo] : [])]);
