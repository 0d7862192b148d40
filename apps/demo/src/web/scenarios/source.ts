import { parse } from 'sugar-high/core';
import * as typescript from 'sugar-high/lang/typescript';
import { html, scroller } from '../dom.js';

/** The text of the very files that the page runs, by their path from here. */
const files = import.meta.glob<string>(
  [
    '../../algorithms/*.ts',
    '../../scenarios/*/*.ts',
    '../../scenarios/error-name.ts',
    '!**/{theme,info,*.test}.ts',
  ],
  { query: '?raw', import: 'default', eager: true },
);

/** A scenario's file, and then, folded, each file of the demo that it imports. */
export function drawSources(id: string): HTMLElement[] {
  const own = pathOf(id);
  const imported = [...files[own].matchAll(/from '\.[^']*\/([\w-]+)\.js'/g)].map(([, name]) =>
    pathOf(name),
  );
  return [own, ...imported].map((path) => {
    const name = path.replace('../../', '');
    return html(
      'details',
      { class: 'source', open: path === own ? '' : undefined },
      html('summary', {}, name),
      scroller(name, html('pre', {}, html('code', {}, ...highlight(files[path])))),
    );
  });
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
