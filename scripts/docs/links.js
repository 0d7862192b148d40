// Reads the links and headings of pages, and finds the links that lead nowhere.
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true });

/** Returns the `links` and the `anchors` of an HTML page. */
export function readHtml(html) {
  const values = (pattern) => [...html.matchAll(pattern)].map(([, value]) => value);
  return {
    links: values(/<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]*)"/g),
    anchors: values(/<\w[^>]*? id="([^"]*)"/g),
  };
}

/**
 * Returns the `sections` of a Markdown page, each with its `heading` and `text`, and its `links` and
 * `anchors` as they are on GitHub.
 */
export function readMarkdown(text) {
  const tokens = markdown.parse(text, {});
  const sections = [];
  for (const [index, { type, children }] of tokens.entries()) {
    if (tokens[index - 1]?.type === 'heading_open') {
      const parts = children.filter((child) => child.type !== 'html_inline');
      sections.push({ heading: parts.map((child) => child.content).join(''), text: '' });
    } else if (type === 'inline' && sections.length > 0) {
      sections.at(-1).text += children.map((child) => child.content || ' ').join('') + ' ';
    }
  }
  const { links, anchors } = readHtml(markdown.renderer.render(tokens, markdown.options, {}));
  const counts = new Map();
  for (const { heading } of sections) {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    anchors.push(count > 0 ? `${slug}-${count}` : slug);
  }
  return { sections, links, anchors };
}

/** Returns the `path` and the `anchor` of a link on the page `from`, unless it leads to another site. */
export function resolveLink(from, link) {
  if (/^([a-z]+:|\/\/)/i.test(link)) return undefined;
  const [, file, anchor] = /^([^?#]*)[^#]*#?(.*)$/.exec(decodeURIComponent(link));
  return { path: file ? posix.join(posix.dirname(from), file) : from, anchor };
}

/**
 * Returns a message for each link in `paths` whose file or anchor is missing. `read(path)` returns
 * the `links` and `anchors` of a page, `{}` for any other file, and `undefined` for a missing file.
 */
export function findDeadLinks(paths, read) {
  const pages = new Map();
  const pageAt = (path) => pages.get(path) ?? pages.set(path, read(path)).get(path);
  return paths.flatMap((from) =>
    [...new Set(pageAt(from).links)].flatMap((link) => {
      const target = resolveLink(from, link);
      if (!target) return [];
      const page = target.path.startsWith('../') ? undefined : pageAt(target.path);
      if (!page) return `${from}: ${link}: no such file`;
      const isMissing = target.anchor && page.anchors && !page.anchors.includes(target.anchor);
      return isMissing ? `${from}: ${link}: no such anchor` : [];
    }),
  );
}
