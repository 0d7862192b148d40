import { seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { sortBy, stableSort } from './index.js';
import { byKey, firstDifference } from './testing/patterns.js';

const random = seededRandom(1);
const word = (letters, longest) =>
  Array.from({ length: random(longest + 1) }, () => letters[random(letters.length)]).join('');

test.each(
  Object.entries({
    words: () => word('abcdefghijklmnopqrstuvwxyz', 12),
    'the edges of ASCII': () => word('\0\x7f', 16),
    'all of UTF-16': () => word('\0a\x80é\ud83d\uffff', 7),
    'one wide character': () => word('ab', 9) + (random(500) ? '' : 'ж'),
    'long shared prefixes': () =>
      ['https://a.example/', 'https://b.example/x/'][random(2)] + word('01', 9),
    'prefixes of each other': () => 'a'.repeat(random(300)),
    equal: () => 'same',
  }),
)('strings take the native order: %s', (_, make) => {
  for (const n of [47, 48, 49, 300, 5000]) {
    const strings = Array.from({ length: n }, make);
    const records = strings.map((key) => ({ key }));
    const key = (record) => record.key;
    expect(firstDifference(sortBy(records, key), records.toSorted(byKey))).toBe(-1);
    expect(
      firstDifference(
        sortBy(records, { key, descending: true }),
        records.toSorted((a, b) => byKey(b, a)),
      ),
    ).toBe(-1);
    expect(stableSort(['~', ...strings], { from: 1 })).toEqual(['~', ...strings.sort()]);
  }
});

test('a late number is noticed among strings', () => {
  expect(() => stableSort([...Array(99).fill('a'), 1])).toThrow(TypeError);
});
