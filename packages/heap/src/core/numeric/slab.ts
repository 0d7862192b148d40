// A slab allocator for small typed arrays. Creating an `ArrayBuffer` takes as long as ten pushes
// and pops, so several small heaps of a similar size each use one part of a shared buffer, the
// slab.

/**
 * The number of parts in a slab. One live heap keeps its whole slab alive, which is under 1.5 kB at
 * the initial capacity.
 */
const PARTS = 7;

/** An array of more bytes than this gets its own buffer, whose cost is then negligible. */
const LARGEST_PART = 4096;

/** The capacity of a new heap. With the three padding keys, it fills a part of 128 bytes. */
export const INITIAL_CAPACITY = 13;

/** The current slab for each part size. The parts of `slabs[n]` are 2ⁿ bytes long. */
const slabs: { buffer: ArrayBuffer; used: number }[] = [];

/** Returns a new typed array that is filled with zeros. */
export function allocate<A>(
  Kind: { new (buffer: ArrayBuffer, offset: number, length: number): A; BYTES_PER_ELEMENT: number },
  length: number,
): A {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (bytes > LARGEST_PART) return new Kind(new ArrayBuffer(bytes), 0, length);
  const power = 32 - Math.clz32((bytes - 1) | 7);
  let slab = slabs[power];
  if (slab === undefined || slab.used === PARTS) {
    slab = slabs[power] = { buffer: new ArrayBuffer(PARTS << power), used: 0 };
  }
  return new Kind(slab.buffer, slab.used++ << power, length);
}

/**
 * Returns the capacity that a full heap grows to. Small heaps grow in large steps, because frequent
 * reallocation would cost more than the memory that it saves.
 */
export function capacityAfter(size: number): number {
  return size < 4096 ? Math.max(4 * size, 125) : 2 * size;
}
