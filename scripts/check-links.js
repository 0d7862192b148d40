// Fails if a Markdown page links to a file or a heading that does not exist, as seen on GitHub.
// `npm run docs` makes the same check on the site.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findDeadLinks, readMarkdown } from './docs/links.js';
import { manualPages } from './lib/find-examples.js';
import { root } from './lib/workspace.js';

const reference = readdirSync(join(root, 'docs/api'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/api/${name.replaceAll('\\', '/')}`);

const deadLinks = findDeadLinks([...manualPages(), ...reference], (path) => {
  if (!existsSync(join(root, path))) return undefined;
  return path.endsWith('.md') ? readMarkdown(readFileSync(join(root, path), 'utf8')) : {};
});
for (const message of deadLinks) console.error(message);
console.log(`Dead links: ${deadLinks.length}.`);
if (deadLinks.length > 0) process.exitCode = 1;
