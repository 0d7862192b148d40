import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import type { Plugin } from 'vite';

const ROOT = new URL('../../', import.meta.url);

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><title>sortkit: the manual</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<style>
:root { color-scheme: light dark }
body { max-width: 56em; margin: auto; padding: 1em; font: 16px/1.5 system-ui, sans-serif; overflow-wrap: break-word }
pre, table { display: block; overflow-x: auto; border-collapse: collapse }
pre { padding: 1em; background: #8882 }
td, th { padding: 0.3em 0.7em; border: 1px solid #8886; text-align: left }
img { max-width: 100% }
</style>`;

/** A browser would download a source file or a licence, unless it is named as text. */
function servedAs(path: string): string {
  return path.endsWith('.png')
    ? path
    : path.endsWith('.md')
      ? path.replace(/md$/, 'html')
      : `${path}.txt`;
}

/** The README as a page, with all that its links reach, by the path that each is served at. */
function renderManual(): Map<string, string | Buffer> {
  const markdown = new MarkdownIt({ html: true });
  const files = new Map<string, string | Buffer>();
  const paths = new Set(['README.md']);
  for (const path of paths) {
    const content = readFileSync(new URL(path, ROOT));
    const tokens = path.endsWith('.md') ? markdown.parse(content.toString(), {}) : undefined;
    tokens?.forEach((token, at) => {
      if (token.type === 'heading_open') {
        token.attrSet(
          'id',
          tokens[at + 1].content
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
      }
      for (const link of token.children ?? []) {
        const name = link.type === 'image' ? 'src' : 'href';
        const [, target, hash] = /^([^#:]+)(#.*|)$/.exec(link.attrGet(name) ?? '') ?? [];
        if (!target) continue;
        paths.add(posix.join(posix.dirname(path), target));
        link.attrSet(name, servedAs(target) + hash);
      }
    });
    files.set(
      `manual/${servedAs(path)}`,
      tokens ? HEAD + markdown.renderer.render(tokens, markdown.options, {}) : content,
    );
  }
  return files;
}

/** Serves the manual beside the page, so that the link to it works wherever the page is. */
export function manual(): Plugin {
  return {
    name: 'manual',
    generateBundle() {
      for (const [fileName, source] of renderManual())
        this.emitFile({ type: 'asset', fileName, source });
    },
    configureServer({ middlewares }) {
      middlewares.use('/manual', (request, response, next) => {
        const file = renderManual().get(`manual${request.url}`);
        if (file) response.end(file);
        else next();
      });
    },
  };
}
