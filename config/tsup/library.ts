// The settings that the five packages and the root package have in common.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['plugins']>[number];

export interface Library {
  outDir: string;
  tsconfig: string;
  /** Returns the source file of a subpath in the manifest's `exports`, given as its segments. */
  sourceOf: (subpath: string[]) => string;
  /** Returns the name under which a top-level source file is built for bundlers. */
  moduleNameOf: (source: string) => string;
  /** Plugins for the single-file build only. */
  runtimePlugins?: Options['esbuildPlugins'];
}

/**
 * esbuild declares a bundle's constants and classes with `var`, which V8 must read again at each
 * use. Declaring them with `const` lets V8 inline them. This relies on a name that starts with a
 * capital letter never being reassigned, which the linter enforces.
 */
const foldableConstants: Plugin = {
  name: 'foldable-constants',
  renderChunk: (code) => ({ code: code.replace(/^var (?=[A-Z]\w* = )/gm, 'const ') }),
};

/**
 * Makes each entry point its own default export. A bundler resolves `require` to the ES module too,
 * and TypeScript compiles `import heap from '@sortkit/heap'` to a read of `default` on that module.
 * Bundlers remove the export when it is not used.
 */
const selfAsDefault = (entry: Record<string, string>): Plugin => ({
  name: 'self-as-default',
  renderChunk: (code, { path, entryPoint }) =>
    Object.values(entry).includes(entryPoint ?? '')
      ? { code: `${code}export * as default from "./${basename(path)}";\n` }
      : undefined,
});

/** Returns the two builds of the package in the current folder: for runtimes, and for bundlers. */
export function libraryBuilds(library: Library): Options[] {
  const { outDir, tsconfig, sourceOf, moduleNameOf, runtimePlugins = [] } = library;
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entry: Record<string, string> = {};
  for (const [subpath, { module }] of Object.entries<{ module?: string }>(exports)) {
    if (module) entry[basename(module, '.js')] = sourceOf(subpath.split('/').slice(1));
  }
  const entrySources = Object.values(entry);
  const siblings = entrySources
    .map((source) => dirname(source))
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter((source) => source.endsWith('.ts') && !entrySources.includes(source));

  const shared: Options = {
    tsconfig,
    target: 'es2022',
    noExternal: ['@sortkit/internal'],
    sourcemap: true,
    silent: true,
  };

  // Runtimes get a single file, because Node takes four times as long to load a file per module.
  const forRuntimes: Options = {
    ...shared,
    entry,
    outDir,
    // The two builds run at the same time, and `modules` belongs to the other one.
    clean: ['!modules/**'],
    format: ['esm', 'cjs'],
    splitting: false,
    esbuildPlugins: runtimePlugins,
    plugins: [foldableConstants],
    // Replaces esbuild's getters with plain properties, so that a test can spy on an export.
    footer: ({ format }) =>
      format === 'cjs' ? { js: 'module.exports = { ...module.exports };' } : {},
    // `consume()` and `mergeSortedAsync` return async iterators, which an ES2017 target does not declare.
    dts: { banner: '/// <reference lib="es2018.asyncgenerator" />' },
  };

  // Bundlers get a file per top-level source file, because webpack drops an unused file but not an
  // unused class within a file.
  const forBundlers: Options = {
    ...shared,
    entry: {
      ...Object.fromEntries(siblings.map((source) => [moduleNameOf(source), source])),
      ...entry,
    },
    outDir: `${outDir}/modules`,
    clean: true,
    format: 'esm',
    splitting: true,
    plugins: [selfAsDefault(entry)],
  };

  return [forRuntimes, forBundlers];
}
