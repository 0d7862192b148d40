// Runs the client in docs/recipes/json-api-client.md, as it is printed there, against a local server.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { transformSync } from 'esbuild';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { LruCache } from '../src/index.js';

const TTL = 10_000;
const page = readFileSync(
  new URL('../../../docs/recipes/json-api-client.md', import.meta.url),
  'utf8',
);
const [recipe] = /^type Entry[^]*?(?=^\/\/ Try it)/m.exec(page);

function compileClient(source) {
  const { code } = transformSync(source, { loader: 'ts' });
  return new Function('LruCache', `${code}; return createClient;`)(LruCache);
}

/** Like Express, the API responds with 304 only if the ETag matches and there is no `no-cache`. */
async function startApi(source = recipe) {
  const api = { version: 1, override: undefined, statuses: [] };
  const server = createServer(({ url, headers }, response) => {
    const etag = `W/"${api.version}"`;
    const isFresh = headers['if-none-match'] === etag && !/no-cache/.test(headers['cache-control']);
    const [status, responseHeaders, body] = api.override?.(url) ?? [
      isFresh ? 304 : 200,
      { etag },
      JSON.stringify({ url, version: api.version }),
    ];
    api.statuses.push(status);
    response.writeHead(status, responseHeaders).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const getJson = compileClient(source)(`http://127.0.0.1:${server.address().port}`, TTL);

  /** Advances the clock, and returns the result of a request with the statuses that the API sent. */
  async function getAfter(ms, path = '/a') {
    vi.setSystemTime(Date.now() + ms);
    return [await getJson(path).catch((error) => error.message), ...api.statuses.splice(0)];
  }
  return { api, getJson, getAfter };
}

const version = (version, url = '/a') => ({ url, version });

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

it('sends one request for concurrent callers of a path', async () => {
  const { api, getJson } = await startApi();
  const paths = Array.from({ length: 40 }, (_, i) => `/${i % 2}`);
  expect(await Promise.all(paths.map(getJson))).toEqual(paths.map((path) => version(1, path)));
  expect(api.statuses).toEqual([200, 200]);
});

it('revalidates an expired entry, and downloads it again only when it has changed', async () => {
  const { api, getAfter } = await startApi();
  expect(await getAfter(0)).toEqual([version(1), 200]);
  expect(await getAfter(TTL - 1)).toEqual([version(1)]);
  expect(await getAfter(1)).toEqual([version(1), 304]);
  api.version = 2;
  expect(await getAfter(TTL - 1)).toEqual([version(1)]);
  expect(await getAfter(1)).toEqual([version(2), 200]);
  expect(await getAfter(TTL)).toEqual([version(2), 304]);
});

it('would get no 304 without its cache-control header', async () => {
  const { getAfter } = await startApi(recipe.replace(/^.*max-age=0.*$/m, ''));
  await getAfter(0);
  expect(await getAfter(TTL)).toEqual([version(1), 200]);
});

it.each([
  [500, '{}', /GET \/a: status 500/],
  [200, '<html>', /JSON/],
])('returns the old value for an hour if the API sends %i %s', async (status, body, message) => {
  const { api, getAfter } = await startApi();
  await getAfter(0);
  api.override = () => [status, {}, body];
  expect(await getAfter(TTL)).toEqual([version(1), status]);
  expect(await getAfter(999)).toEqual([version(1)]);
  expect(await getAfter(3_600_000)).toEqual([expect.stringMatching(message), status]);
  api.override = undefined;
  expect(await getAfter(1000)).toEqual([version(1), 200]);
});

it('does not keep returning a resource that was deleted', async () => {
  const { api, getAfter } = await startApi();
  await getAfter(0);
  api.override = () => [404, {}, 'Not found'];
  expect(await getAfter(TTL)).toEqual([undefined, 404]);
  api.override = undefined;
  expect(await getAfter(TTL)).toEqual([version(1), 200]);
});

it('follows a temporary redirect anew each time, and copes without an ETag', async () => {
  const { api, getAfter } = await startApi();
  for (const location of ['/x', '/y']) {
    api.override = (url) => (url === '/a' ? [307, { location }] : [200, {}, JSON.stringify(url)]);
    expect(await getAfter(TTL)).toEqual([location, 307, 200]);
  }
});
