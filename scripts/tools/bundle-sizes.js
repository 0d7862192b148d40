import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { run } from '../lib/shell.js';
import { bothWays, defaultImport } from '../lib/tree-shaking.js';
import { entryPoints } from '../lib/workspace.js';

const MOST_OVER_ESBUILD = 1.2;

/** Programs that must print `true` when bundled, by the fault that each one detects. */
const INTEROP_PROGRAMS = {
  'two copies for import and require': bothWays,
  'the default import lacks an export': defaultImport,
};

/** The size budgets of the minimal classes, which hold in both bundlers. */
const MINIMAL = { BinaryHeap: 800, LruMap: 800, RedBlackMap: 1600, WeightedList: 2200 };

/** Bundles each public export alone, by webpack and by esbuild, and compares the gzipped sizes. */
export async function checkBundleSizes(project, packages, require) {
  const webpack = promisify(require('webpack'));
  const faults = [];
  const output = { path: project, filename: 'webpack.js' };
  for (const { specifier } of packages.flatMap(entryPoints)) {
    for (const name of Object.keys(require(specifier))) {
      const entry = join(project, 'entry.mjs');
      writeFileSync(entry, `import { ${name} } from '${specifier}'; globalThis.used = ${name};`);
      const stats = await webpack({ mode: 'production', context: project, entry, output });
      assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString());
      const byWebpack = gzipSync(readFileSync(join(project, output.filename))).length;
      const options = { entryPoints: [entry], bundle: true, minify: true, write: false };
      const byEsbuild = gzipSync(buildSync(options).outputFiles[0].contents).length;
      if (
        byWebpack > MOST_OVER_ESBUILD * byEsbuild ||
        Math.max(byWebpack, byEsbuild) > MINIMAL[name]
      ) {
        faults.push(`${name}: ${byWebpack} bytes by webpack, ${byEsbuild} by esbuild`);
      }
      if (MINIMAL[name]) console.log(`  ${name}: ${byWebpack} by webpack, ${byEsbuild} by esbuild`);
    }
    for (const [fault, program] of Object.entries(INTEROP_PROGRAMS)) {
      const entry = join(project, 'interop.js');
      writeFileSync(entry, program(specifier));
      await webpack({ mode: 'development', context: project, entry, output });
      if (run(process.execPath, [output.filename], project).trim() !== 'true')
        faults.push(`${specifier}: ${fault}`);
    }
  }
  assert.deepEqual(faults, []);
}
