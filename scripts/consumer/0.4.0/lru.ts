import { LruCache, type LruFetchStatus, type LruLoadContext, type LruLoader } from '@sortkit/lru';
import { finish, same } from '../0.2.0/check.js';

type Page = { tag: string; fresh: number };

async function revalidate(): Promise<void> {
  const heard: unknown[] = [];
  const onStatus = (status: LruFetchStatus): number => heard.push(status);
  const cache = new LruCache<string, Page>({
    max: 9,
    refreshAfterOf: (page) => page.fresh,
    onLoadError: (error, key) => heard.push([(error as Error).name, key]),
  });
  const renew = (_: string, { previous }: LruLoadContext<Page>): Page =>
    previous ?? { tag: 'a', fresh: 0 };
  const fail: LruLoader<string, Page> = () => Promise.reject(new URIError());

  const page = await cache.fetch('/', renew, { onStatus });
  same((await cache.fetch('/', renew, { onStatus })) === page, true);
  await cache.refresh('/', fail).catch(() => {});
  same(heard, ['miss', 'due', ['URIError', '/']]);
  same([cache.deleteWhere(({ tag }) => tag === 'a'), cache.size], [1, 0]);
}

void revalidate().then(finish);
