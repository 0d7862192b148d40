import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { cli: 'src/cli.ts', worker: 'src/scenarios/worker.ts' },
  // Gives a CommonJS build the `import.meta.url` by which the program finds its worker.
  shims: true,
  format: 'esm',
  splitting: false,
  // Also what turns `using` into code that Node 20 runs.
  target: 'es2022',
  // Bundled from their sources, so that the demo starts without waiting for their builds.
  noExternal: [/^@sortkit\//],
});
