import { defineConfig } from 'tsup';
import { shortNamesPlugin } from './short-names.js';

/** The build of every package. Its `build` script names the entry files. */
export default defineConfig({
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  dts: true,
  clean: true,
  sourcemap: true,
  // Entries of one package must share their classes, in CommonJS too.
  splitting: true,
  // Rollup's pass drops the parts of @sortkit/internal that a package does not use.
  treeshake: true,
  esbuildPlugins: [shortNamesPlugin],
});
