// A new buffer takes as long as ten pushes and pops, so small heaps get parts of a shared one.

/** As much as one small heap can keep alive. */
const SLAB_BYTES = 16_384;

let slab: ArrayBuffer;
let used = SLAB_BYTES;

/** A new typed array, whose contents are 0. */
export function allocate<A>(
  Kind: { new (buffer: ArrayBuffer, offset: number, length: number): A; BYTES_PER_ELEMENT: number },
  length: number,
): A {
  const bytes = Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 8) * 8;
  if (bytes > SLAB_BYTES / 3) return new Kind(new ArrayBuffer(bytes), 0, length);
  if (used + bytes > SLAB_BYTES) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  return new Kind(slab, (used += bytes) - bytes, length);
}

/** The capacity that follows a full one. Small steps would cost more than the room that they save. */
export function capacityAfter(size: number): number {
  return size < 4096 ? Math.max(4 * size, 32) : 2 * size;
}
