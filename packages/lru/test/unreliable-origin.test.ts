import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { LruCache } from '../src/index.js';

const CLIENTS = 20;
const PATHS = ['/a', '/b'];
/** Far above what a request on loopback takes, even on a busy machine. */
const LOAD_TIMEOUT = 2000;

/** A server on loopback whose `mode` says how it answers. */
async function startOrigin() {
  const origin = { mode: 'slow', edition: 1, requests: 0, hanging: 0 };
  const server = createServer(async (request, response) => {
    origin.requests++;
    if (origin.mode === 'hangs') {
      origin.hanging++;
      return response.on('close', () => origin.hanging--);
    }
    if (origin.mode === 'fails') return response.writeHead(503).end();
    await sleep(30);
    response.setHeader('cache-control', 'max-age=60').end(`edition ${origin.edition}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(origin, { url: `http://127.0.0.1:${server.address().port}` });
}

/** A cache in front of an origin, and `wave`, which sends a request from every client. */
async function startProxy(options) {
  const origin = await startOrigin();
  let seconds = 0;
  const cache = new LruCache({
    max: 10,
    ttlOf: (page) => page.maxAge * 1000,
    staleIfError: 300_000,
    loadTimeout: LOAD_TIMEOUT,
    now: () => seconds * 1000,
    ...options,
  });
  async function download(path, { signal }) {
    const response = await fetch(origin.url + path, { signal });
    const text = await response.text();
    if (!response.ok) throw new RangeError(`status ${response.status}`);
    return { text, maxAge: Number(response.headers.get('cache-control').split('=')[1]) };
  }

  /** Returns how many requests reached the origin, and how many clients got each result. */
  async function wave(at, mode) {
    seconds = at;
    Object.assign(origin, { mode, requests: 0 });
    const answers = {};
    const clients = Array.from({ length: CLIENTS }, async (_, i) => {
      const answer = await cache.fetch(PATHS[i % PATHS.length], download).then(
        (page) => page.text,
        (error) => error.name,
      );
      answers[answer] = (answers[answer] ?? 0) + 1;
    });
    await Promise.all(clients);
    return [origin.requests, answers];
  }

  return { origin, cache, wave };
}

it('serves its clients while an origin is slow, hangs, fails and recovers', async () => {
  const { origin, cache, wave } = await startProxy();
  expect(await wave(0, 'slow')).toEqual([2, { 'edition 1': CLIENTS }]);
  origin.edition = 2;
  expect(await wave(59, 'fails')).toEqual([0, { 'edition 1': CLIENTS }]);
  expect(await wave(60, 'fails')).toEqual([2, { 'edition 1': CLIENTS }]);
  cache.deleteKeysWhere((path) => path === '/b');
  expect(await wave(100, 'hangs')).toEqual([2, { 'edition 1': 10, TimeoutError: 10 }]);
  await vi.waitFor(() => expect(origin.hanging).toBe(0), 10_000);
  expect(await wave(360, 'fails')).toEqual([2, { RangeError: CLIENTS }]);
  expect(await wave(361, 'slow')).toEqual([2, { 'edition 2': CLIENTS }]);
  expect(await wave(362, 'slow')).toEqual([0, { 'edition 2': CLIENTS }]);
});

it('asks an origin that is down once for each key and backoff, and responds immediately in between', async () => {
  const { origin, cache, wave } = await startProxy({ retryAfter: 10_000 });
  /** It must end before the event loop turns. */
  const atOnce = (at, mode) => Promise.race([wave(at, mode), new Promise(setImmediate)]);

  await wave(0, 'slow');
  cache.delete('/b');
  const timedOut = { 'edition 1': 10, TimeoutError: 10 };
  expect(await wave(60, 'hangs')).toEqual([2, timedOut]);
  for (const at of [60, 65, 69]) expect(await atOnce(at, 'hangs')).toEqual([0, timedOut]);
  const failed = { 'edition 1': 10, RangeError: 10 };
  expect(await wave(70, 'fails')).toEqual([2, failed]);
  origin.edition = 2;
  expect(await atOnce(79, 'slow')).toEqual([0, failed]);
  expect(await wave(80, 'slow')).toEqual([2, { 'edition 2': CLIENTS }]);
});
