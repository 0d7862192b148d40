/** A value as a slot holds it: a number, and the first `length` of `bytes`. */
export interface Parcel {
  number: number;
  length: number;
  bytes: Uint8Array;
}

/** A parcel with its place in the order. */
export interface Entry extends Parcel {
  priority: number;
  ticket: number;
}

/** Up to this many bytes a loop beats `set`, which needs a new view of the source. */
const SHORT_COPY = 64;

export function copyBytes(
  source: Uint8Array,
  from: number,
  target: Uint8Array,
  to: number,
  length: number,
): void {
  if (length > SHORT_COPY) target.set(source.subarray(from, from + length), to);
  else for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** A parcel that the next use of this one does not overwrite. */
export function copyParcel({ number, length, bytes }: Parcel): Parcel {
  return { number, length, bytes: length > 0 ? bytes.slice(0, length) : bytes };
}
