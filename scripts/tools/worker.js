// A Cloudflare Worker whose requests share caches, as those at module level are shared.
import { env } from 'cloudflare:workers';
import { batchLoader, LruCache } from '@sortkit/lru';

const caches = {
  plain: new LruCache(9),
  timed: new LruCache({ max: 9, loadTimeout: 5000 }),
  impatient: new LruCache({ max: 9, loadTimeout: 2000 }),
  refreshing: new LruCache({ max: 9, ttl: 1500, refreshAfter: 100, loadTimeout: 1000 }),
  revalidating: new LruCache({ max: 9, refreshAfterOf: (page) => page.fresh, loadTimeout: 5000 }),
};

/** Responds with the fetch's status, and how often the page has been renewed. */
async function revalidate(key, context) {
  async function load(previous) {
    await new Promise((resolve) => setTimeout(resolve, 200));
    if (!previous) return { fresh: 0, renewals: 0 };
    return Object.assign(previous, { fresh: 60_000, renewals: previous.renewals + 1 });
  }
  let status;
  const page = await caches.revalidating.fetch(
    key,
    (_, { previous }) => {
      const loading = load(previous);
      context.waitUntil(loading);
      return loading;
    },
    { onStatus: (reported) => (status = reported) },
  );
  return new Response(`${status} ${page.renewals}`);
}

/** Asks the origin, which takes 300 ms. Each key's value lists the keys of its batch. */
async function loadMany(keys, { signal }) {
  await (await env.ORIGIN.fetch('http://origin/', { signal })).text();
  return keys.map(() => keys.join('+'));
}

const batchLoaders = {
  byDelay: batchLoader(loadMany, { delay: 600 }),
  bySize: batchLoader(loadMany, { delay: 5000, maxSize: 2 }),
};

/** Returns a batching loader. With `waitUntil`, the request stays alive until its load ends. */
function batching({ batch, waitUntil }, context) {
  return (key, loadContext) => {
    const loading = batchLoaders[batch](key, loadContext);
    if (waitUntil) context.waitUntil(loading.catch(() => {}));
    return loading;
  };
}

export default {
  /** Responds with the `value` of the request that loaded the key, or with the error's name. */
  async fetch(request, _, context) {
    const query = Object.fromEntries(new URL(request.url).searchParams);
    const { cache, key, value, ms, patience } = query;
    if (!cache) return new Response('up');
    if (cache === 'revalidating') return revalidate(key, context);
    const load = query.batch
      ? batching(query, context)
      : () => new Promise((resolve) => setTimeout(resolve, Number(ms), value));
    const signal = patience && AbortSignal.timeout(Number(patience));
    const answer = await caches[cache].fetch(key, load, { signal }).catch((error) => error.name);
    // A request that was resumed in the context of another could not read its own body.
    await request.text();
    return new Response(answer);
  },
};
