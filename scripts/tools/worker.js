// A Cloudflare Worker whose requests share caches, as those at module level are shared.
import { LruCache } from '@sortkit/lru';

const caches = {
  plain: new LruCache(9),
  timed: new LruCache({ max: 9, loadTimeout: 5000 }),
  refreshing: new LruCache({ max: 9, ttl: 1500, refreshAfter: 100, loadTimeout: 1000 }),
  revalidating: new LruCache({ max: 9, refreshAfterOf: (page) => page.fresh, loadTimeout: 5000 }),
};

/** Says how it was answered, and how often the page has been renewed. */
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
    { onStatus: (told) => (status = told) },
  );
  return new Response(`${status} ${page.renewals}`);
}

export default {
  /** Answers with the `value` of the request that loaded the key, or with the error's name. */
  async fetch(request, env, context) {
    const { cache, key, value, ms, patience } = Object.fromEntries(
      new URL(request.url).searchParams,
    );
    if (!cache) return new Response('up');
    if (cache === 'revalidating') return revalidate(key, context);
    const load = () => new Promise((resolve) => setTimeout(resolve, Number(ms), value));
    const signal = patience && AbortSignal.timeout(Number(patience));
    const answer = await caches[cache].fetch(key, load, { signal }).catch((error) => error.name);
    // A request that was resumed in the context of another could not read its own body.
    await request.text();
    return new Response(answer);
  },
};
