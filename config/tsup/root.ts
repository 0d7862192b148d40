// Builds the root package, `sortkit`, which is what an install from git provides. It contains all
// five packages and the demo.
import { defineConfig, type Options } from 'tsup';
import { libraryBuilds } from './library.js';

/** Makes the other four packages import one `compare`, so that there is only one `naturalOrder`. */
const sharedCompare: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'shared-compare',
  setup(build) {
    const path = build.initialOptions.format === 'cjs' ? './compare.cjs' : './compare.js';
    build.onResolve({ filter: /^@sortkit\/compare$/ }, () => ({ path, external: true }));
  },
};

const packages = libraryBuilds({
  outDir: 'dist/lib',
  // Any package's tsconfig works. The base has no `include`, so it would cover the whole repository.
  tsconfig: 'packages/compare/tsconfig.json',
  sourceOf: ([folder, name = 'index']) => `packages/${folder}/src/${name}.ts`,
  moduleNameOf: (source) => source.replace(/^packages\/(\w+)\/src\/(.+)\.ts$/, 'parts/$1/$2'),
  runtimePlugins: [sharedCompare],
});

const demo: Options = {
  entry: {
    'sortkit-demo': 'apps/demo/src/cli.ts',
    worker: 'apps/demo/src/scenarios/worker.ts',
  },
  outDir: 'dist/bin',
  clean: true,
  tsconfig: 'apps/demo/tsconfig.json',
  target: 'es2022',
  // The demo's libraries are bundled, so that `sortkit` has no dependencies. Some are CommonJS.
  format: 'cjs',
  // The program finds its worker through `import.meta.url`, which CommonJS lacks.
  shims: true,
  silent: true,
};

export default defineConfig([...packages, demo]);
