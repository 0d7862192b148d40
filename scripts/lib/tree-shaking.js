import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/**
 * Checks that importing one class of `specifier` bundles none of the others.
 * Error classes may come along.
 */
export function checkTreeShaking(project, specifier) {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      format: 'esm',
      minifyWhitespace: true,
      write: false,
    }).outputFiles[0].text;

  const exported = createRequire(join(project, 'package.json'))(specifier);
  const classes = Object.keys(exported).filter((name) => /^[A-Z]/.test(name));
  const collections = classes.filter((name) => !name.endsWith('Error'));
  for (const name of collections) {
    const code = bundle(`export { ${name} } from '${specifier}';`);
    const found = collections.filter((other) =>
      new RegExp(`[ ,]_?${other}\\d*=class\\b`).test(code),
    );
    assert.deepEqual(found, [name], `Importing ${name} bundles: ${found.join(', ')}`);
  }
}
