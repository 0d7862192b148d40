import { reverse } from './moves.js';

/** Keys wait in arrays this short, which V8 makes far more cheaply than one long array. */
const CHUNK = 1 << 12;

/** Finishes a range of strings that is in order, or strictly against it, at one comparison each. */
export function takeStringRun(a: unknown[], from: number, to: number, direction: number): boolean {
  let before = a[from] as string;
  let falls = false;
  for (let i = from + 1; i < to; i++) {
    const text = a[i];
    if (typeof text !== 'string') return false;
    const fallsHere = direction > 0 ? text < before : before < text;
    if (i === from + 1) falls = fallsHere;
    else if (fallsHere !== falls) return false;
    before = text;
  }
  if (falls) reverse(a, from, to);
  return true;
}

/**
 * The same test on keys as they are read, the first of which is `before`. Gives 1 if all are in
 * order, -1 if they are strictly against it, and otherwise those read so far, none to be read again.
 */
export function readStringRun<T>(
  items: T[],
  length: number,
  before: string,
  read: (item: T) => unknown,
  direction: number,
): number | unknown[][] {
  const chunks: unknown[][] = [[before]];
  let falls = false;
  for (let from = 1; from < length; from += CHUNK) {
    const size = Math.min(CHUNK, length - from);
    const chunk = new Array<unknown>(size);
    chunks.push(chunk);
    for (let i = 0; i < size; i++) {
      const text = (chunk[i] = read(items[from + i]));
      if (typeof text === 'string') {
        const fallsHere = direction > 0 ? text < before : before < text;
        if (from + i === 1) falls = fallsHere;
        before = text;
        if (fallsHere === falls) continue;
      }
      chunk.length = i + 1;
      return chunks;
    }
  }
  return falls ? -1 : 1;
}
