// Usage: node scripts/build-site.js [--allow-dead-links]
// Builds the documentation site into site/, and fails if one of its links leads nowhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findDeadLinks, readHtml } from './docs/links.js';
import { buildSite } from './docs/site/build.js';
import { siteFolder } from './docs/site/cache.js';

const { values } = parseArgs({ options: { 'allow-dead-links': { type: 'boolean' } } });
await buildSite(siteFolder);

const pages = readdirSync(siteFolder, { recursive: true })
  .filter((name) => name.endsWith('.html'))
  .map((name) => name.replaceAll('\\', '/'));
const deadLinks = findDeadLinks(pages, (path) => {
  if (!existsSync(join(siteFolder, path))) return undefined;
  return path.endsWith('.html') ? readHtml(readFileSync(join(siteFolder, path), 'utf8')) : {};
});
for (const message of deadLinks) console.error(message);
console.log(`Built ${pages.length} pages. Open ${join(siteFolder, 'index.html')} in a browser.`);
if (deadLinks.length > 0 && !values['allow-dead-links']) {
  console.error(`Dead links: ${deadLinks.length}.`);
  process.exitCode = 1;
}
