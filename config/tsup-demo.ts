import { defineConfig } from 'tsup';

/** The `sortkit-demo` command of the root package, which an install from git gives. */
export default defineConfig({
  entry: {
    'sortkit-demo': 'apps/demo/src/cli.ts',
    worker: 'apps/demo/src/scenarios/node-worker.ts',
  },
  outDir: 'dist/bin',
  tsconfig: 'apps/demo/tsconfig.json',
  target: 'es2022',
  // The demo's libraries are bundled, so that `sortkit` has no dependencies. Some are CommonJS.
  format: 'cjs',
  // The program finds its worker by `import.meta.url`.
  shims: true,
  clean: true,
  silent: true,
});
