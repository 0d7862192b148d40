import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Plugin } from 'vite';
import { siteFolder, updateSite } from '../../scripts/docs/site/cache.js';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
};

function siteFiles(): string[] {
  return readdirSync(siteFolder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(siteFolder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'));
}

/** Reads a file of the site, and adds a link back to the demo to the toolbar of each page. */
function readSiteFile(name: string): string | Buffer {
  const content = readFileSync(join(siteFolder, name));
  if (!name.endsWith('.html')) return content;
  const demo = `${'../'.repeat(name.split('/').length)}index.html`;
  return content.toString().replace('<div id="tsd-toolbar-links">', `$&<a href="${demo}">Demo</a>`);
}

/** Serves the documentation site at `manual/`, so that the link to it works wherever the page is. */
export function manual(): Plugin {
  return {
    name: 'manual',
    async generateBundle() {
      await updateSite();
      for (const name of siteFiles()) {
        this.emitFile({ type: 'asset', fileName: `manual/${name}`, source: readSiteFile(name) });
      }
    },
    configureServer({ middlewares }) {
      // Start now, so that the first visit need not wait. That visit reports a failure.
      updateSite().catch(() => {});
      middlewares.use((request, response, next) => {
        const [path] = request.url!.split('?');
        if (path === '/manual') return void response.writeHead(302, { location: 'manual/' }).end();
        if (!path.startsWith('/manual/')) return next();
        const name = path.slice('/manual/'.length) || 'index.html';
        updateSite()
          .then(() => {
            if (!siteFiles().includes(name)) return next();
            const type = CONTENT_TYPES[extname(name)];
            if (type) response.setHeader('content-type', type);
            response.end(readSiteFile(name));
          })
          .catch(next);
      });
    },
  };
}
