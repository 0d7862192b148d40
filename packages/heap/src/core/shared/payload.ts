/**
 * An encoded value, in the form that a slot stores: a number, and the first `length` bytes of
 * `bytes`. A queue of numbers uses only `number`. Other queues use `number` for the format of the
 * bytes.
 */
export interface Payload {
  number: number;
  length: number;
  bytes: Uint8Array;
}

/** A payload with its priority and sequence number. */
export interface Entry extends Payload {
  priority: number;
  sequence: number;
}

/** Up to this many bytes, a loop is faster than `set`, which needs a new view of the source. */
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

/** Returns a copy of a payload, which stays valid when the original is reused. */
export function copyPayload({ number, length, bytes }: Payload): Payload {
  return { number, length, bytes: length > 0 ? bytes.slice(0, length) : bytes };
}
