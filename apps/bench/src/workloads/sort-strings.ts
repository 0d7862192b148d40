import { sortBy, stableSort } from '@sortkit/sort';
import timsort from 'timsort';
import { ascendingIntegers, below, distinctStrings, generate, type Random } from '../inputs.js';
import { mix, OURS, workload, type Workload } from '../workload.js';

interface Page {
  text: string;
  id: number;
}

type Texts = (size: number, random: Random) => string[];

const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a === b ? 0 : 1);
const byText = (a: Page, b: Page): number => byCodeUnit(a.text, b.text);
const textOf = (page: Page): string => page.text;

/** Five strings of 500 characters, each many times. */
const repeats: Texts = (size, random) => {
  const texts = generate(5, () => generate(500, () => below(36, random).toString(36)).join(''));
  return generate(size, () => texts[below(texts.length, random)]);
};

const sortedUrls: Texts = (size, random) =>
  ascendingIntegers(size, random).map((key) => {
    const path = key.toString(36).padStart(6, '0');
    return ['https://example.com/shop', path[0], 'products', path.slice(1)].join('/');
  });

const nestedPaths: Texts = (size, random) =>
  distinctStrings(size, random).map((name) =>
    [...generate(below(40, random), () => 'lib'), name].join('/'),
  );

const reversedUrls: Texts = (size, random) => sortedUrls(size, random).reverse();

function strings(id: string, title: string, input: Texts): Workload {
  return workload({
    id,
    title,
    bar: 1,
    input,
    contenders: {
      [OURS]: (texts) => () => stableSort(texts),
      timsort: (texts) => () => (timsort.sort(texts, byCodeUnit), texts),
      native: (texts) => () => texts.sort(),
      'native with a comparator': (texts) => () => texts.sort(byCodeUnit),
    },
    checksum: (texts: string[]) =>
      texts.reduce((sum, text) => mix(sum, parseInt(text.slice(-5), 36)), 0),
  });
}

function pages(id: string, title: string, texts: Texts): Workload {
  return workload({
    id,
    title,
    bar: 1,
    input: (size, random) => texts(size, random).map((text, id): Page => ({ text, id })),
    contenders: {
      [OURS]: (items) => () => sortBy(items, textOf),
      timsort: (items) => () => (timsort.sort(items, byText), items),
      native: (items) => () => items.sort(byText),
    },
    checksum: (items: Page[]) => items.reduce((sum, page) => mix(sum, page.id), 0),
  });
}

export const stringSortWorkloads: Workload[] = [
  strings('sort/strings', '`stableSort`, strings', distinctStrings),
  strings('sort/repeats', '`stableSort`, 5 distinct strings of 500 characters', repeats),
  strings('sort/nested', '`stableSort`, paths with 0 to 39 repeats of one folder', nestedPaths),
  strings('sort/urls', '`stableSort`, sorted URLs', sortedUrls),
  pages('sort/by-urls', '`sortBy` sorted URLs', sortedUrls),
  pages('sort/by-urls-back', '`sortBy` reversed URLs', reversedUrls),
];
