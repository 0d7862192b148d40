import { shuffler } from 'd3-array';

/** A seeded source of numbers in `[0, 1)`. */
export type Random = () => number;

export interface Item {
  key: number;
  id: number;
}

const zeros: unknown[] = [];

export function generate<T>(size: number, make: (index: number) => T): T[] {
  // A copy has its full size at once, and unlike `new Array(size)` is not marked as having holes.
  while (zeros.length < size) zeros.push(0);
  const values = zeros.slice(0, size) as T[];
  for (let i = 0; i < size; i++) values[i] = make(i);
  return values;
}

export function below(limit: number, random: Random): number {
  return (random() * limit) | 0;
}

export function shuffle<T>(values: T[], random: Random): T[] {
  return shuffler(random)(values);
}

/** Distinct integers spread over 30 bits, ascending. */
export function ascendingIntegers(size: number, random: Random): number[] {
  const gap = Math.floor(2 ** 30 / size);
  return generate(size, (i) => (i * gap + below(gap, random)) | 0);
}

export function distinctIntegers(size: number, random: Random): number[] {
  return shuffle(ascendingIntegers(size, random), random);
}

/** Distinct strings such as `user:1x3f0a`. */
export function distinctStrings(size: number, random: Random): string[] {
  // Joining gives flat strings, as parsing does; concatenation may not.
  return distinctIntegers(size, random).map((key) => ['user', key.toString(36)].join(':'));
}

export function itemsOf(keys: number[]): Item[] {
  return generate(keys.length, (id) => ({ key: keys[id], id }));
}
