import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { caches } from './features/caches.js';
import type { Probe } from './features/feature.js';
import { queues } from './features/queues.js';
import { sorts } from './features/sorts.js';
import { trees } from './features/trees.js';

const parts = { Queues: queues, Trees: trees, Cache: caches, Sorting: sorts };

beforeAll(() => void vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] }));
afterAll(() => void vi.useRealTimers());

async function cells(feature: string, { sortkit, ...peers }: Record<string, Probe>) {
  const ours = await sortkit();
  const [have, lack]: string[][] = [[], []];
  for (const [peer, probe] of Object.entries(peers)) ((await probe()) ? have : lack).push(peer);
  // A check that no library passes may itself be at fault.
  expect(ours || have.length > 0, `some library passes "${feature}"`).toBe(true);
  return [feature, ours ? 'yes' : 'no', have.join(', '), lack.join(', ')];
}

async function table() {
  const header = ['', 'Built in', 'sortkit', 'Peers with it', 'Peers without it'];
  const rows = [header, header.map(() => '-')];
  for (const [part, features] of Object.entries(parts)) {
    for (const [index, [feature, probes]] of Object.entries(features).entries()) {
      rows.push([index === 0 ? part : '', ...(await cells(feature, probes))]);
    }
  }
  return format(rows.map((row) => `| ${row.join(' | ')} |`).join('\n'), { parser: 'markdown' });
}

test("the manual's table of features says what the libraries do", async () => {
  const page = new URL('../../../docs/guides/other-libraries.md', import.meta.url);
  const stated = /<!-- features -->([^]*)<!-- \/features -->/.exec(readFileSync(page, 'utf8'))?.[1];
  expect(stated?.trim()).toBe((await table()).trim());
});
