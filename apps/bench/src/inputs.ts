/** A seeded source of numbers in `[0, 1)`. */
export type Random = () => number;

export interface Item {
  key: number;
  id: number;
}

/** Not d3's: loading that would take a process as long as its rounds. */
export function seeded(state: number): Random {
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Unlike `Array.from` and `map`, it gives an array that V8 knows to have no holes. */
export function generate<T>(size: number, make: (index: number) => T): T[] {
  const values = [];
  for (let i = 0; i < size; i++) values.push(make(i));
  return values;
}

export const below = (limit: number, random: Random): number => (random() * limit) | 0;

export function shuffled<T>(values: T[], random: Random): T[] {
  const copy = values.slice();
  for (let i = 1; i < copy.length; i++) {
    const j = below(i + 1, random);
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}

/** Distinct integers spread over 30 bits, ascending. */
export function ascending(size: number, random: Random): number[] {
  const gap = Math.floor(2 ** 30 / size);
  return generate(size, (i) => (i * gap + below(gap, random)) | 0);
}

export const integers = (size: number, random: Random): number[] =>
  shuffled(ascending(size, random), random);

/** Distinct keys, each made from one of `integers`. */
export function keysLike<K>(make: (n: number, index: number, random: Random) => K) {
  return (size: number, random: Random): K[] => {
    const numbers = integers(size, random);
    return generate(size, (i) => make(numbers[i], i, random));
  };
}

// Joining gives flat strings, as parsing does; concatenation may not.
export const nameOf = (n: number): string => ['user', n.toString(36)].join(':');
export const strings = keysLike(nameOf);
export const items = keysLike((key, id): Item => ({ key, id }));

export const subtract = (a: number, b: number): number => a - b;
export const byKey = (a: Item, b: Item): number => a.key - b.key;
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a === b ? 0 : 1);
export const keyOf = (item: Item): number => item.key;
