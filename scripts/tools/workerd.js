import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { readExamples } from '../lib/find-examples.js';
import { freeAddress, startServer } from '../lib/server.js';

/** Runs worker.js in Cloudflare's runtime, on loopback, and sends it requests that overlap. */
export async function checkWorkerd(project, require) {
  const url = await start(
    project,
    require,
    'worker',
    readFileSync(new URL('worker.js', import.meta.url)),
  );
  for (const cache of ['plain', 'timed']) {
    const ask = asker(url, cache);
    const shared = [ask('a', 'first', 600), pause(100).then(() => ask('a', 'second', 0))];
    assert.deepEqual(await Promise.all(shared), ['first', 'first'], 'two requests share a load');

    // The first request ends at its abort, and its load with it. The second then gives up too.
    const given = [ask('b', 'lost', 9000, 600), pause(100).then(() => ask('b', '', 0, 900))];
    assert.deepEqual(await Promise.all(given), ['TimeoutError', 'TimeoutError']);
    assert.equal(await ask('b', 'new', 0), 'new', 'a key whose callers gave up loads anew');
  }

  const revalidate = () => asker(url, 'revalidating')('a');
  assert.deepEqual([await revalidate(), await revalidate()], ['miss 0', 'due 0']);
  await pause(900);
  assert.equal(await revalidate(), 'hit 1', 'a later request renews what an earlier one loaded');

  const ask = asker(url, 'refreshing');
  const loseRefresh = async (key, after) => {
    await ask(key, 'old', 0);
    await pause(after);
    assert.equal(await ask(key, 'lost', 9000), 'old');
  };
  await loseRefresh('a', 150);
  await pause(1500);
  assert.equal(await ask('a', 'new', 0), 'new', 'a fetch replaces a refresh that was lost');

  await loseRefresh('b', 1000);
  await pause(550);
  // It joins the lost refresh, unless this machine is so slow that the time-out has passed.
  assert.match(await ask('b', 'new', 0), /^(TimeoutError|new)$/, 'no request hangs');
  assert.equal(await ask('b', 'new', 0), 'new');
}

/** Checks that a batch can hold the keys of several requests, and what happens if one of them ends. */
export async function checkWorkerdBatches(project, require) {
  const code = readFileSync(new URL('worker.js', import.meta.url));
  const url = await start(project, require, 'batches', code);
  /** Sends two requests, the second 100 ms after the first. `extra` applies only to the first. */
  const askTwo = (query, [first, second], extra) =>
    Promise.all([
      post(url, { ...query, key: first, ...extra }),
      pause(100).then(() => post(url, { ...query, key: second })),
    ]);

  for (const cache of ['plain', 'timed']) {
    assert.deepEqual(await askTwo({ cache, batch: 'byDelay' }, 'ab'), ['a+b', 'a+b']);
    assert.deepEqual(await askTwo({ cache, batch: 'bySize' }, 'cd'), ['c+d', 'c+d']);
    assert.deepEqual(
      await askTwo({ cache, batch: 'byDelay' }, 'ef', { patience: 300 }),
      ['TimeoutError', 'e+f'],
      'if the first request ends before the batch is sent, the second request sends it',
    );
  }

  // The first request sends the batch at 600 ms, and ends at 750 ms, before the origin responds.
  const query = { cache: 'impatient', batch: 'byDelay' };
  const [, waiter] = await askTwo(query, 'gh', { patience: 750 });
  assert.match(
    waiter,
    /^(Timeout)?Error$/,
    'a batch ends with the request that sent it, and no other request hangs',
  );
  assert.deepEqual(
    await askTwo(query, 'ij', { patience: 750, waitUntil: true }),
    ['TimeoutError', 'i+j'],
    'waitUntil lets a batch outlive the request that sent it',
  );
}

/**
 * Responds after 300 ms with the number of requests that it has had. For /users, it responds with a
 * row for each id, which also holds that number.
 */
const ORIGIN = `
  let count = 0;
  export default {
    async fetch(request) {
      await scheduler.wait(300);
      const { pathname, searchParams } = new URL(request.url);
      count++;
      return Response.json(pathname === '/users' ? searchParams.getAll('id').map((id) => ({ id, count })) : count);
    },
  };`;

/** Runs the two Workers in the manual's recipe. */
export async function checkWorkerdRecipe(project, require) {
  const examples = readExamples(['docs/recipes/cloudflare-workers.md'], /^js$/);
  const [caching, batching] = examples.map(({ code }) => code);

  // A longer delay, so that both requests arrive in time even on a busy machine.
  const patient = batching.replace(/delay: \d+/, 'delay: 600');
  const batchingUrl = await start(project, require, 'batching-recipe', patient);
  const getUser = async (id) => (await fetch(batchingUrl + id)).json();
  const [a, b] = await Promise.all(['a', 'b'].map(getUser));
  assert.deepEqual([a.id, b.id, b.count], ['a', 'b', a.count], 'two requests share a batch');

  const url = await start(project, require, 'caching-recipe', caching);
  const ask = async () => (await fetch(`${url}page`)).text();
  const [first, second] = await Promise.all([ask(), ask()]);
  assert.equal(second, first, 'two requests share a load');
  await pause(1100);
  assert.equal(await ask(), first, 'a refresh keeps no request waiting');
  await pause(900);
  assert.equal(
    Number(await ask()),
    Number(first) + 1,
    'the refresh outlives its request, and is stored',
  );
}

function asker(url, cache) {
  return (key, value, ms, patience) =>
    post(url, { cache, key, value, ms, ...(patience && { patience }) });
}

async function post(url, parameters) {
  const query = new URLSearchParams(parameters);
  const request = { method: 'POST', body: 'body', signal: AbortSignal.timeout(8000) };
  const response = await fetch(`${url}?${query}`, request);
  return response.ok ? response.text() : `HTTP ${response.status}`;
}

async function start(project, require, name, code) {
  const address = await freeAddress();
  writeFileSync(join(project, `${name}.js`), code);
  buildSync({
    absWorkingDir: project,
    entryPoints: [`${name}.js`],
    outfile: `bundled-${name}.js`,
    bundle: true,
    format: 'esm',
    external: ['cloudflare:workers'],
  });
  const { default: binary, compatibilityDate } = require('workerd');
  writeFileSync(
    join(project, `${name}.capnp`),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "bundled-${name}.js")],
          bindings = [(name = "ORIGIN", service = "origin")],
          compatibilityDate = "${compatibilityDate}",
          globalOutbound = "nowhere",
        )),
        (name = "origin", worker = (
          modules = [(name = "origin.js", esModule = ${JSON.stringify(ORIGIN)})],
          compatibilityDate = "${compatibilityDate}",
          globalOutbound = "nowhere",
        )),
        (name = "nowhere", network = (allow = [])),
      ],
      sockets = [(name = "http", address = "${address}", http = (), service = "main")],
    );`,
  );
  const url = `http://${address}/`;
  await startServer(binary, ['serve', `${name}.capnp`], project, url);
  return url;
}
