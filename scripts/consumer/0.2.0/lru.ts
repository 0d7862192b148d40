import { LruCache, type LruDump } from '@sortkit/lru';
import { finish, same, throws } from './check.js';

const recent = new LruCache<number, number>(3);
for (let key = 0; key < 1000; key++) recent.set(key, -key);
recent.get(997);
same([...recent.keys()], [998, 999, 997]);

let time = 0;
const timed = new LruCache<string, number>({ max: 2, ttl: 10, now: () => time }).set('a', 1);
time = 10;
same(timed.has('a'), false);

const dump: LruDump<number, number> = recent.dump();
const restored = new LruCache<number, number>(2).restore(JSON.parse(JSON.stringify(dump)));
same([restored.deleteKeysWhere((key) => key > 998), restored.max, ...restored.keys()], [1, 2, 997]);
// @ts-expect-error The bounds change through resize.
throws(() => (restored.max = 5), TypeError);

// @ts-expect-error The option is called max.
throws(() => new LruCache({ maxSize: 2 }), TypeError);

async function shareOneLoad(): Promise<void> {
  let loads = 0;
  const fetchOne = () =>
    timed.fetch('b', async (_key, { signal }) => (signal.aborted ? 0 : ++loads));
  same(await Promise.all([fetchOne(), fetchOne()]), [1, 1]);
}

async function outliveAHungLoad(): Promise<void> {
  const rates = new LruCache<string, number>({
    max: 2,
    ttlOf: (rate) => rate,
    staleIfError: 100,
    loadTimeout: 1,
    now: () => time,
  }).set('old', 5);
  time += 5;
  const hang = () => new Promise<number>(() => {});
  same(await rates.fetch('old', hang, { signal: null }), 5);
  same(await rates.fetch('new', hang).catch((error: Error) => error.name), 'TimeoutError');
}

void shareOneLoad().then(outliveAHungLoad).then(finish);
