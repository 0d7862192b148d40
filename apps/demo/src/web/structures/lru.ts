import { LruCache } from '@sortkit/lru';
import { countOf, quote } from '../../report/format.js';
import { html } from '../dom.js';
import { startPanel } from './controls.js';
import { figure } from './figure.js';
import { InvalidInput } from './invalid-input.js';

const MAX_KEY_LENGTH = 24;
const FRUIT = ['apple', 'fig', 'kiwi', 'lime', 'mango', 'pear', 'plum'];
const OPENING = ['fig', 'apple', 'kiwi', 'fig', 'plum', 'lime', 'pear'];
const SHOWN_REQUESTS = 10;

export function startLru(section: HTMLElement): void {
  let max = 5;
  let requests: { key: string; hit: boolean }[] = [];
  const evicted: string[] = [];
  const create = (): LruCache<string, true> =>
    new LruCache({
      max,
      onRemove(_, key, reason) {
        if (reason === 'evicted') evicted.push(key);
      },
    });
  let cache = create();
  const evictions = (): string =>
    evicted.length === 0 ? '' : ` Evicted ${evicted.splice(0).map(quote).join(', ')}.`;

  function request(key: string): string {
    const hit = cache.get(key) !== undefined;
    if (!hit) cache.set(key, true);
    requests = [...requests, { key, hit }].slice(-SHOWN_REQUESTS);
    return hit
      ? `Hit: ${quote(key)} is now the most recent.`
      : `Miss: stored ${quote(key)}.${evictions()}`;
  }
  OPENING.forEach(request);

  function draw(): Node[] {
    const { hits, misses } = cache.stats;
    const keys = [...cache.keys()].map((key) => html('li', { class: 'key' }, html('bdi', {}, key)));
    const free = Array.from({ length: max - cache.size }, () =>
      html('li', { class: 'free' }, 'free'),
    );
    const log = requests.map(({ key, hit }) =>
      html(
        'li',
        { class: hit ? 'hit' : 'miss' },
        html('bdi', {}, key),
        ' ',
        html('small', {}, hit ? 'hit' : 'miss'),
      ),
    );
    return [
      figure(
        `new LruCache(${max})`,
        countOf(cache.size, 'key'),
        html(
          'div',
          { class: 'recency' },
          html('span', {}, 'least recent'),
          html('ol', {}, ...free, ...keys),
          html('span', {}, 'most recent'),
        ),
      ),
      figure(
        'cache.stats',
        `hits ${hits}, misses ${misses}`,
        html('ol', { class: 'requests', 'aria-label': 'Latest requests' }, ...log),
      ),
    ];
  }

  startPanel(section, {
    label: 'Key',
    placeholder: 'such as kiwi',
    withField: {
      Request: (text) => request(readKey(text)),
      Remove(text) {
        if (cache.delete(readKey(text))) return `Removed ${quote(text)}.`;
        throw new InvalidInput(`There is no ${quote(text)} in the cache to remove.`);
      },
    },
    others: {
      'Request random': () => request(FRUIT[Math.floor(Math.random() * FRUIT.length)]),
      Clear() {
        // Create a new cache, because `clear` keeps the statistics.
        cache = create();
        requests = [];
        return 'Cleared.';
      },
    },
    setting: {
      label: 'Size',
      choices: [1, 2, 3, 4, 5, 6],
      value: () => max,
      change(size) {
        max = size;
        cache.resize({ max });
        return `The cache holds up to ${countOf(max, 'key')}.${evictions()}`;
      },
    },
    draw,
  });
}

function readKey(text: string): string {
  if (text === '') throw new InvalidInput('Type a key first.');
  if ([...text].length <= MAX_KEY_LENGTH) return text;
  throw new InvalidInput(`The drawing has room for keys of up to ${MAX_KEY_LENGTH} characters.`);
}
