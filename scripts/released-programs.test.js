import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './lib/workspace.js';

/** Add a line when a release goes out. */
const DIGESTS = {
  '0.2.0': '97cafc53544d7f0cff3af24e1cb4f9355973577114574231827f4bea1ff612ab',
  '0.3.0': '642d331e52579bd7a1a32cc79094e7d433db17900a5c88c5d952e578ffb61cec',
  '0.4.0': 'ff7a5f23627ca13e84b1bb9c684de36f9a1c794da3497c988ae025bad41f0b51',
  '0.4.0-types': '1954dc47bdb592c4589f2eb56bd439b9c40b33bfb11b3614875cac36ac8bc5f8',
  '0.5.0': 'abbca7f83b753d86a492a3d197ab8828bef6afc9bdae70a9cf18d4cc681ebceb',
};

test.each(Object.entries(DIGESTS))('the programs written for %s are unchanged', (release, kept) => {
  const folder = join(root, 'scripts/consumer', release);
  const hash = createHash('sha256');
  for (const name of readdirSync(folder).sort()) {
    hash.update(readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n'));
  }
  expect(hash.digest('hex')).toBe(kept);
});
