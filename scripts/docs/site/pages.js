// The hand-written part of the site. Every file keeps the path that it has in the repository, so a
// relative link needs nothing but a new extension.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { manualPages } from '../../lib/find-examples.js';
import { root } from '../../lib/workspace.js';
import { readMarkdown, resolveLink } from '../links.js';

/**
 * Returns the `pages` of the manual, and the paths of the other `files` that they link to. A linked
 * Markdown file, such as a changelog, becomes a page that is not `isListed` in the menu or the search.
 */
export function readPages() {
  const listed = manualPages();
  const paths = new Set(listed);
  const pages = [];
  const files = new Set();
  for (const path of paths) {
    const text = readFileSync(join(root, path), 'utf8');
    const { sections, links } = readMarkdown(text);
    const targets = links.flatMap((link) => resolveLink(path, link)?.path ?? []);
    const title = sections[0]?.heading ?? path;
    pages.push({ path, text, title, sections, targets, isListed: listed.includes(path) });
    for (const target of targets.filter(isCopied)) {
      (target.endsWith('.md') ? paths : files).add(target);
    }
  }
  return { pages, files };
}

/** The site renders the API reference from the TSDoc, as the Markdown in `docs/api` is. */
function isCopied(path) {
  if (path.startsWith('docs/api/') || path.startsWith('../')) return false;
  return statSync(join(root, path), { throwIfNoEntry: false })?.isFile();
}

/** Returns a file's name on the site. Without `.txt`, a browser would download a source file. */
export function servedAs(path) {
  if (/\.(png|svg|jpg|gif|webp)$/.test(path)) return path;
  return path.endsWith('.md') ? path.replace(/md$/, 'html') : `${path}.txt`;
}

/** Points the relative links of a rendered page at the files of the site. */
export function rewriteLinks(html) {
  return html.replace(/(?<=<a href=")[^":#]+(?=["#])/g, servedAs);
}
