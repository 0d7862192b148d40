import { chain, comparing, nullsFirst, reversed, reverseOrder } from '@sortkit/compare';

const LETTERS = ['', '\0', 'a', 'aaaa', '~', '\x7f', 'é', '\uffff'];
const text = (n) => LETTERS[n & 7] + LETTERS[(n >> 3) & 7] + LETTERS[n >> 6];
const record = (n) => ({ group: n >> 1, n });
const sweep = { x: 0 };

/** Valid ascending comparators of two small integers, whose magnitudes are not distances. */
export const MISLEADING = {
  'magnitudes that do not add up': (x, y) => (x - y) ** 3,
  'random magnitudes': (x, y) =>
    Math.sign(x - y) * (1 + (Math.imul(x ^ (y << 7), 0x9e3779b1) >>> 20)),
  'magnitudes that overflow': (x, y) => (x - y) * 1e306,
  'magnitudes that are equal for distant keys': (x, y) => Math.max(-99, Math.min(x - y, 99)),
  // These pass the sample, so the tree builds hints and then meets the wrong ones.
  'a few wrong distances': (x, y) => (x - y) * ((x + y) % 97 === 0 ? 1.001 : 1),
  'wrong distances between near keys': (x, y) =>
    Math.abs(x - y) < 9 ? Math.sign(x - y) * 1e9 : x - y,
  'distances with rounding errors': (x, y) => (x / 7 + 0.1) * 3 - (y / 7 + 0.1) * 3,
};

/**
 * The kinds of key and comparator that the model tests use. `keyOf` makes a key from an integer
 * below 300. `boundOf` makes a bound near a key that has only the key's first part.
 */
export const ORDERS = {
  numbers: { isCommon: true, keyOf: (n) => [NaN, Infinity, -Infinity][n] ?? (n - 150) / 2 },
  strings: { isCommon: true, keyOf: text },
  'objects under comparing': { isCommon: true, keyOf: record, compare: comparing((r) => r.group) },
  'objects by hand': { isCommon: true, keyOf: record, compare: (a, b) => b.group - a.group },

  'few numbers': { keyOf: (n) => n % 5 },
  'numbers and bigints': { keyOf: (n) => (n % 40 ? n : BigInt(n + 1)) },
  dates: { keyOf: (n) => new Date(n % 50 ? n * 1e9 : NaN) },
  bytes: { keyOf: (n) => Uint8Array.of(n % 7, n >> 2) },
  'numbers by hand': { keyOf: (n) => (n - 150) / 2, compare: (a, b) => a - b },
  'descending numbers': {
    keyOf: (n) => [NaN, Infinity, -0, 0][n] ?? n - 150,
    compare: reverseOrder,
  },
  'signed zeros': {
    keyOf: (n) => (n % 9 ? n - 150 : n % 2 ? -0 : 0),
    compare: (a, b) => b - a || Object.is(a, -0) - Object.is(b, -0),
  },
  'descending strings': { keyOf: text, compare: (a, b) => (a < b ? 1 : a > b ? -1 : 0) },
  'numbers and null': { keyOf: (n) => (n % 20 ? n : null), compare: nullsFirst() },
  'a reversed chain': {
    keyOf: record,
    compare: reversed(
      chain(
        comparing((r) => r.n % 40),
        (a, b) => a.group - b.group,
      ),
    ),
  },

  // Hints that collide.
  'huge bigints': { keyOf: (n) => 2n ** 56n + BigInt(n) },
  tuples: { keyOf: (n) => [n % 12, text(n)], boundOf: ([first]) => [first] },
  'objects by two keys': {
    keyOf: (n) => ({ group: n % 12, n }),
    boundOf: ({ group }) => ({ group: group + 0.5 }),
    compare: comparing(
      (r) => r.group,
      (r) => -r.n,
    ),
  },
  'pairs of numbers': { keyOf: (n) => [n % 50 ? n % 12 : 3.5, [NaN, Infinity, -1e15][n] ?? n] },
  'strings with a long start': {
    keyOf: (n) => (n % 90 ? `https://host/${n % 9}/page/${n}` : `${n}`),
  },
  paths: { keyOf: (n) => `${n % 12}/share/doc/${n}` },
  'missing keys last': {
    keyOf: record,
    compare: comparing(
      (r) => (r.n % 4 ? r.n : null),
      (r) => r.group,
    ),
  },
  'missing keys first': {
    keyOf: record,
    compare: comparing({ key: (r) => (r.n % 9 ? r.n : NaN), descending: true, nulls: 'first' }),
  },

  // Orders in which the hints are wrong.
  magnitudes: { keyOf: (n) => (n % 15 ? n : -n - 1), compare: (a, b) => Math.abs(a) - Math.abs(b) },
  'one number set apart': {
    keyOf: (n) => n >> 1,
    compare: (a, b) => (a === 70) - (b === 70) || a - b,
  },
  'rounded numbers': { keyOf: (n) => n, compare: (a, b) => (a >> 2) - (b >> 2) },
  'a collator': {
    keyOf: (n) => (n % 11 ? (n * 9).toString(36) : (n * 9 + 9).toString(36).toUpperCase()),
    compare: new Intl.Collator('en', { sensitivity: 'base' }).compare,
  },
  ...Object.fromEntries(
    Object.entries(MISLEADING).map(([kind, compare]) => [
      kind,
      { keyOf: record, compare: (a, b) => compare(a.n, b.n) },
    ]),
  ),
  'two keys by hand': { keyOf: record, compare: (a, b) => a.group - b.group || b.n - a.n },
  'nulls last by hand': {
    keyOf: (n) => ({ n: n % 30 ? n : null }),
    compare: (a, b) => (a.n === null || b.n === null ? (a.n === null) - (b.n === null) : a.n - b.n),
  },
  'distances that drift': {
    keyOf: record,
    compare: (a, b) => (a.n - b.n) * (1 + sweep.x),
    drift: (step) => (sweep.x = step >> 6),
  },
  'keys that drift': {
    keyOf: record,
    compare: comparing((r) => r.group + sweep.x),
    drift: (step) => (sweep.x = step >> 6),
  },
};
