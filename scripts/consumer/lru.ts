import { LruCache } from '@sortkit/lru';
import { finish, same, throws } from './check.js';

const recent = new LruCache<number, number>(3);
for (let key = 0; key < 1000; key++) recent.set(key, -key);
recent.get(997);
same([...recent.keys()], [998, 999, 997]);

let time = 0;
const timed = new LruCache<string, number>({ max: 2, ttl: 10, now: () => time }).set('a', 1);
time = 10;
same(timed.has('a'), false);

// @ts-expect-error The option is called max.
throws(() => new LruCache({ maxSize: 2 }), TypeError);

async function shareOneLoad(): Promise<void> {
  let loads = 0;
  const fetchOne = () =>
    timed.fetch('b', async (_key, { signal }) => (signal.aborted ? 0 : ++loads));
  same(await Promise.all([fetchOne(), fetchOne()]), [1, 1]);
}

void shareOneLoad().then(finish);
