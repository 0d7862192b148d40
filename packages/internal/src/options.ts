import { isSource, refuse } from './checks.js';

/** Methods that mark a comparator, a key or a promise. */
const FOREIGN_METHODS = /^(compare|compareTo|then|valueOf)$/;

const NO_ADVICE = {};

/**
 * Accepts `undefined`, or an object that has no names but the `known` ones. `instead` says what
 * stands for the options of other libraries.
 */
export function checkOptions(
  where: string,
  options: unknown,
  known: readonly string[],
  instead: Record<string, string> = NO_ADVICE,
): void {
  if (options === undefined) return;
  if (typeof options === 'object' && options && !isSource(options)) {
    let isEmpty = true;
    for (const name in options) {
      if (!known.includes(name)) {
        // What a program has added to `Object.prototype` is not meant as an option.
        if (!Object.hasOwn(options, name) && !Object.hasOwn(inheritedBy(options), name)) continue;
        if (!isOwnState(options, name, known)) {
          const fix = Object.hasOwn(instead, name) ? instead[name] : known.join(', ');
          throw new TypeError(`${where}: unknown option "${name}"; use ${fix}`);
        }
      }
      isEmpty = false;
    }
    if (!isEmpty || known.some((name) => name in options) || isBlank(options)) return;
  }
  refuse(where, 'options', `{ ${known.join(', ')} }`, options);
}

/** The fields of a comparator object are its own affair, unless one is an option but for its case. */
function isOwnState(options: object, name: string, known: readonly string[]): boolean {
  return (
    known.includes('compare') &&
    isMethod(options, 'compare') &&
    !known.some((option) => option.toLowerCase() === name.toLowerCase())
  );
}

/**
 * Whether an object that shows no field is empty options, rather than something that keeps its
 * state out of sight: a date, a comparator object, a decimal.
 */
export function isBlank(object: unknown): boolean {
  return (
    Object.prototype.toString.call(object) === '[object Object]' &&
    !Object.keys(inheritedBy(object as object)).some((name) => FOREIGN_METHODS.test(name))
  );
}

/** The members of an object's classes. The last prototype is some realm's `Object.prototype`. */
function inheritedBy(object: object): PropertyDescriptorMap {
  const prototype = Object.getPrototypeOf(object);
  return prototype && Object.getPrototypeOf(prototype)
    ? { ...inheritedBy(prototype), ...Object.getOwnPropertyDescriptors(prototype) }
    : {};
}

/** Whether `name` is a method of the object's class. Unlike fields, those are not enumerable. */
function isMethod(object: object, name: string): boolean {
  const member = Object.hasOwn(object, name) ? undefined : inheritedBy(object)[name];
  return typeof member?.value === 'function' && !member.enumerable;
}

/** An option's value. A method of the options' class comes bound, since it may use `this`. */
export function methodOf<O extends object, Name extends keyof O & string>(
  options: O,
  name: Name,
): O[Name] {
  const value = options[name];
  return typeof value === 'function' && isMethod(options, name) ? value.bind(options) : value;
}
