import { Readable } from 'node:stream';
import { isDeepStrictEqual as same } from 'node:util';
import { lowerBound, mergeSortedAsync, nthElement, sortBy } from '@sortkit/sort';
import * as d3 from 'd3-array';
import * as fastSort from 'fast-sort';
import { forAll, hasMember, type Features } from './feature.js';

type Library = 'sortkit' | 'd3-array' | 'fast-sort';
type SortBy = (words: string[], key: (word: string) => number) => string[];

const byKey: Record<Library, SortBy> = {
  sortkit: (words, key) => sortBy(words, key),
  'd3-array': (words, key) => d3.sort(words, key),
  'fast-sort': (words, key) => fastSort.sort(words).asc(key),
};

const WORDS = ['plum', 'pomegranate', 'fig', 'pear', 'kiwi'];

function readsKeysOnce(sort: SortBy): boolean {
  let reads = 0;
  const sorted = sort(WORDS, (word) => {
    reads++;
    return word.length;
  });
  return reads === WORDS.length && same(sorted, ['fig', 'plum', 'pear', 'kiwi', 'pomegranate']);
}

export const sorts: Features<Library> = {
  'Each sort key is computed once': forAll(byKey, readsKeysOnce),
  'Selection and binary search': {
    sortkit: () => nthElement([30, 9, 100, 20], 1) === 20 && lowerBound([9, 20, 30], 25) === 2,
    'd3-array': () =>
      d3.quickselect([30, 9, 100, 20], 1)[1] === 20 && d3.bisectLeft([9, 20, 30], 25) === 2,
    'fast-sort': () =>
      [fastSort, fastSort.sort([])].some((api) =>
        hasMember(api, /select|nth|search|bisect|bound/i),
      ),
  },
  'Merging async sources': {
    sortkit: async () => {
      const merged: number[] = [];
      for await (const n of mergeSortedAsync([Readable.from([1, 3]), [2]])) merged.push(n);
      return same(merged, [1, 2, 3]);
    },
    'd3-array': () => hasMember(d3, /async|stream/i),
    'fast-sort': () => hasMember(fastSort, /async|stream|merge/i),
  },
};
