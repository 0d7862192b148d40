/** Keys are stored in chunks of 4,096, which are far cheaper to allocate than one long array. */
const CHUNK_BITS = 12;
const CHUNK = 1 << CHUNK_BITS;

/**
 * The keys of the first `count` items of a range. `sortIfPresorted` saves the keys that it reads
 * here, so that the full sort does not call the key function for those items again.
 */
export interface KeyCache {
  count: number;
  chunks: unknown[][];
}

export function emptyKeyCache(): KeyCache {
  return { count: 0, chunks: [] };
}

export function cachedKey({ chunks }: KeyCache, index: number): unknown {
  return chunks[index >>> CHUNK_BITS][index & (CHUNK - 1)];
}

/** Adds a chunk for the next keys and returns it. `left` is the number of keys still to be read. */
export function addChunk({ chunks }: KeyCache, left: number): unknown[] {
  const chunk = new Array<unknown>(Math.min(CHUNK, left));
  chunks.push(chunk);
  return chunk;
}
