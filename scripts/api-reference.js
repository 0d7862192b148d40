// Usage: node scripts/api-reference.js [--check]
// Generates docs/api from the packages' TSDoc. With --check, it only fails if docs/api is stale.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeMarkdown } from './docs/markdown.js';
import { temporaryFolder } from './lib/shell.js';
import { root } from './lib/workspace.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const committed = join(root, 'docs/api');
const fresh = check ? temporaryFolder() : committed;
await writeMarkdown(fresh);

if (check) {
  const [expected, actual] = [fresh, committed].map(readPages);
  const names = new Set([...expected.keys(), ...actual.keys()]);
  const stale = [...names].filter((name) => expected.get(name) !== actual.get(name));
  if (stale.length > 0) {
    console.error(`These pages of docs/api do not match the TSDoc:\n  ${stale.join('\n  ')}`);
    console.error('Run "npm run docs:api" and commit the result.');
    process.exitCode = 1;
  }
}

function readPages(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return new Map(
    names
      .filter((name) => name.endsWith('.md'))
      .map((name) => [name, readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n')]),
  );
}
