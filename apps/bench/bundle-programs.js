// Bundles each published program, unchanged: once with its own collection library, and once with
// each of our adapters in that library's place.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const SWAPS = [
  {
    program: 'geokdbush',
    library: 'tinyqueue',
    adapters: ['priority-queue', 'binary-heap', 'numeric-queue'],
  },
  { program: 'polygon-clipping', library: 'splaytree', adapters: ['splay-tree'] },
  { program: 'memory-level', library: 'functional-red-black-tree', adapters: ['functional-tree'] },
  { program: 'glob', entry: 'glob/raw', library: 'lru-cache', adapters: ['weighted-cache'] },
];

for (const { program, entry = program, library, adapters } of SWAPS) {
  for (const variant of [library, ...adapters]) {
    await build({
      absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
      stdin: { contents: `module.exports = require('${entry}');`, resolveDir: '.' },
      outfile: `dist/programs/${program}.${variant}.cjs`,
      alias: variant === library ? {} : { [library]: `./src/adapters/${variant}` },
      resolveExtensions: ['.ts', '.js', '.cjs', '.json'],
      bundle: true,
      platform: 'node',
      target: 'node20',
      // The repository's `paths` would lead to the sources, and users get the builds.
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
  }
}
