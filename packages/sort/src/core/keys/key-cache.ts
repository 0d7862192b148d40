/** Keys wait in arrays this short, which cost far less to make than one long array. */
const CHUNK_BITS = 12;
const CHUNK = 1 << CHUNK_BITS;

/** The keys of the first `count` items of a range, which must not be read again. */
export interface KnownKeys {
  count: number;
  chunks: unknown[][];
}

export function noKeys(): KnownKeys {
  return { count: 0, chunks: [] };
}

export function knownKey({ chunks }: KnownKeys, index: number): unknown {
  return chunks[index >>> CHUNK_BITS][index & (CHUNK - 1)];
}

/** Makes room for the next keys, of which `left` are still to be read. */
export function addChunk({ chunks }: KnownKeys, left: number): unknown[] {
  const chunk = new Array<unknown>(Math.min(CHUNK, left));
  chunks.push(chunk);
  return chunk;
}
