import { isSource, refuse } from './checks.js';

/** An object with one of these methods is a comparator, a key or a promise, and not options. */
const FOREIGN_METHODS = /^(compare|compareTo|then|valueOf)$/;

const NO_ADVICE = {};

/**
 * Throws a `TypeError` unless `options` is `undefined` or an object whose properties are all in
 * `known`. `instead` maps other libraries' option names to ours, for the error message.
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
        // Ignore properties that a program has added to `Object.prototype`.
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

/**
 * Whether `name` is a field of a comparator object, which is a class instance with a `compare`
 * method. Such an object may have any fields, except a known option in the wrong letter case.
 */
function isOwnState(options: object, name: string, known: readonly string[]): boolean {
  return (
    known.includes('compare') &&
    isMethod(options, 'compare') &&
    !known.some((option) => option.toLowerCase() === name.toLowerCase())
  );
}

/**
 * Whether an object without enumerable properties is really an empty options object. It could also
 * be a value with hidden state, such as a date, a comparator object or a decimal number.
 */
export function isBlank(object: unknown): boolean {
  return (
    Object.prototype.toString.call(object) === '[object Object]' &&
    !Object.keys(inheritedBy(object as object)).some((name) => FOREIGN_METHODS.test(name))
  );
}

/**
 * Returns the members that an object inherits from its classes. The last prototype in the chain is
 * skipped, because it is `Object.prototype`, possibly from another realm.
 */
function inheritedBy(object: object): PropertyDescriptorMap {
  const prototype = Object.getPrototypeOf(object);
  return prototype && Object.getPrototypeOf(prototype)
    ? { ...inheritedBy(prototype), ...Object.getOwnPropertyDescriptors(prototype) }
    : {};
}

/** Whether `name` is a method of the object's class. Unlike fields, methods are not enumerable. */
function isMethod(object: object, name: string): boolean {
  const member = Object.hasOwn(object, name) ? undefined : inheritedBy(object)[name];
  return typeof member?.value === 'function' && !member.enumerable;
}

/** Returns an option's value. A method of the options' class is bound, because it may use `this`. */
export function methodOf<O extends object, Name extends keyof O & string>(
  options: O,
  name: Name,
): O[Name] {
  const value = options[name];
  return typeof value === 'function' && isMethod(options, name) ? value.bind(options) : value;
}
