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

/** Objects with no field to show, which must not pass for `{}`. Nor may `Down`, where `compare` is no option. */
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
