// A new buffer takes as long as ten pushes and pops, so small heaps of a size share one.

/** A heap keeps the buffer of this many alive: at its first capacity, under 1.5 kB. */
const PARTS = 7;

/** A larger heap hardly notices a new buffer. */
const LARGEST_PART = 4096;

/** The capacity of a new heap. With its padding, it fills a part of 128 bytes. */
export const FIRST_CAPACITY = 13;

/** By the power of two that the size of their parts is rounded up to. */
const slabs: { buffer: ArrayBuffer; used: number }[] = [];

/** A new typed array, whose contents are 0. */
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

/** The capacity that follows a full one. Small steps would cost more than the room that they save. */
export function capacityAfter(size: number): number {
  return size < 4096 ? Math.max(4 * size, 125) : 2 * size;
}
