import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';

/** A comparator object, as Java's are written. */
export class Down {
  #sign = -1;
  compare(a, b) {
    return this.#sign * (a - b);
  }
}

class Money {
  #cents = 100;
  valueOf() {
    return this.#cents;
  }
}

class Version {
  compareTo() {
    return 0;
  }
}

/**
 * Objects without enumerable properties that must not be accepted as empty options. The same goes
 * for `Down` wherever `compare` is not an option.
 */
export const impostors = [
  new Date(0),
  runInNewContext('new Date(0)'),
  /pattern/,
  new Error('failed'),
  Object(5),
  Promise.resolve({}),
  new WeakMap(),
  new Money(),
  new Version(),
];

class Blank {
  get summary() {
    return 'defaults';
  }
  toJSON() {
    return {};
  }
}

/** Objects that do mean "no options". */
export const blankOptions = [{}, Object.create(null), runInNewContext('({})'), new Blank()];

/** Each returns items that must be awaited. */
export const asyncSources = [
  async function* () {},
  () => ({ async *[Symbol.asyncIterator]() {} }),
  () => Readable.from([]),
];

/** Runs `action` while `Object.prototype` has enumerable members, as some old libraries give it. */
export function withExtendedPrototype(action) {
  const added = { extra: {}, size() {}, has() {} };
  Object.assign(Object.prototype, added);
  try {
    return action();
  } finally {
    for (const name of Object.keys(added)) delete Object.prototype[name];
  }
}
