// What every shipped `dist` must be: a build of the current source, with source maps that work.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { readJson } from './workspace.js';

const LEFTOVERS = ['js', 'js.map', 'cjs', 'd.ts', 'd.cts'].map((type) => `chunk-STALE.${type}`);

/** Leaves `dist` as turbo can: it restores a cached build over the files of another. */
export function spoilBuild(dist) {
  mkdirSync(dist, { recursive: true });
  for (const name of [...LEFTOVERS, 'index.js']) writeFileSync(join(dist, name), '// stale\n');
}

/**
 * Checks the unpacked folder `dist`. Given `origin`, the folder where it was built, the sources in
 * its maps must also be those that are on disk now.
 */
export function checkShippedBuild(dist, origin) {
  assert.ok(existsSync(dist), `${dist} is missing: the package has no code`);
  const files = readdirSync(dist, { recursive: true });
  const leftovers = files.filter((name) => LEFTOVERS.includes(name));
  assert.deepEqual(leftovers, [], `${dist} holds files of an earlier build`);

  let traced = 0;
  for (const name of files.filter((file) => /\.c?js$/.test(file))) {
    const path = join(dist, name);
    const code = readFileSync(path, 'utf8');
    assert.ok(
      code.includes(`//# sourceMappingURL=${basename(name)}.map`),
      `${path} has no source map`,
    );
    const map = readJson(`${path}.map`);
    checkSources(path, map, origin && join(origin, dirname(name)));
    traced += traceFunctions(path, code, map);
  }
  assert.ok(traced > 0, `${dist} has no function to trace to its source`);
}

function checkSources(path, { sources, sourcesContent }, origin) {
  for (const [index, source] of sources.entries()) {
    assert.ok(!isAbsolute(source), `${path} gives away a path of the build machine: ${source}`);
    // No `src` is shipped, so a debugger has only this copy.
    const text = sourcesContent?.[index];
    assert.ok(text, `${path} has a map without the text of ${source}`);
    if (!origin) continue;
    const current = readFileSync(join(origin, source), 'utf8');
    assert.ok(text === current, `${path} was built from an earlier ${source}`);
  }
}

/** Follows each top-level function to the line that declares it, and gives their number. */
function traceFunctions(path, code, map) {
  const lookup = new SourceMap(map);
  let traced = 0;
  for (const [line, text] of code.split('\n').entries()) {
    // The bundler numbers names that clash. Its own helpers start with an underscore.
    const name = /^function ([a-z]+)/i.exec(text)?.[1];
    if (!name) continue;
    const { originalSource, originalLine } = lookup.findEntry(line, 'function '.length);
    const source = map.sourcesContent[map.sources.indexOf(originalSource)];
    const found = source?.split('\n')[originalLine];
    assert.ok(found?.includes(name), `${path} maps ${name} to the wrong line: ${found}`);
    traced++;
  }
  return traced;
}
