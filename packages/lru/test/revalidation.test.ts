import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createTestCache } from './helpers/caches.js';

const CONTROL = 'max-age=10, stale-while-revalidate=20, stale-if-error=100';

/** A cache in front of a server on loopback, which answers only when it is told to. */
async function startProxy(options, heedsAborts = true) {
  const origin = { edition: 1, requests: [] };
  const server = createServer((request, response) => origin.requests.push({ request, response }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const errors = [];
  const { cache, clock, removed } = createTestCache({
    max: 10,
    refreshAfterOf: (page) => page.fresh,
    ttlOf: (page) => page.fresh + page.grace,
    staleIfError: 100_000,
    onLoadError: (error, key) => errors.push([error.name, key]),
    ...options,
  });

  const loads = [];
  async function download(path, { signal, previous }) {
    const headers = previous && { 'if-none-match': previous.etag };
    const url = `http://127.0.0.1:${server.address().port}${path}`;
    const response = await fetch(url, { signal: heedsAborts ? signal : null, headers });
    const text = await response.text();
    if (response.status === 304) return previous;
    if (!response.ok) throw new RangeError(`status ${response.status}`);
    const control = response.headers.get('cache-control');
    const ms = (name) => 1000 * new RegExp(`${name}=(\\d+)`).exec(control)[1];
    const [etag, tag] = ['etag', 'cache-tag'].map((name) => response.headers.get(name));
    return { text, etag, tag, fresh: ms('max-age'), grace: ms('stale-while-revalidate') };
  }
  const load = (path, context) => loads[loads.push(download(path, context)) - 1];

  /** Returns each distinct result of `count` callers, with its status. */
  async function ask(seconds, count = 1, path = '/a') {
    clock.time = seconds * 1000;
    const callers = Array.from({ length: count }, async () => {
      let status;
      const page = await cache.fetch(path, load, { onStatus: (told) => (status = told) });
      return `${status}: ${page.text}`;
    });
    return [...new Set(await Promise.all(callers))].join();
  }

  const arrival = () => vi.waitFor(() => expect(origin.requests).toHaveLength(1), 10_000);

  /** Answers the one request that has come, and returns its status once the cache has the response. */
  async function answer(failure) {
    await arrival();
    const { request, response } = origin.requests.pop();
    const etag = `"${origin.edition}"`;
    const status = failure ?? (request.headers['if-none-match'] === etag ? 304 : 200);
    response.writeHead(status, { etag, 'cache-control': CONTROL, 'cache-tag': request.url[1] });
    response.end(status === 200 ? `edition ${origin.edition}` : undefined);
    await Promise.allSettled(loads);
    return status;
  }

  await Promise.all([ask(0), answer()]);
  return { origin, cache, errors, removed, loads, ask, arrival, answer };
}

it('answers 100 callers of a due response at once, and a 304 renews it', async () => {
  const { origin, cache, removed, loads, ask, answer } = await startProxy();
  expect(await ask(9, 100)).toBe('hit: edition 1');
  expect(await ask(10, 100)).toBe('due: edition 1');
  expect([await answer(), loads.length]).toEqual([304, 2]);
  expect([cache.remainingTtl('/a'), await ask(19), removed]).toEqual([
    30_000,
    'hit: edition 1',
    [],
  ]);

  // Once it has expired the callers wait, but the request is still conditional.
  expect(await Promise.all([ask(50, 100), answer()])).toEqual(['miss: edition 1', 304]);
  origin.edition = 2;
  expect([await ask(60), await answer(), await ask(61)]).toEqual([
    'due: edition 1',
    200,
    'hit: edition 2',
  ]);
});

it('returns the old response after a 500, and reports each failure once', async () => {
  const { errors, ask, answer } = await startProxy();
  expect([await ask(10, 100), await answer(500)]).toEqual(['due: edition 1', 500]);
  expect(errors.splice(0)).toEqual([['RangeError', '/a']]);
  expect(await Promise.all([ask(30, 100), answer(500)])).toEqual(['stale: edition 1', 500]);
  expect(errors.splice(0)).toEqual([['RangeError', '/a']]);
  await expect(Promise.all([ask(130), answer(500)])).rejects.toThrow('status 500');
});

it('returns the old response if the origin hangs', async () => {
  const { errors, loads, ask } = await startProxy({ loadTimeout: 2000 });
  expect(await ask(10, 100)).toBe('due: edition 1');
  await Promise.allSettled(loads);
  expect(errors.splice(0)).toEqual([['TimeoutError', '/a']]);
  expect(await ask(30, 100)).toBe('stale: edition 1');
  await Promise.allSettled(loads);
  expect(errors).toEqual([['TimeoutError', '/a']]);
});

it.each([
  ['held', 10],
  ['evicted', 1],
])('never brings back a purged response that was %s during its refresh', async (_, max) => {
  const { origin, cache, errors, ask, arrival, answer } = await startProxy({ max }, false);
  await ask(10);
  await arrival();
  cache.set('/b', { tag: 'b', fresh: 1e6, grace: 0 });
  expect(cache.deleteWhere((page) => page.tag === 'a')).toBe(max > 1 ? 1 : 0);
  expect([await answer(), [...cache.keys()], errors]).toEqual([304, ['/b'], []]);
  origin.edition = 2;
  expect(await Promise.all([ask(11), answer()])).toEqual(['miss: edition 2', 200]);
});

it('purges a response that was kept for errors', async () => {
  const { cache, ask, answer } = await startProxy();
  await Promise.all([ask(50), answer(500)]);
  expect(cache.deleteWhere((page) => page.tag === 'a')).toBe(0);
  await expect(Promise.all([ask(51), answer(500)])).rejects.toThrow('status 500');
});
