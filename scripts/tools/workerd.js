import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { buildSync } from 'esbuild';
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

/** Answers slowly, with the number of requests that it has had. */
const ORIGIN =
  'let count = 0; export default { fetch: () => scheduler.wait(300).then(() => new Response(++count)) };';

/** Runs the manual's recipe, whose refresh must outlive the request that starts it. */
export async function checkWorkerdRecipe(project, require) {
  const recipes = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');
  const [, code] = /## A cache on Cloudflare Workers[^]*?```js\n([^]*?)```/.exec(recipes);
  const url = await start(project, require, 'recipe', code);
  const ask = async () => (await fetch(`${url}page`)).text();
  const [first, second] = await Promise.all([ask(), ask()]);
  assert.equal(second, first, 'two requests share a load');
  await pause(1100);
  assert.equal(await ask(), first, 'a refresh keeps no request waiting');
  await pause(900);
  assert.equal(Number(await ask()), Number(first) + 1, 'the refresh is stored');
}

function asker(url, cache) {
  return async (key, value, ms, patience) => {
    const query = new URLSearchParams({ cache, key, value, ms, ...(patience && { patience }) });
    const request = { method: 'POST', body: 'body', signal: AbortSignal.timeout(8000) };
    const response = await fetch(`${url}?${query}`, request);
    return response.ok ? response.text() : `HTTP ${response.status}`;
  };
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
          modules = [(name = "origin.js", esModule = "${ORIGIN}")],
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
