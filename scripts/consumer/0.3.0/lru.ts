import { LruCache, LruMap } from '@sortkit/lru';
import { finish, same, throws } from '../0.2.0/check.js';

const plain = new LruMap<string, number>(2).set('a', 1).set('b', 2);
same([plain.get('a'), plain.set('c', 3).has('b'), plain.peek('c'), plain.max], [1, false, 3, 2]);
same(Array.from(plain.keys()), ['a', 'c']);
throws(() => new LruMap(0), RangeError);

async function load(): Promise<void> {
  const discarded: string[] = [];
  const cache = new LruCache<string, string>({
    max: 9,
    idleTtl: 300,
    retryAfter: 1000,
    now: () => 0,
    onDiscard: (value, key) => discarded.push(key + value),
  });
  const nameOf = (error: Error): string => error.name;
  same(await cache.fetch('a', () => Promise.reject(new URIError())).catch(nameOf), 'URIError');
  same(await cache.fetch('a', () => 'paused').catch(nameOf), 'URIError');
  same(await cache.refresh('a', () => 'new', { ttl: 500 }), 'new');
  same([cache.remainingTtl('a'), cache.dump().entries[0]?.latestAt, discarded], [300, 500, []]);
}

void load().then(finish);
