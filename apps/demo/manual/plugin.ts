import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import type { Plugin } from 'vite';
import { layOut, servedAs } from './page.js';

const ROOT = new URL('../../../', import.meta.url);

/** The README as a page, with all that its links reach, by the path that each is served at. */
function renderManual(): Map<string, string | Buffer> {
  const markdown = new MarkdownIt({ html: true });
  const files = new Map<string, string | Buffer>();
  const pages = new Map<string, ReturnType<typeof markdown.parse>>();
  const paths = new Set(['README.md']);
  for (const path of paths) {
    const content = readFileSync(new URL(path, ROOT));
    if (path.endsWith('.md')) pages.set(path, markdown.parse(content.toString(), {}));
    else files.set(servedAs(path), content);
    for (const link of pages.get(path)?.flatMap((token) => token.children ?? []) ?? []) {
      const name = link.type === 'image' ? 'src' : 'href';
      const [, target, hash] = /^([^#:]+)(#.*|)$/.exec(link.attrGet(name) ?? '') ?? [];
      if (!target) continue;
      paths.add(posix.join(posix.dirname(path), target));
      link.attrSet(name, servedAs(target) + hash);
    }
  }
  const order = ['README.md', 'packages/', 'docs/', 'apps/'].flatMap((start) =>
    [...pages.keys()].filter((path) => path.startsWith(start)),
  );
  for (const [path, tokens] of pages)
    files.set(servedAs(path), layOut(markdown, path, tokens, order));
  return files.set('index.html', files.get('README.html')!);
}

/** Serves the manual beside the page, so that the link to it works wherever the page is. */
export function manual(): Plugin {
  return {
    name: 'manual',
    generateBundle() {
      for (const [path, source] of renderManual())
        this.emitFile({ type: 'asset', fileName: `manual/${path}`, source });
    },
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        const [path] = request.url!.split('?');
        if (path === '/manual') return void response.writeHead(302, { location: 'manual/' }).end();
        const name = /^\/manual\/(.*)/.exec(path)?.[1];
        const file = name !== undefined && renderManual().get(name || 'index.html');
        if (!file) return next();
        if (typeof file === 'string') response.setHeader('content-type', 'text/html');
        response.end(file);
      });
    },
  };
}
