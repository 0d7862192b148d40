import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/cli.ts'],
  format: 'esm',
  // Also what turns `using` into code that Node 20 runs.
  target: 'es2022',
  // Bundled from their sources, so that the demo starts without waiting for their builds.
  noExternal: [/^@sortkit\//],
});
