/**
 * Implements the setter of a read-only member that was added after 0.1.0. An older subclass may
 * assign its own field with the same name, so on a subclass instance this defines that field. On an
 * instance of the class itself, it throws a `TypeError`.
 */
export function assignOwnField(
  instance: object,
  Class: { prototype: object },
  name: string,
  value: unknown,
  fix: string,
): void {
  if (Object.getPrototypeOf(instance) === Class.prototype) {
    throw new TypeError(`${name} cannot be assigned; ${fix}`);
  }
  const field = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(instance, name, field);
}
