// The libraries that this process times. Workloads use them as `kit` and `peer`.
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Compare from '@sortkit/compare';
import type * as Heap from '@sortkit/heap';
import type * as Lru from '@sortkit/lru';
import type * as Sort from '@sortkit/sort';
import type * as Tree from '@sortkit/tree';
import type { Entrant } from './race.js';

export type Kit = typeof Compare & typeof Heap & typeof Lru & typeof Sort & typeof Tree;

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** Only a contender's process has one. */
export const entrant = JSON.parse(process.env.ENTRANT ?? 'null') as Entrant;

/** All exports of a built checkout. */
export async function loadKit(root: string): Promise<Kit> {
  const load = (name: string): Promise<object> =>
    import(pathToFileURL(`${root}/packages/${name}/dist/index.js`).href);
  const parts = await Promise.all(['compare', 'heap', 'lru', 'sort', 'tree'].map(load));
  return Object.assign({}, ...parts) as Kit;
}

export const kit = (entrant?.library.startsWith('sortkit') && (await loadKit(entrant.root))) as Kit;
export const required = createRequire(import.meta.url);

// A contender's name starts with that of its package.
const name = entrant?.library.split(' ')[0];
const exported = !name || /^(sortkit|native|hpc)/.test(name) ? {} : required(name);
export const peer = exported.default ?? exported;

/** Gives a peer's own methods our names, so that no wrapper stands between. */
export function rename(of: string, Class: { prototype: never }, names: object): void {
  if (name !== of) return;
  for (const [ours, theirs] of Object.entries(names))
    Object.assign(Class.prototype, { [ours]: Class.prototype[theirs] });
}

/** Puts off making something of `kit`, which only our own process has. */
export function once<T>(make: () => T): () => T {
  let made: T;
  return () => (made ??= make());
}
