import { reverseOrder } from '@sortkit/compare';
import { seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { sortBy, stableSort } from '../src/index.js';
import { byKey, firstDifference } from './helpers/patterns.js';

const random = seededRandom(1);
const word = (letters, longest) =>
  Array.from({ length: random(longest + 1) }, () => letters[random(letters.length)]).join('');

const url = (i) => `https://a.example/items/${String(i).padStart(7, '0')}`;

test.each(
  Object.entries({
    words: () => word('abcdefghijklmnopqrstuvwxyz', 12),
    'the edges of ASCII': () => word('\0\x7f', 16),
    'all of UTF-16': () => word('\0a\x80é\ud83d\uffff', 7),
    'one wide character': () => word('ab', 9) + (random(500) ? '' : 'ж'),
    'long shared prefixes': () =>
      ['https://a.example/', 'https://b.example/x/'][random(2)] + word('01', 9),
    'prefixes of each other': () => 'a'.repeat(random(300)),
    'nested paths': () => 'node_modules/'.repeat(random(40)) + word('amz', 4),
    'indented lines': () => '  '.repeat(random(40)) + word('a\tж', 3),
    'nested, and mostly the same': () => 'ab/'.repeat(random(9) ? 30 : random(40)),
    equal: () => 'same',
    'few long ones': () => 'x'.repeat(100 * random(5)).padEnd(500, 'y'),
    'many long ones': () => 'x'.repeat(9 * random(50)).padEnd(500, 'y'),
    sorted: (i) => url(i),
    reversed: (i) => url(1e6 - i),
    'sorted with ties': (i) => url(i >> 1),
    'reversed with ties': (i) => url((1e6 - i) >> 1),
    'sorted but for the last': (i, n) => url(i === n - 1 ? 0 : i + 1),
    'sorted with outliers': (i, n) => url(random(50) ? i : random(n)),
  }),
)('strings sort in the native order: %s', (_, make) => {
  for (const n of [1, 2, 47, 48, 49, 300, 4097, 4098, 5000]) {
    const strings = Array.from({ length: n }, (_, i) => make(i, n));
    const objects = strings.map((key) => ({ key }));
    const key = (object) => object.key;
    expect(firstDifference(sortBy(objects, key), objects.toSorted(byKey))).toBe(-1);
    expect(
      firstDifference(
        sortBy(objects, { key, descending: true }),
        objects.toSorted((a, b) => byKey(b, a)),
      ),
    ).toBe(-1);
    const expected = strings.toSorted();
    expect(firstDifference(stableSort(['~', ...strings], { from: 1 }), ['~', ...expected])).toBe(
      -1,
    );
    expect(firstDifference(stableSort(strings, reverseOrder), expected.reverse())).toBe(-1);
  }
});

test('a late number is noticed among strings', () => {
  expect(() => stableSort([...Array(99).fill('a'), 1])).toThrow(TypeError);
});
