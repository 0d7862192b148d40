import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { run } from './shell.js';

function bundle(project, contents) {
  const options = { bundle: true, format: 'esm', minifyWhitespace: true, write: false };
  const { outputFiles, warnings } = buildSync({
    ...options,
    stdin: { contents, resolveDir: project },
  });
  assert.deepEqual(warnings, []);
  return outputFiles[0].text;
}

/** Checks that a bundle which both imports and requires `specifier` gets one copy of it. */
export function checkOneCopy(project, specifier) {
  const code = bundle(project, bothWays(specifier));
  writeFileSync(join(project, 'both.mjs'), code);
  assert.equal(run(process.execPath, ['both.mjs'], project).trim(), 'true', specifier);
}

/** Checks that a default import works after tsc compiles it to CommonJS and esbuild bundles it. */
export function checkDefaultImport(project, specifier) {
  writeFileSync(join(project, 'default.mjs'), bundle(project, defaultImport(specifier)));
  assert.equal(run(process.execPath, ['default.mjs'], project).trim(), 'true', specifier);
}

/** A CommonJS program that prints whether the default import has all the named exports. */
export const defaultImport = (specifier) =>
  ts.transpile(
    `import whole from '${specifier}';
    import * as named from '${specifier}';
    console.log(Object.keys(named).every((name) => name === 'default' || whole[name] === named[name]));`,
    { module: ts.ModuleKind.CommonJS, esModuleInterop: true },
  );

/** A program that prints whether `import` and `require` give the same functions. */
export const bothWays = (specifier) => `
  import * as imported from '${specifier}';
  const required = require('${specifier}');
  console.log(Object.keys(imported).every((name) => imported[name] === required[name]));`;

/** The public classes that store their contents in another public class. */
const BUILT_ON = { RangeMap: ['RedBlackMap'], RangeSet: ['RedBlackMap'] };

/**
 * Checks that importing one class of `specifier` bundles only that class and those that
 * `BUILT_ON` lists for it. The bundle may also contain error classes.
 */
export function checkTreeShaking(project, specifier) {
  const exported = createRequire(join(project, 'package.json'))(specifier);
  const classes = Object.keys(exported).filter((name) => /^[A-Z]/.test(name));
  const collections = classes.filter((name) => !name.endsWith('Error'));
  for (const name of collections) {
    const code = bundle(project, `export { ${name} } from '${specifier}';`);
    const found = collections.filter((other) =>
      new RegExp(`[ ,]_?${other}\\d*=class\\b`).test(code),
    );
    const needed = [name, ...(BUILT_ON[name] ?? [])];
    assert.deepEqual(found.sort(), needed.sort(), `Importing ${name} bundles: ${found.join(', ')}`);
  }
}
