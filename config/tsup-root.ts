import { defineConfig } from 'tsup';
import packageBuild from './tsup.js';

/**
 * The root package, `sortkit`, which an install from git gives. There `@sortkit/compare` cannot be
 * resolved, so one build bundles all the sources, and its entries share their chunks.
 */
export default defineConfig([
  {
    ...packageBuild,
    entry: {
      compare: 'packages/compare/src/index.ts',
      heap: 'packages/heap/src/index.ts',
      lru: 'packages/lru/src/index.ts',
      sort: 'packages/sort/src/index.ts',
      tree: 'packages/tree/src/index.ts',
      'tree-inspect': 'packages/tree/src/inspect.ts',
    },
    outDir: 'dist/lib',
    // Any package's will do. The base has no `include`, so it would take in the whole repository.
    tsconfig: 'packages/compare/tsconfig.json',
    silent: true,
  },
  {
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
  },
]);
