import { comparing, type Comparator } from '@sortkit/compare';
import { stableSort } from '@sortkit/sort';

type Input = { words: string[]; discount: number; prices: Record<string, number> };
type Offer = [product: string, price: number];
type WordOrder = 'shortestFirst' | 'longestFirst' | 'caseSensitive' | 'ignoringCase';
type Result = Record<WordOrder, string[]> & { discounted: Offer[] };

export const input: Input = {
  words: ['pear', 'Fig', 'banana', 'Quince'],
  discount: 0.1,
  prices: { Laptop: 1200, Tablet: 300, Phone: 800 },
};

function byLength(descending: boolean): Comparator<string> {
  return comparing({ key: (word) => word.length, descending });
}

function byLetters(settings: { ignoreCase: boolean }): Comparator<string> {
  return comparing((word) => (settings.ignoreCase ? word.toLowerCase() : word));
}

function reduce(price: number, discount: number): number {
  return Math.round(price * (1 - discount) * 100) / 100;
}

function byPriceAfter(discount: number): Comparator<Offer> {
  return comparing(([, price]) => reduce(price, discount));
}

export function run({ words, discount, prices }: Input): Result {
  const sorted = (order: Comparator<string>): string[] => stableSort([...words], order);

  // This is safe between two sorts. It would corrupt a queue or a tree that used the comparator.
  const settings = { ignoreCase: false };
  const alphabetical = byLetters(settings);
  const caseSensitive = sorted(alphabetical);
  settings.ignoreCase = true;

  const offers = stableSort(Object.entries(prices), byPriceAfter(discount));
  return {
    shortestFirst: sorted(byLength(false)),
    longestFirst: sorted(byLength(true)),
    caseSensitive,
    ignoringCase: sorted(alphabetical),
    discounted: offers.map(([product, price]) => [product, reduce(price, discount)]),
  };
}
