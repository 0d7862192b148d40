import { isThenable, refuse } from '@sortkit/internal';
import { checkItem } from './queue-arguments.js';
import { copyBytes, type Parcel } from '../core/shared/payload.js';

// The ECMAScript types lack these.
declare class TextEncoder {
  encode(text: string): Uint8Array;
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
}
declare class TextDecoder {
  decode(bytes: Uint8Array): string;
}

// What a parcel's number says of its bytes.
const RAW = 0;
const JSON_TEXT = 1;

const FIX = 'queue plain data or a Uint8Array';

/** Kinds that JSON writes as `{}` or as an object of indexes, so that their contents are lost. */
const MANGLED =
  /^((Weak)?(Map|Set)|\w+Array|(Shared)?ArrayBuffer|DataView|Blob|File|Error|DOMException|RegExp|URLSearchParams|Headers|FormData|.*(Iterator|Generator).*)$/;

/** Turns values into parcels and back. It runs outside the lock, as it may call a user's `toJSON`. */
export interface Codec<T> {
  /** The one parcel of this thread. Each call overwrites it. */
  readonly parcel: Parcel;
  encode(where: string, value: T): Parcel;
  decode(parcel: Parcel): T;
}

export function createCodec<T>(where: string, maxValueBytes: number): Codec<T> {
  if (maxValueBytes === 0) return new NumberCodec() as Codec<T>;
  if (typeof TextEncoder === 'undefined' || typeof TextDecoder === 'undefined') {
    throw new TypeError(
      `${where}: maxValueBytes needs the globals TextEncoder and TextDecoder; in jsdom, assign those of node:util to globalThis`,
    );
  }
  return new ByteCodec(maxValueBytes) as Codec<T>;
}

function createParcel(room: number): Parcel {
  return { number: NaN, length: 0, bytes: new Uint8Array(room) };
}

class NumberCodec implements Codec<unknown> {
  readonly parcel = createParcel(0);

  encode(where: string, value: unknown): Parcel {
    if (typeof value !== 'number') {
      refuse(where, 'value', 'a number, unless the queue is made with maxValueBytes', value);
    }
    this.parcel.number = value;
    return this.parcel;
  }

  decode(parcel: Parcel): number {
    return parcel.number;
  }
}

class ByteCodec implements Codec<unknown> {
  readonly parcel: Parcel;
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder();

  constructor(maxValueBytes: number) {
    this.parcel = createParcel(maxValueBytes);
  }

  encode(where: string, value: unknown): Parcel {
    const { parcel } = this;
    if (isBytes(value)) {
      parcel.length = this.#copy(where, value);
      parcel.number = RAW;
    } else {
      const text = toJson(where, value);
      const { read, written } = this.#encoder.encodeInto(text, parcel.bytes);
      // Node 26 may stop short of the end of a text that fits.
      parcel.length = read < text.length ? this.#copy(where, this.#encoder.encode(text)) : written;
      parcel.number = JSON_TEXT;
    }
    return parcel;
  }

  decode({ number, length, bytes }: Parcel): unknown {
    if (number === RAW) return bytes.slice(0, length);
    return JSON.parse(this.#decoder.decode(bytes.subarray(0, length)));
  }

  /** Puts bytes in the parcel, and returns how many. */
  #copy(where: string, source: Uint8Array): number {
    const { length } = source;
    const { bytes } = this.parcel;
    if (length > bytes.length) {
      throw new RangeError(
        `${where}: the value takes ${length} bytes, and maxValueBytes is ${bytes.length}; raise that, or queue an id in its place`,
      );
    }
    copyBytes(source, 0, bytes, 0, length);
    return length;
  }
}

/** By its tag, so that a value of another realm is known too. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function hasToJson(value: unknown): boolean {
  return typeof (value as { toJSON?: unknown } | null)?.toJSON === 'function';
}

/**
 * Whether a value is stored as raw bytes. The built-in getter returns the real type of a typed
 * array, whatever tag a subclass has. A subclass with both its own tag and `toJSON` is stored as JSON.
 */
function isBytes(value: unknown): value is Uint8Array {
  return (
    ArrayBuffer.isView(value) &&
    Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value) === 'Uint8Array' &&
    (!hasToJson(value) || tagOf(value) === 'Uint8Array')
  );
}

function toJson(where: string, value: unknown): string {
  checkItem(where, value);
  const tag = tagOf(value);
  const hasOwnForm = hasToJson(value);
  const isLossy =
    MANGLED.test(tag) || ArrayBuffer.isView(value) || value instanceof Error || isThenable(value);
  if (isLossy && !hasOwnForm) refuseLoss(where, tag === 'Object' ? 'thenable' : tag);
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (cause) {
    // JSON's own refusals, of a bigint or a cycle, are TypeErrors. Others come from a user's code.
    if ((cause as Error | undefined)?.name !== 'TypeError') throw cause;
    const [reason] = (cause as Error).message.split('\n');
    throw new TypeError(`${where}: JSON cannot write the value (${reason}); ${FIX}`, { cause });
  }
  // NaN, an infinity and an invalid date would come out as null.
  if (text === undefined || (text === 'null' && value !== null)) {
    refuse(where, 'value', 'a Uint8Array or something that JSON can write', value);
  }
  // Any other built-in that keeps its state out of sight, such as a `Response`.
  if (text === '{}' && tag !== 'Object' && !hasOwnForm) refuseLoss(where, tag);
  return text;
}

function refuseLoss(where: string, kind: string): never {
  throw new TypeError(`${where}: JSON would lose what this ${kind} holds; ${FIX}`);
}
