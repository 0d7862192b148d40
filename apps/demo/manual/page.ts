import { posix } from 'node:path';
import type MarkdownIt from 'markdown-it';

type Token = ReturnType<MarkdownIt['parse']>[number];

/** A page with this many sections starts with a list of them. */
const LONG = 5;

const STYLE = `
:root { color-scheme: light dark }
body { max-width: 56em; margin: auto; padding: 1em; font: 16px/1.5 system-ui, sans-serif; overflow-wrap: break-word }
nav { display: flex; flex-wrap: wrap; gap: 0.2em 1em; font-size: 0.9em }
nav.pages { padding-bottom: 0.8em; border-bottom: 1px solid #8886 }
nav.contents { padding: 0.7em 1em; background: #8882 }
[aria-current] { color: inherit; font-weight: bold; text-decoration: none }
pre, table { display: block; overflow-x: auto; border-collapse: collapse }
pre { padding: 1em; background: #8882 }
td, th { padding: 0.3em 0.7em; border: 1px solid #8886; text-align: left }
img { max-width: 100% }
@media (max-width: 700px) {
  table:has(a) thead, table:has(a) td:empty { display: none }
  table:has(a) :is(tbody, tr, td) { display: block; padding: 0; border: 0 }
  table:has(a) tr { padding: 0.5em 0; border-top: 1px solid #8886 }
  table:has(a) td:first-child { font-weight: 600 }
  table:has(a) td + td::before { content: attr(data-column) ': '; opacity: 0.7 }
}`;

/** A browser would download a source file or a licence, unless it is named as text. */
export function servedAs(path: string): string {
  if (path.endsWith('.png')) return path;
  return path.endsWith('.md') ? path.replace(/md$/, 'html') : `${path}.txt`;
}

/** What the bar calls a page. */
function labelOf(path: string): string {
  if (path === 'README.md') return 'Overview';
  const name = path.split('/')[1].replace('.md', '');
  if (path.startsWith('packages/')) return `@sortkit/${name}`;
  return path.startsWith('apps/') ? `About the ${name}` : name[0].toUpperCase() + name.slice(1);
}

/** A phone stacks a table's cells, so each must know its heading. */
function labelCells(tokens: Token[]): void {
  let columns: string[] = [];
  let column = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.type === 'table_open') columns = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') columns.push(tokens[at + 1].content.replaceAll('`', ''));
    if (token.type === 'td_open') token.attrSet('data-column', columns[column++]);
  }
}

/** One of the `pages` as HTML, with a bar that leads to the others and to the demo. */
export function layOut(
  markdown: MarkdownIt,
  path: string,
  tokens: Token[],
  pages: string[],
): string {
  const { escapeHtml } = markdown.utils;
  const render = (part: Token[]): string => markdown.renderer.render(part, markdown.options, {});
  const link = (href: string, text: string, isCurrent?: boolean): string =>
    `<a href="${href}"${isCurrent ? ' aria-current="page"' : ''}>${escapeHtml(text)}</a>`;
  const hrefOf = (target: string): string =>
    posix.relative(posix.dirname(`/m/${path}`), `/m/${target}`);

  const headings = tokens.flatMap((token, at) => {
    if (token.type !== 'heading_open') return [];
    const text = tokens[at + 1].content.replaceAll('`', '');
    const id = text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
    token.attrSet('id', id);
    return [{ tag: token.tag, text, id, end: at + 3 }];
  });
  labelCells(tokens);
  const [title] = headings;
  const sections = headings.filter(({ tag }) => tag === 'h2');
  const contents = sections.map(({ id, text }) => link(`#${id}`, text)).join('');
  const bar = pages.map((page) => link(hrefOf(servedAs(page)), labelOf(page), page === path));

  return `<!doctype html><html lang="en"><meta charset="utf-8">
<title>${escapeHtml(title.text)} · the sortkit manual</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<style>${STYLE}</style>
<nav class="pages" aria-label="Pages">${link(hrefOf('../index.html'), 'Demo')}${bar.join('')}</nav>
<main>${render(tokens.slice(0, title.end))}
${sections.length >= LONG ? `<nav class="contents" aria-label="Contents">${contents}</nav>` : ''}
${render(tokens.slice(title.end))}</main>`;
}
