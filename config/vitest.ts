import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('../packages/', import.meta.url));

/** The tests of every workspace. They run on the sources, so they need no build. */
export default defineConfig({
  resolve: {
    alias: [
      { find: '@sortkit/tree/inspect', replacement: `${packages}tree/src/inspect.ts` },
      {
        find: '@sortkit/internal/testing',
        replacement: `${packages}internal/test/helpers/index.ts`,
      },
      { find: /^@sortkit\/(\w+)$/, replacement: `${packages}$1/src/index.ts` },
    ],
  },
  test: {
    include: ['{src,test}/**/*.test.ts'],
    // Tests of what stays referenced force a collection.
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
  },
});
