import { LruCache } from '@sortkit/lru';

type Input = { max: number; requests: number[] };
type Step = { key: number; hit: boolean; evicted: number[]; list: number[] };
type Result = { hits: number; evicted: number[]; leastRecentFirst: number[] };

export const input: Input = { max: 3, requests: [1, 2, 3, 1, 4, 2, 5, 1, 2] };

export function replay({ max, requests }: Input): Step[] {
  const evicted: number[] = [];
  const cache = new LruCache<number, string>({ max, onRemove: (_, key) => evicted.push(key) });
  return requests.map((key) => {
    // A hit moves the key to the recent end of a linked list; a full cache drops the other end.
    const hit = cache.get(key) !== undefined;
    if (!hit) cache.set(key, `page ${key}`);
    return { key, hit, evicted: evicted.splice(0), list: [...cache.keys()] };
  });
}

export function run(trace: Input): Result {
  const steps = replay(trace);
  return {
    hits: steps.filter((step) => step.hit).length,
    evicted: steps.flatMap((step) => step.evicted),
    leastRecentFirst: steps.at(-1)?.list ?? [],
  };
}
