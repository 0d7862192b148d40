import { isThenable, refuse } from '@sortkit/internal';
import { copyBytes, type Payload } from '../core/shared/payload.js';
import { checkItem } from './queue-arguments.js';

// The ECMAScript type definitions do not declare these globals.
declare class TextEncoder {
  encode(text: string): Uint8Array;
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
}
declare class TextDecoder {
  decode(bytes: Uint8Array): string;
}

// The format of a payload's bytes, which is stored in its `number` field.
const RAW = 0;
const JSON_TEXT = 1;

const FIX = 'queue plain data or a Uint8Array';

/**
 * The tags of built-in types whose contents JSON loses, by writing `{}` or an object of indexes.
 */
const LOSSY_TAGS =
  /^((Weak)?(Map|Set)|\w+Array|(Shared)?ArrayBuffer|DataView|Blob|File|Error|DOMException|RegExp|URLSearchParams|Headers|FormData|.*(Iterator|Generator).*)$/;

/**
 * Converts the values of a shared queue to payloads and back. It runs outside the lock, because it
 * may call a user's `toJSON` method.
 */
export interface Codec<T> {
  /** This thread's reusable payload. Every call overwrites it. */
  readonly payload: Payload;
  encode(where: string, value: T): Payload;
  decode(payload: Payload): T;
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

function createPayload(room: number): Payload {
  return { number: NaN, length: 0, bytes: new Uint8Array(room) };
}

class NumberCodec implements Codec<unknown> {
  readonly payload = createPayload(0);

  encode(where: string, value: unknown): Payload {
    if (typeof value !== 'number') {
      refuse(where, 'value', 'a number, unless the queue is created with maxValueBytes', value);
    }
    this.payload.number = value;
    return this.payload;
  }

  decode(payload: Payload): number {
    return payload.number;
  }
}

class ByteCodec implements Codec<unknown> {
  readonly payload: Payload;
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder();

  constructor(maxValueBytes: number) {
    this.payload = createPayload(maxValueBytes);
  }

  encode(where: string, value: unknown): Payload {
    const { payload } = this;
    if (isBytes(value)) {
      payload.length = this.#copy(where, value);
      payload.number = RAW;
    } else {
      const text = toJson(where, value);
      const { read, written } = this.#encoder.encodeInto(text, payload.bytes);
      // In Node 26, `encodeInto` may stop early even though the text fits.
      payload.length = read < text.length ? this.#copy(where, this.#encoder.encode(text)) : written;
      payload.number = JSON_TEXT;
    }
    return payload;
  }

  decode({ number, length, bytes }: Payload): unknown {
    if (number === RAW) return bytes.slice(0, length);
    return JSON.parse(this.#decoder.decode(bytes.subarray(0, length)));
  }

  /** Copies bytes into the payload, and returns their number. */
  #copy(where: string, source: Uint8Array): number {
    const { length } = source;
    const { bytes } = this.payload;
    if (length > bytes.length) {
      throw new RangeError(
        `${where}: the value takes ${length} bytes, and maxValueBytes is ${bytes.length}; increase maxValueBytes, or queue an ID instead`,
      );
    }
    copyBytes(source, 0, bytes, 0, length);
    return length;
  }
}

/**
 * Returns a value's type name. Unlike `instanceof`, this also works for values from another realm.
 */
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
  const definesJson = hasToJson(value);
  const isLossy =
    LOSSY_TAGS.test(tag) ||
    ArrayBuffer.isView(value) ||
    value instanceof Error ||
    isThenable(value);
  if (isLossy && !definesJson) throwLossError(where, tag === 'Object' ? 'thenable' : tag);
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (cause) {
    // `JSON.stringify` throws a TypeError for a bigint or a cycle. Other errors come from user
    // code.
    if ((cause as Error | undefined)?.name !== 'TypeError') throw cause;
    const [reason] = (cause as Error).message.split('\n');
    throw new TypeError(`${where}: JSON cannot represent the value (${reason}); ${FIX}`, { cause });
  }
  // NaN, an infinity or an invalid date would be read back as null.
  if (text === undefined || (text === 'null' && value !== null)) {
    refuse(where, 'value', 'a Uint8Array or a value that JSON can represent', value);
  }
  // This catches any other built-in object that has only internal state, such as a `Response`.
  if (text === '{}' && tag !== 'Object' && !definesJson) throwLossError(where, tag);
  return text;
}

function throwLossError(where: string, kind: string): never {
  throw new TypeError(`${where}: JSON would lose the contents of this ${kind}; ${FIX}`);
}
