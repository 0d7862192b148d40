import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

interface Sorting {
  /** Gives the sorted array, which may be the same one. For unsigned 32-bit keys only. */
  RadixSortLsdUdtUInt32<T>(items: T[], keyOf: (item: T) => number): T[];
}

// It is a plain script that exports nothing. In a function, its variables are local, as in a bundle.
const source = readFileSync(createRequire(import.meta.url).resolve('hpc-algorithms'), 'utf8');

// eslint-disable-next-line no-new-func -- The only way to load it.
export const hpc = new Function(`${source}\nreturn HpcAlgorithms.Sorting;`)() as Sorting;
