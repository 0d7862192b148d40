/**
 * The setter of a read-only member that 0.1.0 lacked. A subclass written back then may assign a
 * field of that name, and gets one. On the class itself, assigning is a mistake.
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
