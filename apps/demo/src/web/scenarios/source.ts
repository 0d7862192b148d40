import { parse } from 'sugar-high/core';
import * as typescript from 'sugar-high/lang/typescript';
import { html, scroller } from '../dom.js';

/** The text of the scenarios' files, by their path from here. */
const files = import.meta.glob<string>(
  ['../../algorithms/*.ts', '../../scenarios/**/*.ts', '!**/{all,scenario,theme,*.test}.ts'],
  { query: '?raw', import: 'default', eager: true },
);

/** On Node 20, a worker thread cannot read TypeScript even under tsx. */
const WITH_WORKER =
  'npx esbuild main=main.mts worker=scenarios/worker.ts --bundle --format=esm --outdir=. --platform=node --out-extension:.js=.mjs && node main.mjs';

/** Draws a scenario's source file, followed by collapsed boxes for its imports and for a file that runs it. */
export function drawSources(id: string): HTMLElement[] {
  const paths = new Set([pathOf(id)]);
  for (const path of paths) {
    // A file names another in an import, or as the script of a worker.
    for (const [, name] of files[path].matchAll(/(?:from '\.[^']*\/|new URL\(`)([\w-]+)/g))
      paths.add(pathOf(name));
  }
  const sources = [...paths].map((path) => [path.replace('../../', ''), files[path]]);
  const own = sources[0][0].replace(/ts$/, 'js');
  const main = `import { input, run } from './${own}';\n\nconsole.dir(await run(input), { depth: null });`;
  const command = paths.has(pathOf('worker')) ? WITH_WORKER : 'npx tsx main.mts';
  const boxes = [...sources, ['main.mts', main]].map(([name, text], at) =>
    html(
      'details',
      { class: 'source', open: at === 0 ? '' : undefined },
      html('summary', {}, name),
      scroller(name, html('pre', {}, html('code', {}, ...highlight(text)))),
    ),
  );
  const how =
    'To run this yourself, install the packages as the top of the page shows, save these files under their names, and run ';
  return [...boxes, html('p', { class: 'how' }, how, html('code', {}, command), '.')];
}

function pathOf(name: string): string {
  const path = Object.keys(files).find((candidate) => candidate.endsWith(`/${name}.ts`));
  if (!path) throw new Error(`The page has no source for ${name}.ts`);
  return path;
}

function highlight(source: string): (Node | string)[] {
  return parse(source.trimEnd(), typescript).lines.flatMap(({ tokens }) => [
    ...tokens.map(({ type, value }) => html('span', { class: `token-${type}` }, value)),
    '\n',
  ]);
}
