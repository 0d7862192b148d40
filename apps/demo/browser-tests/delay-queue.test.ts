import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { openSite } from './site.js';

// The page's global, from delay-queue/page.ts.
declare const DelayQueue;

let site;
let page;

beforeAll(async () => {
  site = await openSite(fileURLToPath(new URL('delay-queue', import.meta.url)));
});
afterAll(() => site?.close());

beforeEach(async () => {
  page = await site.browser.newPage();
  await page.goto(site.plainUrl);
});
afterEach(() => page.close());

test.each(['Date', 'performance'])(
  'two consumers get each item once, in order and never early, by %s.now',
  async (name) => {
    const taken = await page.evaluate(async (name) => {
      const now = () => globalThis[name].now();
      const queue = new DelayQueue(name === 'Date' ? {} : { now });
      const start = now();
      const dueAt = (id) => start + id * 1.7;
      const taken = [];
      const work = async () => {
        for await (const id of queue.consume()) taken.push(now() >= dueAt(id) ? id : 'early');
      };
      const consumers = [work(), work()];
      for (let id = 0; id < 40; id++) queue.set(id, start + 60_000);
      for (let id = 0; id < 30; id++) queue.set(id, dueAt(id));
      queue.close();
      for (let id = 30; id < 40; id++) queue.delete(id);
      await Promise.all(consumers);
      return taken;
    }, name);
    expect(taken).toEqual([...Array(30).keys()]);
  },
);

test('a delay that overflows setTimeout does not spin, and an abort loses no item', async () => {
  const result = await page.evaluate(async () => {
    let readings = 0;
    const queue = new DelayQueue({ now: () => (readings++, Date.now()) });
    queue.set('later', Date.now() + 2 ** 31 + 60_000);
    const error = await queue.take({ signal: AbortSignal.timeout(100) }).catch(({ name }) => name);
    return { error, readings, item: await queue.set('later', new Date()).take() };
  });
  expect(result).toEqual({ error: 'TimeoutError', readings: 1, item: 'later' });
});

test('it follows a fake clock that is installed after the page has loaded', async () => {
  await page.clock.install({ time: 0 });
  await page.evaluate(() => {
    globalThis.taken = new DelayQueue([['tomorrow', 86_400_000]]).take();
  });
  await page.clock.fastForward(86_400_000);
  expect(await page.evaluate(() => globalThis.taken)).toBe('tomorrow');
});
