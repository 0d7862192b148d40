// Builds one of the published packages. Run it in that package's folder.
import { basename } from 'node:path';
import { defineConfig } from 'tsup';
import { libraryBuilds } from './library.js';

export default defineConfig(
  libraryBuilds({
    outDir: 'dist',
    tsconfig: 'tsconfig.json',
    sourceOf: ([name = 'index']) => `src/${name}.ts`,
    moduleNameOf: (source) => `parts/${basename(source, '.ts')}`,
  }),
);
