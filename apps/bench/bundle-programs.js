// Bundles each published program, unchanged, as a function of `require`. The benchmark then hands it
// its own collection library, or ours in that library's place.
import { build } from 'esbuild';

for (const entry of ['geokdbush', 'polygon-clipping', 'memory-level', 'glob/raw']) {
  await build({
    stdin: { contents: `module.exports = require('${entry}');`, resolveDir: '.' },
    outfile: `dist/programs/${entry.split('/')[0]}.cjs`,
    external: ['tinyqueue', 'splaytree', 'functional-red-black-tree', 'lru-cache'],
    banner: { js: 'module.exports = (require, module = {}) => {' },
    footer: { js: 'return module.exports; };' },
    bundle: true,
    platform: 'node',
    target: 'node20',
  });
}
